import { add, combine, type Int, multiply } from "@mirror-maze/integers";
import type { Flight } from "../rules/geometry.js";
import { cross, evaluate } from "./lattice.js";
import type { LatticeSpan } from "./lines.js";
import { type Course, meet, type Spot } from "./spot.js";

/**
 * A ray on its way through a lattice maze.
 *
 * In flight, dot(direction, spot) grows steadily with time. At a bounce it drops by an integer that
 * depends only on the direction and the mirror's line. So the time flown is known from the spot and the
 * sum of those drops, which is additive along the path just as the bounces are.
 */
export interface LatticeFlight extends Flight, Course {
  readonly spot: Spot;
  readonly drops: Int;
}

export function flightOf(course: Course, spot: Spot, bounces: bigint, drops: Int): LatticeFlight {
  return { dx: course.dx, dy: course.dy, offset: course.offset, unit: course.unit, spot, bounces, drops };
}

export function launch(spot: Spot, dx: Int, dy: Int): LatticeFlight {
  return flightOf({ dx, dy, offset: cross(dx, dy, spot.x, spot.y), unit: spot.w }, spot, 0n, 0);
}

/** The flight just after it bounces off a span through its spot. */
export function bounce(flight: LatticeFlight, { axis, level }: LatticeSpan): LatticeFlight {
  const { dx, dy, unit } = flight;
  const course = {
    dx: evaluate(axis.mirroredX, dx, dy),
    dy: evaluate(axis.mirroredY, dx, dy),
    // The ray's distance from a point of the mirror changes only its sign.
    offset: combine(unit, multiply(evaluate(axis.shift, dx, dy), level), -1, flight.offset),
    unit,
  };
  const drops = add(flight.drops, multiply(evaluate(axis.drop, dx, dy), level));
  return flightOf(course, flight.spot, flight.bounces + 1n, drops);
}

export function movedTo(flight: LatticeFlight, spot: Spot): LatticeFlight {
  return flightOf(flight, spot, flight.bounces, flight.drops);
}

/** What a flight has become when, some steps and drops later, it leaves a span on another course. */
export function later(
  flight: LatticeFlight,
  course: Course,
  { axis, level }: LatticeSpan,
  steps: bigint,
  drops: Int,
): LatticeFlight {
  return flightOf(course, meet(course, axis, level), flight.bounces + steps, add(flight.drops, drops));
}
