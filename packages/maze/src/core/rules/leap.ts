import type { RayState, Span } from "./geometry.js";

/** Many plain bounces in a row, taken in one go. It must agree with the stepper. */
export interface Leap<F extends RayState, S extends Span> {
  /** Each of the two states has just bounced. */
  readonly start: F;
  readonly end: F;
  /** Whether `end` is the first return to the state of `start`. Otherwise the ray goes on from `end`. */
  readonly isCycle: boolean;
  /** Whether it was found with rounded numbers, which can see only as far as they were asked to. */
  readonly isRounded: boolean;
  /** Leaps that share a counter have their hits counted together. */
  readonly counter: HitCounter<F, S>;
  /** The state after some of its bounces. */
  after(steps: bigint): F;
  /**
   * The first arrival at each target, by index, between `start` and `end`. A leap that has no quicker way
   * than stepping leaves this out.
   */
  passes?(): Iterable<[target: number, arrival: F]>;
}

/** The first bounces of a leap. */
export interface LeapPart<F extends RayState, S extends Span> {
  readonly leap: Leap<F, S>;
  readonly steps: bigint;
}

export interface HitCounter<F extends RayState, S extends Span> {
  /** Adds the bounces of some parts to each segment's count. */
  addHits(hits: bigint[], parts: readonly LeapPart<F, S>[]): void;
}
