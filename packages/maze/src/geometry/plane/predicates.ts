import { type Precision, type Scalar, type Sign, signOfProduct } from "../../numbers/scalar.js";
import { cross, minus, type Point, pointAt, samePoint, times } from "../../numbers/vector.js";
import { decide } from "./decide.js";
import type { PlaneLeg, PlaneState, Position } from "./leg.js";
import type { RayLine } from "./line.js";
import type { PlaneSpan } from "./span.js";
import { PlaneVertex } from "./unit-square.js";

// Each of these is exact. Where one begins in doubles, that is a filter.

/** A position's point in the unit square, times a weight that is not 0. */
export function locate<T extends Scalar<T>>(
  { velocity, moment, scale }: RayLine<T>,
  position: Position,
  precision: Precision<T>,
): [point: Point<T>, weight: T] {
  if (position instanceof PlaneVertex) return [times(pointAt(precision, position.local), scale), scale];
  const tangent = pointAt(precision, position.tangent);
  const level = cross(tangent, pointAt(precision, position.low.local));
  return [minus(times(tangent, moment), times(velocity, level)), cross(velocity, tangent)];
}

/** 1 for a vertex of the maze on the leg's left, -1 on its right, 0 on its line. */
export function handOf(leg: PlaneLeg, vertex: PlaneVertex): Sign {
  const side = leg.x * vertex.y - leg.y * vertex.x - leg.moment;
  if (Math.abs(side) > leg.tolerance) return side > 0 ? 1 : -1;
  return decide<Sign>(
    [leg],
    ([line], precision) =>
      cross(line.velocity, pointAt(precision, vertex.local)).subtract(line.moment).sign(),
    0,
  );
}

/** The side of a span that a leg heads for. */
export function sideAhead(span: PlaneSpan, leg: PlaneLeg): Sign {
  const side = (span.high.x - span.low.x) * leg.y - (span.high.y - span.low.y) * leg.x;
  if (Math.abs(side) > leg.tolerance) return side > 0 ? 1 : -1;
  return decide<Sign>(
    [leg],
    ([line], precision) => cross(pointAt(precision, span.tangent), line.velocity).sign(),
    0,
  );
}

/** 1 if a leg reaches the first position after the second, -1 if before, 0 if they are one point. */
export function order(leg: PlaneLeg, one: Position, other: Position): Sign {
  if (one === other) return 0;
  if (!(other instanceof PlaneVertex))
    return signOfProduct(sideOfPosition(leg, one, other), sideAhead(other, leg)) as Sign;
  if (!(one instanceof PlaneVertex)) return (-order(leg, other, one) || 0) as Sign;
  if (samePoint(one.point, other.point)) return 0;
  const axis = one.point[0].equals(other.point[0]) ? 1 : 0;
  const way = decide<Sign>([leg], ([line]) => line.velocity[axis].sign(), 0);
  return signOfProduct(one.point[axis].compare(other.point[axis]), way) as Sign;
}

function sideOfPosition(leg: PlaneLeg, position: Position, span: PlaneSpan): Sign {
  if (position instanceof PlaneVertex) return span.sideOf(position);
  return decide<Sign>(
    [leg],
    ([line], precision) => {
      const [point, weight] = locate(line, position, precision);
      const offset = minus(point, times(pointAt(precision, span.low.local), weight));
      return signOfProduct(cross(pointAt(precision, span.tangent), offset).sign(), weight.sign());
    },
    0,
  );
}

export function sameDirection(one: PlaneLeg, other: PlaneLeg): boolean {
  if (one === other) return true;
  if (!mayAgree(one, other)) return false;
  return decide([one, other], ([a, b]) => areZero(disagreement(a, b)), true);
}

export function sameState(one: PlaneState, other: PlaneState): boolean {
  if (!mayAgree(one.leg, other.leg)) return false;
  if (
    Math.abs(one.leg.moment * speedOf(other.leg) - other.leg.moment * speedOf(one.leg)) >
    slackOf(one.leg, other.leg)
  ) {
    // Far from the maze, a moment's rounding error is larger than the tolerance.
    if (Math.abs(one.leg.moment) < 1) return false;
  }
  return decide(
    [one.leg, other.leg],
    ([a, b], precision) => {
      const [p, pWeight] = locate(a, one.position, precision);
      const [q, qWeight] = locate(b, other.position, precision);
      return areZero([...minus(times(p, qWeight), times(q, pWeight)), ...disagreement(a, b)]);
    },
    true,
  );
}

const speedOf = ({ x, y }: PlaneLeg): number => Math.abs(x) + Math.abs(y);
const slackOf = (one: PlaneLeg, other: PlaneLeg): number => 2 * (one.tolerance + other.tolerance);

function mayAgree(one: PlaneLeg, other: PlaneLeg): boolean {
  const slack = slackOf(one, other);
  return Math.abs(one.x * other.y - one.y * other.x) <= slack && one.x * other.x + one.y * other.y >= -slack;
}

/** Values that are all 0 just when two lines have one direction. */
function disagreement<T extends Scalar<T>>({ velocity: u }: RayLine<T>, { velocity: v }: RayLine<T>): T[] {
  const agreement = u[0].multiply(v[0]).add(u[1].multiply(v[1]));
  return agreement.sign() === 1 ? [cross(u, v)] : [agreement, cross(u, v)];
}

function areZero<T extends Scalar<T>>(values: readonly T[]): boolean | undefined {
  const signs = values.map((value) => value.sign());
  return signs.some(Boolean) ? false : signs.includes(undefined) ? undefined : true;
}
