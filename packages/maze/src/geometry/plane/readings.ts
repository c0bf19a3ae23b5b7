import type { Real } from "@mirror-maze/reals";
import type { Exact } from "../../numbers/exact.js";
import type { Precision, Scalar } from "../../numbers/scalar.js";
import { dot, normal, type Point, plus, times } from "../../numbers/vector.js";
import type { PlaneOrbit, PlaneState } from "./leg.js";
import type { RayLine } from "./line.js";
import { locate } from "./predicates.js";
import { PlaneVertex, type UnitSquare } from "./unit-square.js";

/** Two numbers that a value lies between. From an exact line, they are the same object. */
export type Bounds = readonly [low: Real, high: Real];

/** A point's x and y, a direction's x and y, and a time, in the maze's own units. */
export type Values = readonly [Bounds, Bounds, Bounds, Bounds, Bounds];

/** dot(velocity, point) - phase, when the ray's time is `time`. */
export function progressAt({ time: launch, pace }: PlaneOrbit, time: Real): Real {
  return time.subtract(launch).multiply(pace);
}

/**
 * What a state's line tells of it: at its position, or gone on to a time. Undefined if the line's error
 * is too large to tell where it crosses its span. The point is moved by `shift`.
 */
export function valuesOf<T extends Scalar<T>>(
  square: UnitSquare,
  state: PlaneState,
  scaled: RayLine<T>,
  precision: Precision<T>,
  time?: Real,
  shift?: Point<Exact>,
): Values | undefined {
  const moved = (value: Real, axis: number): Real => (shift ? value.add(shift[axis]) : value);
  const { orbit } = state.leg;
  const { number } = precision;
  const skew = number(orbit.motions.skew);
  const { scale } = scaled;
  const velocity: Point<T> = [scaled.velocity[0].divide(scale), scaled.velocity[1].divide(scale)];
  const bounds = (value: T, convert: (end: Real) => Real): Bounds => {
    const [low, high] = precision.bounds(value);
    return low === high ? known(convert(low)) : [convert(low), convert(high)];
  };
  const [dx, dy] = velocity.map((value) => bounds(value, (end) => end.multiply(orbit.speedUp)));

  if (time) {
    const reach = scaled.phase.divide(scale).add(number(progressAt(orbit, time)));
    const point = plus(times(velocity, reach), times(normal(velocity, skew), scaled.moment.divide(scale)));
    const norm = orbit.squaredNorm.divide(orbit.speedUp.multiply(orbit.speedUp));
    const [x, y] = point.map((value, axis) =>
      bounds(value, (end) => moved(square.global(end.divide(norm), axis), axis)),
    );
    return [x, y, dx, dy, known(time)];
  }

  const { position } = state;
  const [weighted, weight] = locate(scaled, position, precision);
  if (!weight.sign()) return undefined;
  // No ball can round a 0, so a coordinate that the position fixes is taken from it.
  const [from, to] =
    position instanceof PlaneVertex ? [position.point, position.point] : [position.from, position.to];
  const [x, y] = weighted.map((value, axis) =>
    from[axis].equals(to[axis])
      ? known(moved(from[axis], axis))
      : bounds(value.divide(weight), (end) => moved(square.global(end, axis), axis)),
  );
  const progress = dot(scaled.velocity, weighted, skew).subtract(scaled.phase.multiply(weight));
  const toTime = (end: Real): Real => end.divide(orbit.pace).add(orbit.time);
  return [x, y, dx, dy, bounds(progress.divide(weight.multiply(scale)), toTime)];
}

function known(value: Real): Bounds {
  return [value, value];
}
