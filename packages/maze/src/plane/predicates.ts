import type { Point } from "../model/maze.js";
import type { Sign } from "../rules/geometry.js";
import type { PlaneFlight, PlaneLeg, Station } from "./course.js";
import type { RayLine } from "./line.js";
import { type Scalars, settle } from "./settle.js";
import type { PlaneSpan } from "./span.js";
import { PlaneVertex } from "./unit-square.js";
import { cross, minus, type Scalar, samePoint, times } from "./vector.js";

// Each of these is exact. Where one begins in doubles, that is a filter.

/** A station's point in the unit square, times a weight that is not 0. */
export function locate<T extends Scalar<T>>(
  { velocity, moment, scale }: RayLine<T>,
  station: Station,
  { point }: Scalars<T>,
): [point: Point<T>, weight: T] {
  if (station instanceof PlaneVertex) return [times(point(station.local), scale), scale];
  const heading = point(station.heading);
  const level = cross(heading, point(station.low.local));
  return [minus(times(heading, moment), times(velocity, level)), cross(velocity, heading)];
}

/** The sign of a product or a quotient, or undefined if either is in doubt. */
export function signOfBoth(one: Sign | undefined, other: Sign | undefined): Sign | undefined {
  return one === undefined || other === undefined ? undefined : ((one * other || 0) as Sign);
}

/** 1 for a vertex of the maze on the leg's left, -1 on its right, 0 on its line. */
export function handOf(leg: PlaneLeg, vertex: PlaneVertex): Sign {
  const side = leg.x * vertex.y - leg.y * vertex.x - leg.moment;
  if (Math.abs(side) > leg.tolerance) return side > 0 ? 1 : -1;
  return settle<Sign>(
    [leg],
    ([line], { point }) => cross(line.velocity, point(vertex.local)).subtract(line.moment).sign(),
    0,
  );
}

/** The side of a span that a leg heads for. */
export function sideAhead(span: PlaneSpan, leg: PlaneLeg): Sign {
  const side = (span.high.x - span.low.x) * leg.y - (span.high.y - span.low.y) * leg.x;
  if (Math.abs(side) > leg.tolerance) return side > 0 ? 1 : -1;
  return settle<Sign>([leg], ([line], { point }) => cross(point(span.heading), line.velocity).sign(), 0);
}

/** 1 if a leg reaches the first station after the second, -1 if before, 0 if they are one point. */
export function order(leg: PlaneLeg, one: Station, other: Station): Sign {
  if (one === other) return 0;
  if (!(other instanceof PlaneVertex))
    return signOfBoth(sideOfStation(leg, one, other), sideAhead(other, leg)) as Sign;
  if (!(one instanceof PlaneVertex)) return (-order(leg, other, one) || 0) as Sign;
  if (samePoint(one.point, other.point)) return 0;
  const axis = one.point[0].equals(other.point[0]) ? 1 : 0;
  const way = settle<Sign>([leg], ([line]) => line.velocity[axis].sign(), 0);
  return signOfBoth(one.point[axis].compare(other.point[axis]), way) as Sign;
}

function sideOfStation(leg: PlaneLeg, station: Station, span: PlaneSpan): Sign {
  if (station instanceof PlaneVertex) return span.sideOf(station);
  return settle<Sign>(
    [leg],
    ([line], scalars) => {
      const [point, weight] = locate(line, station, scalars);
      const offset = minus(point, times(scalars.point(span.low.local), weight));
      return signOfBoth(cross(scalars.point(span.heading), offset).sign(), weight.sign());
    },
    0,
  );
}

export function sameDirection(one: PlaneLeg, other: PlaneLeg): boolean {
  if (one === other) return true;
  if (!mayAgree(one, other)) return false;
  return settle([one, other], ([a, b]) => areZero(disagreement(a, b)), true);
}

export function sameState(one: PlaneFlight, other: PlaneFlight): boolean {
  if (!mayAgree(one.leg, other.leg)) return false;
  if (
    Math.abs(one.leg.moment * speedOf(other.leg) - other.leg.moment * speedOf(one.leg)) >
    slackOf(one.leg, other.leg)
  ) {
    // Far from the maze, a moment's rounding error is larger than the tolerance.
    if (Math.abs(one.leg.moment) < 1) return false;
  }
  return settle(
    [one.leg, other.leg],
    ([a, b], scalars) => {
      const [p, pWeight] = locate(a, one.station, scalars);
      const [q, qWeight] = locate(b, other.station, scalars);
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
