import { Real } from "@mirror-maze/reals";
import { cross, minus, type Point, plus, times } from "../../numbers/vector.js";

/** A part of one copy of a segment. Places along the segment run from 0 at its start to 1 at its end. */
export interface Stretch {
  /** Seams are numbered after the maze's own segments. */
  readonly segment: number;
  /** The copy's start, and the vector to its end. */
  readonly start: Point<Real>;
  readonly along: Point<Real>;
  /** From the segment as it was written to the copy. */
  readonly offset: Point<Real>;
  readonly low: Real;
  readonly high: Real;
}

export function wholeStretch(
  segment: number,
  from: Point<Real>,
  to: Point<Real>,
  offset: Point<Real>,
): Stretch {
  const [low, high] = [Real.from(0), Real.from(1)];
  return { segment, start: plus(from, offset), along: minus(to, from), offset, low, high };
}

export function pointOn({ start, along }: Stretch, place: Real): Point<Real> {
  return place.sign() === 0 ? start : plus(start, times(along, place));
}

/** The place at which a point lies on a stretch, if it does. */
export function placeOn(stretch: Stretch, point: Point<Real>): Real | undefined {
  if (cross(stretch.along, minus(point, stretch.start)).sign() !== 0) return undefined;
  const place = placeOnLine(stretch, point);
  return holds(stretch, place) ? place : undefined;
}

/** The place on one stretch where another touches it, if that is at one point. */
export function contactOf(stretch: Stretch, other: Stretch): Real | "overlap" | undefined {
  const gap = minus(other.start, stretch.start);
  const turn = cross(stretch.along, other.along);
  if (turn.sign() !== 0) {
    const place = cross(gap, other.along).divide(turn);
    return holds(stretch, place) && holds(other, cross(gap, stretch.along).divide(turn)) ? place : undefined;
  }
  if (cross(stretch.along, gap).sign() !== 0) return undefined;
  const [low, high] = [other.low, other.high]
    .map((end) => placeOnLine(stretch, pointOn(other, end)))
    .sort((a, b) => a.compare(b));
  if (low.compare(stretch.high) > 0 || high.compare(stretch.low) < 0) return undefined;
  return low.equals(stretch.high) ? low : high.equals(stretch.low) ? high : "overlap";
}

function placeOnLine({ start, along }: Stretch, point: Point<Real>): Real {
  const axis = along[0].sign() === 0 ? 1 : 0;
  return point[axis].subtract(start[axis]).divide(along[axis]);
}

function holds({ low, high }: Stretch, place: Real): boolean {
  return low.compare(place) <= 0 && place.compare(high) <= 0;
}
