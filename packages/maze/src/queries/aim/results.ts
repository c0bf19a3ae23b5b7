import type { Real } from "@mirror-maze/reals";
import type { Point } from "../../numbers/vector.js";
import type { LightOptions } from "./question.js";

/** At least one of `within`, `bounces` and `first` must be given. */
export interface AimOptions extends LightOptions {
  /** Stops after so many of the shortest shots. */
  readonly first?: bigint | number;
  /** Leaves out `shots`, so that memory does not grow with their number. */
  readonly count?: boolean;
  /** Targets stop nothing, and every pass of one is a shot. The shots are then the visible image sources. */
  readonly eachTarget?: boolean;
  /** Gives each shot its `segments`, `points` and `arrival`. It cannot go with `count`. */
  readonly paths?: boolean;
  /** The significant digits of lengths and shares, and of directions and points in JSON. */
  readonly digits?: number;
}

/** A direction from the start, and how far it goes. */
export interface AimedRay {
  /**
   * The primitive integer vector, where there is one. Tracing it from the start gives this very path. If a ray's
   * numbers pass the digit limit, its JSON has them to 30 digits, and `"rounded": true`.
   */
  readonly direction: Point<Real>;
  readonly bounces: bigint;
  /** To 15 significant digits less any trailing zeros, or else to `digits`. */
  readonly length: string;
}

/** The way that a shot takes, exactly. */
export interface AimedPath {
  /** The segment of each bounce, in order. Where segments overlap it is the first of them. */
  readonly segments: readonly number[];
  /**
   * The start, the point of each bounce, and the target. A corner stands once for each bounce that it counts. At a
   * glued segment it is the point where the ray comes out.
   */
  readonly points: readonly Point<Real>[];
  /** The way that the ray is going as it reaches the target: a primitive integer vector, where there is one. */
  readonly arrival: Point<Real>;
}

/** A direction whose fate is `target`, or with `eachTarget` one pass of a target. Only `paths` adds its path. */
export interface AimedShot extends AimedRay, Partial<AimedPath> {
  readonly target: number;
}

/** A ray of the light that escapes soonest. As in any outcome, its length ends at its last bounce. */
export interface WayOut extends AimedRay {
  /** No ray escapes after less, and the neighbours of this one come as near to it as you like. */
  readonly infimum: string;
}

/** What becomes of all the light from one point, within the bounds. */
export interface AimResult {
  /** The number of shots at each target. */
  readonly counts: readonly bigint[];
  /** By rising length, and then by angle from the x axis. Absent with `count`. */
  readonly shots?: readonly AimedShot[];
  /**
   * Only with `first`: segments seal every target off, so no shot of any length exists. If there is no other bound
   * and the light does not soon run out, `shares` and `wayOut` are those of the light before its first bounce.
   */
  readonly sealed?: true;
  /**
   * Parts of the full turn, or of the lamp's range, written as lengths are. They are correctly rounded, with two
   * exceptions: one that lies within 10^-11 of a last digit below a tie may round up, and what an edge of a range
   * leaves of a share is `0` if it is below 10^-1000.
   */
  readonly shares: { readonly absorbed: string; readonly escaped: string; readonly undecided: string };
  /**
   * Absent if no ray escapes within the bounds. In a maze that repeats, light that is bounded by a length or by
   * `first` is not followed beyond it to see whether it escapes: it is undecided, and there is no way out.
   */
  readonly wayOut?: WayOut;
}
