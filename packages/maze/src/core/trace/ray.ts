import type { Flow } from "../reduce/flow.js";
import type { Surroundings } from "../reduce/inducer.js";
import type { RayState, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";

/** The ways to take a ray through many bounces at once. Mirrors whose group is infinite have none. */
export interface Reducible<F extends RayState, S extends Span, V> {
  /** Equal for two rays exactly when they can share a reduction. */
  key(): string;
  flow(withTargets: boolean): Flow<F, S, V>;
  /** The frames that a reduction would have. */
  readonly frameCount: number;
  /** The maze's crossings if they are at most `most`, and otherwise `most`. */
  crossingsUpTo(most: number): number;
  /** What one exact operation costs in a stepped look, in a stepped bounce and in the reduction, in operations on doubles. */
  readonly lookWeight: number;
  readonly steppingWeight: number;
  readonly reducingWeight: number;
}

/** One ray in one maze, as the methods need it. */
export interface MazeRay<F extends RayState, S extends Span, V> extends Surroundings<F, S> {
  readonly start: F;
  /** About how many bits a stepped bounce works on. */
  readonly bits: number;
  readonly reducible: Reducible<F, S, V> | undefined;
  /**
   * Steps through up to `most` plain bounces, faster than the stepper does, if this ray allows that. `goOn`
   * hears each batch's bounces and looks, and says whether to make another. With `mayRemember`, what earlier
   * rays found may lessen the looks.
   */
  sprint?(
    state: F,
    span: S,
    withTargets: boolean,
    mayRemember: boolean,
    most: number,
    goOn: (steps: number, looks: number) => boolean,
  ): Leap<F, S> | undefined;
}
