import { firstWhere } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Limits, limitError } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { toExactPoint } from "../../numbers/exact.js";
import { asReals } from "../../numbers/real-vector.js";
import { cross, type Point, plus } from "../../numbers/vector.js";
import { partnersOf } from "../glue.js";
import type { RealMaze } from "../maze.js";
import { type Cuts, Subdivision, type Subsegment } from "../subdivision.js";
import { type Cell, requireRoom } from "./cell.js";
import { nearPairs } from "./near-pairs.js";
import { contactOf, placeOn, pointOn, type Stretch, wholeStretch } from "./stretch.js";

/** A place on a glued segment at which something touches it or its partner. */
interface Touch {
  readonly place: Real;
  /** Whether it is where a segment crosses a seam, which makes no corner. */
  readonly isSmooth: boolean;
  /** The way that the touching stretch runs. */
  readonly along: Point<Real>;
}

/**
 * Cuts a maze that is glued, or that repeats with a given cell. It is undefined if the cell is not in general position:
 * no seam may pass through a corner or a target.
 */
export function subdivide(maze: RealMaze, cell: Cell | undefined, limits: Limits): Subdivision | undefined {
  const count = maze.segments.length;
  if (cell) requireRoom(cell, maze, limits);
  const stretches: Stretch[] = [];
  for (const [segment, drawn] of maze.segments.entries()) {
    const [from, to] = [asReals(drawn.from), asReals(drawn.to)];
    const parts = cell ? cell.clip(segment, from, to) : [wholeStretch(segment, from, to, asReals([0, 0]))];
    if (!parts) return undefined;
    for (const part of parts) stretches.push(part);
  }
  const targets: Point<Real>[] = [];
  for (const target of maze.targets.map(asReals)) {
    const offset = cell ? cell.offsetOf(target) : asReals([0, 0]);
    if (!offset) return undefined;
    targets.push(plus(target, offset));
  }
  const partners = partnersOf(maze);
  for (const seam of cell?.seams(count) ?? []) {
    stretches.push(seam);
    partners.set(seam.segment, count + ((seam.segment - count) ^ 1));
  }
  const cuts = new Cutter(maze, stretches, partners, limits).cut(targets);
  return cuts && new Subdivision(maze, { ...cuts, cell: cell?.attempt });
}

/** Cuts both segments of each glued pair wherever either is touched, so that their parts pair off too. */
class Cutter {
  private readonly maze: RealMaze;
  private readonly stretches: readonly Stretch[];
  private readonly partners: ReadonlyMap<number, number>;
  private readonly limits: Limits;
  /** For each glued segment. In the end they are distinct and in order. */
  private readonly touches = new Map<number, Touch[]>();
  private touchCount = 0;

  constructor(
    maze: RealMaze,
    stretches: readonly Stretch[],
    partners: ReadonlyMap<number, number>,
    limits: Limits,
  ) {
    this.maze = maze;
    this.stretches = stretches;
    this.partners = partners;
    this.limits = limits;
    for (const segment of partners.keys()) this.touches.set(segment, []);
  }

  cut(targets: readonly Point<Real>[]): Omit<Cuts, "cell"> | undefined {
    const { stretches, partners } = this;
    const ends = stretches.map((each) => [pointOn(each, each.low), pointOn(each, each.high)]);
    const isGlued = (index: number): boolean => partners.has(stretches[index]?.segment);
    const onGlue = new Map<number, { segment: number; place: Real }>();
    for (const [glued, other] of nearPairs([...ends, ...targets.map((target) => [target])], isGlued)) {
      const stretch = stretches[glued];
      if (other < stretches.length) this.touch(stretch, stretches[other]);
      else {
        const place = placeOn(stretch, targets[other - stretches.length]);
        if (place && isInside(place))
          onGlue.set(other - stretches.length, { segment: stretch.segment, place });
      }
    }
    for (const segment of partners.keys()) if (!this.putInOrder(segment)) return undefined;

    const placed: Cuts["targets"][number][] = [];
    for (const [target, point] of targets.entries()) {
      placed.push({ point: toExactPoint(point), target });
      const on = onGlue.get(target);
      if (!on) continue;
      const touch = this.touchesOf(on.segment).find(({ place }) => place.equals(on.place));
      if (touch?.isSmooth) return undefined;
      // At a corner a ray does not simply come out on the partner, so there the target has no image.
      if (!touch) placed.push({ point: toExactPoint(this.imageOf(on.segment, on.place)), target });
    }
    return { subsegments: this.subsegments(), targets: placed };
  }

  private isSeam(segment: number): boolean {
    return segment >= this.maze.segments.length;
  }

  private touchesOf(segment: number): Touch[] {
    return this.touches.get(segment) as Touch[];
  }

  private touch(glued: Stretch, other: Stretch): void {
    const place = contactOf(glued, other);
    if (place === "overlap") throw overlap(glued, other);
    if (!place || !isInside(place)) return;
    const touch = {
      place,
      isSmooth: this.isSeam(glued.segment) || this.isSeam(other.segment),
      along: other.along,
    };
    this.touchesOf(glued.segment).push(touch);
    this.touchesOf(this.partners.get(glued.segment) as number).push({ ...touch, place: opposite(place) });
    if (++this.touchCount <= this.limits.maxCrossings) return;
    const most = this.limits.maxCrossings.toLocaleString("en");
    throw limitError(
      "maxCrossings",
      `glued segments and the sides of a cell are crossed more than ${most} times`,
    );
  }

  /** Sorts a segment's touches and drops those that repeat. False if a seam passes through a corner. */
  private putInOrder(segment: number): boolean {
    const distinct: Touch[] = [];
    for (const touch of this.touchesOf(segment).sort((a, b) => a.place.compare(b.place))) {
      const last = distinct.at(-1);
      if (!last?.place.equals(touch.place)) distinct.push(touch);
      else if (last.isSmooth !== touch.isSmooth) return false;
      else if (this.isSeam(segment) && cross(last.along, touch.along).sign() !== 0) return false;
    }
    this.touches.set(segment, distinct);
    return true;
  }

  /** Where a ray that meets a glued segment at a place comes out. */
  private imageOf(segment: number, place: Real): Point<Real> {
    const [partner, there] = [this.partners.get(segment) as number, opposite(place)];
    const { stretches } = this;
    const isReached = ({ segment: own, high }: Stretch): boolean =>
      (own - partner || high.compare(there)) >= 0;
    return pointOn(stretches[firstWhere(0, stretches.length, (i) => isReached(stretches[i]))], there);
  }

  private subsegments(): Subsegment[] {
    const parts: Subsegment[] = [];
    const firsts = new Map<number, number>();
    /** For each glued part, its segment. */
    const glued = new Map<number, number>();
    for (const stretch of this.stretches) {
      const { segment, low, high } = stretch;
      const { left, right } = this.maze.segments[segment] ?? { left: "mirror", right: "mirror" };
      const common = {
        left,
        right,
        segment: this.isSeam(segment) ? undefined : segment,
        offset: toExactPoint(stretch.offset),
      };
      if (!firsts.has(segment)) firsts.set(segment, parts.length);
      const touches = this.touches.get(segment);
      // The touches of a glued segment include the ends of its stretches, so the next part ends at the next touch.
      for (let from = low, to = low; !to.equals(high); from = to) {
        const rank = parts.length - (firsts.get(segment) as number);
        const isSmooth = (at: number): boolean => touches?.[at]?.isSmooth ?? this.isSeam(segment);
        to = touches?.[rank]?.place ?? high;
        if (touches) glued.set(parts.length, segment);
        parts.push({
          ...common,
          from: toExactPoint(pointOn(stretch, from)),
          to: toExactPoint(pointOn(stretch, to)),
          ...(touches && { smoothEnds: [isSmooth(rank - 1), isSmooth(rank)] as const }),
        });
      }
    }
    for (const [at, segment] of glued) {
      const lastOfPartner =
        (firsts.get(this.partners.get(segment) as number) as number) + this.touchesOf(segment).length;
      parts[at] = { ...parts[at], partner: lastOfPartner - (at - (firsts.get(segment) as number)) };
    }
    return parts;
  }
}

function isInside(place: Real): boolean {
  return place.sign() > 0 && place.compare(1) < 0;
}

/** The same place, on the partner. */
function opposite(place: Real): Real {
  return Real.from(1).subtract(place);
}

function overlap(glued: Stretch, other: Stretch): MazeError {
  const isCopy = glued.offset.some((part, axis) => !part.equals(other.offset[axis]));
  const problem = `segment ${glued.segment} is glued, and ${isCopy ? "a copy of " : ""}segment ${other.segment} overlaps it`;
  return new MazeError("overlap-conflict", problem, { path: "glue" }, "move them apart, or shorten one");
}
