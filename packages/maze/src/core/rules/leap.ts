import type { RayState } from "./geometry.js";
import type { Span } from "./sides.js";

/** Many plain bounces in a row, those away from any corner, taken in one go. It must agree with the stepper. */
export interface Leap {
  /** In both of these states the ray has just bounced. */
  readonly start: RayState;
  readonly end: RayState;
  /** Whether `end` is the first return to the state of `start`. Otherwise the ray goes on from `end`. */
  readonly isCycle: boolean;
  /** Whether it was found with rounded numbers, which can see only as far as they were asked to. */
  readonly isRounded: boolean;
  /** Leaps that share a counter have their hits counted together. */
  readonly counter: HitCounter;
  /** The state after some of its bounces. */
  after(steps: bigint): RayState;
  /**
   * The first arrival at each target, by index, between `start` and `end`. A leap that has no quicker way
   * than stepping leaves this out.
   */
  passes?(): Iterable<[target: number, arrival: RayState]>;
}

/** The first bounces of a leap. */
export interface LeapPart {
  readonly leap: Leap;
  readonly steps: bigint;
}

export interface HitCounter {
  /** Adds the bounces of some parts to each segment's count. */
  addHits(hits: bigint[], parts: readonly LeapPart[]): void;
}

/**
 * A quicker way than the stepper's to make one ray's plain bounces, one at a time. It holds the ray in a form `P` of
 * its own, and stops short of anything but a plain bounce, so it needs none of the rules for corners.
 */
export interface PlainStepper<P extends { readonly steps: number } = { readonly steps: number }> {
  readonly start: RayState;
  readonly first: P;
  /** The looks that its searches have taken so far, for the cost model. */
  readonly looks: number;
  /** Makes up to `most` bounces. It also stops when the ray is back in the state of `start`. */
  run(from: P, most: number): P;
  isAtStart(position: P): boolean;
  /** The span that the last bounce met. */
  spanOf(position: P): Span;
  stateOf(position: P): RayState;
}
