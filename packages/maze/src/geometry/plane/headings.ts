import { lcm } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Handedness, OUTSIDE } from "../../core/reduce/flow.js";
import { partnerOf } from "../../core/rules/glue.js";
import { negated, type Point, samePoint, times } from "../../numbers/vector.js";
import { angleOf } from "./group.js";
import type { Motions } from "./motions.js";

/** Far more than the error of an angle after one reflection, and far less than the gaps in a finite group. */
const TOLERANCE = 2 ** -40;
/** Directions are filed by their angle, in so many bins for each half turn. */
const BINS = 2 ** 32;

/** A direction, as a vector with no denominators over a positive integer. So no long fraction is ever reduced. */
interface Entry {
  readonly vector: Point<Real>;
  readonly divisor: bigint;
  /** From the x axis, in half turns. It only says where to look for an equal direction. */
  readonly angle: number;
  /** The handedness with which it is known to be an image of the first direction: one, both, or none if unknown. */
  readonly reachedWith: Handedness[];
  /** For each symmetry, the heading after a bounce; `OUTSIDE` until that is known. */
  readonly images: number[];
}

/** Some headings as they stand at one time. */
export interface HeadingTable {
  /** Each direction, times `scale`. */
  readonly directions: readonly Point<Real>[];
  readonly scale: bigint;
  readonly images: readonly (readonly number[])[];
}

/**
 * Numbers some images of a direction under a maze's mirrors. The set grows on request. If the mirrors' group is
 * finite, it closes in the end.
 */
export class Headings {
  private readonly motions: Motions;
  private readonly isFiniteGroup: boolean;
  private readonly entries: Entry[] = [];
  private readonly bins = new Map<number, number[]>();

  constructor(motions: Motions, isFiniteGroup: boolean) {
    this.motions = motions;
    this.isFiniteGroup = isFiniteGroup;
  }

  get count(): number {
    return this.entries.length;
  }

  /** About the digits of a direction in the table. The latest ones are the longest. */
  get longestDigits(): number {
    return 2 * (this.entries.at(-1)?.vector[0].digits ?? 0);
  }

  /** The heading of a direction, or `OUTSIDE`. */
  find(direction: Point<Real>): number {
    return this.lookUp(angleOf(direction, this.motions.skew), () => [direction, 1n]);
  }

  /** The heading of a direction, which is added if it is new. */
  add(direction: Point<Real>): number {
    const known = this.find(direction);
    if (known !== OUTSIDE) return known;
    return this.insert(...this.motions.withoutDenominators(direction), this.count === 0 ? [1] : []);
  }

  /** The heading after a bounce, which is added if it is new. */
  after(heading: number, symmetry: number): number {
    if (this.resolve(heading, symmetry) !== OUTSIDE) return this.entries[heading].images[symmetry];
    const reachedWith = this.entries[heading].reachedWith.map((before) =>
      this.handednessAfter(before, symmetry),
    );
    return this.link(heading, symmetry, this.insert(...this.imageOf(heading, symmetry), reachedWith));
  }

  /** Adds the directions that are fewest bounces from a heading, until there are `count` in all or no more. */
  growAround(centre: number, count: number): void {
    const reached = new Set([centre]);
    for (const heading of reached) {
      for (let symmetry = 0; symmetry < this.motions.symmetries.length; symmetry++) {
        if (this.count >= count) return;
        reached.add(this.after(heading, symmetry));
      }
    }
  }

  directionOf(heading: number): Point<Real> {
    const { vector, divisor } = this.entries[heading];
    return divisor === 1n ? vector : [vector[0].divide(divisor), vector[1].divide(divisor)];
  }

  /**
   * In an infinite group the denominators grow with the set, and reducing fractions of that length would take most
   * of the time. So there the directions are scaled by their common denominator.
   */
  table(): HeadingTable {
    const { entries } = this;
    const images = entries.map((entry, heading) =>
      entry.images.map((_, symmetry) => this.resolve(heading, symmetry)),
    );
    if (this.isFiniteGroup)
      return { directions: entries.map((_, heading) => this.directionOf(heading)), scale: 1n, images };
    const scale = entries.reduceRight((common, { divisor }) => lcm(common, divisor), 1n);
    return {
      directions: entries.map(({ vector, divisor }) => times(vector, Real.from(scale / divisor))),
      scale,
      images,
    };
  }

  oppositeOf(heading: number): number {
    const { vector, divisor, angle } = this.entries[heading];
    return this.lookUp(angle + 1, () => [negated(vector), divisor]);
  }

  /** The heading after a bounce if it is in the set, and otherwise `OUTSIDE`. */
  private resolve(heading: number, symmetry: number): number {
    const { angle, reachedWith, images } = this.entries[heading];
    if (images[symmetry] !== OUTSIDE) return images[symmetry];
    const handedness = reachedWith.length > 0 ? this.handednessAfter(reachedWith[0], symmetry) : undefined;
    const { angle: turn, linearPart } = this.motions.symmetries[symmetry];
    const image = this.lookUp(
      linearPart.reflects ? turn - angle : turn + angle,
      () => this.imageOf(heading, symmetry),
      handedness,
    );
    return image === OUTSIDE ? image : this.link(heading, symmetry, image);
  }

  /**
   * Among the directions at about some angle, the one that equals an exact one. In a finite group, two images of one
   * handedness differ by a whole turn over the order, so if the handedness is known no arithmetic is needed.
   */
  private lookUp(angle: number, exact: () => [Point<Real>, bigint], handedness?: Handedness): number {
    let sought: [Point<Real>, bigint] | undefined;
    for (const bin of new Set([binOf(angle - TOLERANCE), binOf(angle + TOLERANCE)])) {
      for (const heading of this.bins.get(bin) ?? []) {
        const { vector, divisor, reachedWith } = this.entries[heading];
        if (this.isFiniteGroup && handedness && reachedWith.includes(handedness)) return heading;
        sought ??= exact();
        if (!samePoint(times(vector, Real.from(sought[1])), times(sought[0], Real.from(divisor)))) continue;
        if (handedness && !reachedWith.includes(handedness)) reachedWith.push(handedness);
        return heading;
      }
    }
    return OUTSIDE;
  }

  private imageOf(heading: number, symmetry: number): [Point<Real>, bigint] {
    const { vector, divisor } = this.entries[heading];
    const [image, factor] = this.motions.apply(this.motions.symmetries[symmetry].linearPart, vector);
    return [image, divisor * factor];
  }

  private insert(vector: Point<Real>, divisor: bigint, reachedWith: Handedness[]): number {
    const angle = angleOf(vector, this.motions.skew);
    const heading = this.count;
    this.entries.push({
      vector,
      divisor,
      angle,
      reachedWith,
      images: this.motions.symmetries.map(() => OUTSIDE),
    });
    if (!this.bins.get(binOf(angle))?.push(heading)) this.bins.set(binOf(angle), [heading]);
    return heading;
  }

  /** A span's partner undoes its bounce. */
  private link(heading: number, symmetry: number, image: number): number {
    this.entries[heading].images[symmetry] = image;
    this.entries[image].images[this.motions.symmetryOf(partnerOf(this.motions.symmetries[symmetry].span))] =
      heading;
    return image;
  }

  private handednessAfter(before: Handedness, symmetry: number): Handedness {
    return before > 0 === this.motions.symmetries[symmetry].linearPart.reflects ? -1 : 1;
  }
}

function binOf(angle: number): number {
  const bin = Math.round(angle * BINS) % (2 * BINS);
  return bin < 0 ? bin + 2 * BINS : bin + 0;
}
