import type { RayState } from "../rules/geometry.js";

/** The exact numbers that times are told in. `Rational` and `Real` both are. */
export interface Time<N> {
  add(other: N): N;
  subtract(other: N): N;
  multiply(other: N): N;
  compare(other: N): number;
}

/** Where a state is and when, in the maze's own coordinates. `N` is a number and `D` a part of a direction. */
export interface Reading<N, D> {
  readonly point: readonly [N, N];
  readonly direction: readonly [D, D];
  readonly time: N;
  /** Set when the exact values were too long to find, and these are rounded. */
  readonly rounded?: true;
}

/** Tells the time of one ray's states. In a unit of time the ray moves by its direction vector. */
export interface Clock<F extends RayState, N, D> {
  read(state: F): Reading<N, D>;
  /** As `read`, for the state gone straight on to a time that it has not passed. */
  readAt(state: F, time: N): Reading<N, D>;
  /** Always exact, however long. */
  timeOf(state: F): N;
  /** Whether the state's time is strictly later. */
  hasPassed(state: F, time: N): boolean;
}

/** An exact reading, gone straight on to another time. */
export function flownTo<N extends Time<N>, D>(
  { point, direction, time: since }: Reading<N, D>,
  time: N,
  toNumber: (part: D) => N,
): Reading<N, D> {
  const flown = time.subtract(since);
  const move = (i: number): N => point[i].add(flown.multiply(toNumber(direction[i])));
  return { point: [move(0), move(1)], direction, time };
}
