import type { RayState } from "../rules/geometry.js";
import type { Clock, Reading } from "./clock.js";

/** A moment, before it is given out. */
export interface PlainMoment<N, D> extends Reading<N, D> {
  readonly bounces: bigint;
}

/** An outcome, before it is given out. */
export interface PlainOutcome<N, D> extends PlainMoment<N, D> {
  readonly fate: "absorbed" | "corner" | "target" | "escaped" | "periodic" | "undecided";
  readonly length: string;
  readonly squaredNorm: D;
  readonly segments: readonly number[];
  rounded?: true;
  target?: number;
  hits?: readonly bigint[];
  turns?: bigint;
  passes?: readonly ({ readonly bounces: bigint; readonly time: N } | null)[];
}

/** How an entry point reads and writes the numbers of one ray. */
export interface Notation<F extends RayState, N, D> {
  readonly clock: Clock<F, N, D>;
  readonly squaredNorm: D;
  readTime(given: unknown): N;
  whole(value: bigint): N;
  /** The floor of a / b, for a >= 0 and b > 0. */
  floorOfRatio(a: N, b: N): bigint;
  /** The length flown by a time, to 15 digits. Where the time may have been rounded, its state is given. */
  lengthOf(time: N, state?: F): string;
  /** The result as callers get it. */
  publish<Result extends PlainMoment<N, D>>(result: Result): Result;
}
