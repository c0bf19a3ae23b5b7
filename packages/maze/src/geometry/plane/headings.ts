import { lcm } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Handedness, OUTSIDE } from "../../core/reduce/flow.js";
import { partnerOf } from "../../core/rules/glue.js";
import { negated, type Point, samePoint, times } from "../../numbers/vector.js";
import { angleOf } from "./group.js";
import type { Mirrors } from "./mirrors.js";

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
  /** For each axis, the heading after a bounce; `OUTSIDE` until that is known. */
  readonly mirrored: number[];
}

/** Some headings as they stand at one time. */
export interface HeadingTable {
  /** Each direction, times `scale`. */
  readonly directions: readonly Point<Real>[];
  readonly scale: bigint;
  readonly mirrored: readonly (readonly number[])[];
}

/**
 * Numbers some images of a direction under a maze's mirrors. The set grows on request. If the mirrors' group is
 * finite, it closes in the end.
 */
export class Headings {
  private readonly mirrors: Mirrors;
  private readonly isFiniteGroup: boolean;
  private readonly entries: Entry[] = [];
  private readonly bins = new Map<number, number[]>();

  constructor(mirrors: Mirrors, isFiniteGroup: boolean) {
    this.mirrors = mirrors;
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
    return this.lookUp(angleOf(direction, this.mirrors.skew), () => [direction, 1n]);
  }

  /** The heading of a direction, which is added if it is new. */
  add(direction: Point<Real>): number {
    const known = this.find(direction);
    if (known !== OUTSIDE) return known;
    return this.insert(...this.mirrors.withoutDenominators(direction), this.count === 0 ? [1] : []);
  }

  /** The heading after a bounce, which is added if it is new. */
  after(heading: number, axis: number): number {
    if (this.resolve(heading, axis) !== OUTSIDE) return this.entries[heading].mirrored[axis];
    const reachedWith = this.entries[heading].reachedWith.map((before) => this.handednessAfter(before, axis));
    return this.link(heading, axis, this.insert(...this.imageOf(heading, axis), reachedWith));
  }

  /** Adds the directions that are fewest bounces from a heading, until there are `count` in all or no more. */
  growAround(centre: number, count: number): void {
    const reached = new Set([centre]);
    for (const heading of reached) {
      for (let axis = 0; axis < this.mirrors.axes.length; axis++) {
        if (this.count >= count) return;
        reached.add(this.after(heading, axis));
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
    const mirrored = entries.map((entry, heading) =>
      entry.mirrored.map((_, axis) => this.resolve(heading, axis)),
    );
    if (this.isFiniteGroup)
      return { directions: entries.map((_, heading) => this.directionOf(heading)), scale: 1n, mirrored };
    const scale = entries.reduceRight((common, { divisor }) => lcm(common, divisor), 1n);
    return {
      directions: entries.map(({ vector, divisor }) => times(vector, Real.from(scale / divisor))),
      scale,
      mirrored,
    };
  }

  oppositeOf(heading: number): number {
    const { vector, divisor, angle } = this.entries[heading];
    return this.lookUp(angle + 1, () => [negated(vector), divisor]);
  }

  /** The heading after a bounce if it is in the set, and otherwise `OUTSIDE`. */
  private resolve(heading: number, axis: number): number {
    const { angle, reachedWith, mirrored } = this.entries[heading];
    if (mirrored[axis] !== OUTSIDE) return mirrored[axis];
    const handedness = reachedWith.length > 0 ? this.handednessAfter(reachedWith[0], axis) : undefined;
    const { angle: turn, reflection } = this.mirrors.axes[axis];
    const image = this.lookUp(
      reflection.reflects ? turn - angle : turn + angle,
      () => this.imageOf(heading, axis),
      handedness,
    );
    return image === OUTSIDE ? image : this.link(heading, axis, image);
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

  private imageOf(heading: number, axis: number): [Point<Real>, bigint] {
    const { vector, divisor } = this.entries[heading];
    const [image, factor] = this.mirrors.reflect(this.mirrors.axes[axis].reflection, vector);
    return [image, divisor * factor];
  }

  private insert(vector: Point<Real>, divisor: bigint, reachedWith: Handedness[]): number {
    const angle = angleOf(vector, this.mirrors.skew);
    const heading = this.count;
    this.entries.push({
      vector,
      divisor,
      angle,
      reachedWith,
      mirrored: this.mirrors.axes.map(() => OUTSIDE),
    });
    if (!this.bins.get(binOf(angle))?.push(heading)) this.bins.set(binOf(angle), [heading]);
    return heading;
  }

  /** A span's partner undoes its bounce. */
  private link(heading: number, axis: number, image: number): number {
    this.entries[heading].mirrored[axis] = image;
    this.entries[image].mirrored[this.mirrors.axisOf(partnerOf(this.mirrors.axes[axis].span))] = heading;
    return image;
  }

  private handednessAfter(before: Handedness, axis: number): Handedness {
    return before > 0 === this.mirrors.axes[axis].reflection.reflects ? -1 : 1;
  }
}

function binOf(angle: number): number {
  const bin = Math.round(angle * BINS) % (2 * BINS);
  return bin < 0 ? bin + 2 * BINS : bin + 0;
}
