import type { Real } from "@mirror-maze/reals";
import type { DirectionInput, NumberInput, VectorInput } from "../../numbers/inputs.js";
import type { Point } from "../../numbers/vector.js";
import type { PrepareOptions, SolveOptions } from "../results.js";

/** Options for a question about all the rays of one direction. */
export interface BandsOptions extends PrepareOptions, Pick<SolveOptions, "onProgress"> {
  readonly direction?: DirectionInput;
  /** The bounces after which a ray is undecided, as for one ray. */
  readonly horizon?: NumberInput;
  /** Rounds every number but the counts to so many significant digits, and writes them as decimals in JSON. */
  readonly digits?: number;
  /** The most work, as `onProgress` counts it, beyond which a `"budget"` error is thrown. */
  readonly budget?: number;
}

/** What is left out of `from`, `to` and `direction` is taken from the maze's own beam. */
export interface BeamOptions extends BandsOptions {
  readonly from?: VectorInput;
  readonly to?: VectorInput;
}

/** The rays of a beam that one segment absorbs, that escape in one direction, or that have one other fate. */
export interface BeamPart {
  readonly fate: "absorbed" | "escaped" | "periodic" | "undecided";
  /** The segment that absorbs them. Of several that overlap, it is the first whose side there is a wall. */
  readonly segment?: number;
  /** The velocity with which they escape. */
  readonly direction?: Point<Real>;
  /** Their share of the opening, which is positive. */
  readonly share: Real;
  /** The fewest bounces. A periodic ray counts its period, and an undecided one the horizon. */
  readonly fewest: bigint;
  readonly most: bigint;
  /** The start of a ray with `most` bounces. */
  readonly example: Point<Real>;
}

/** Where a beam's light goes. */
export interface BeamResult {
  /** The absorbed by segment, the escaped by angle, the periodic, the undecided. The shares sum to 1. */
  readonly parts: readonly BeamPart[];
  /** Set when an exact value would pass the digit limit, or need too large a field. All but the counts then have 30 digits. */
  readonly rounded?: true;
}

/** A maximal open strip of parallel periodic rays that meets no corner. */
export interface PeriodicBand {
  /** The period. A band that is its own mirror image has one middle ray, which closes in half as many. */
  readonly bounces: bigint;
  /** The time that a period takes at the velocity `direction`. */
  readonly time: Real;
  /** Its width times its length, in the maze's coordinates. */
  readonly area: Real;
  /** In a maze that repeats, how far a period moves a ray. The area is then that within one cell. */
  readonly shift?: Point<Real>;
  /** A point that a ray of the band leaves with the velocity `direction`. Unless the maze repeats, it is on a segment. */
  readonly start: Point<Real>;
  readonly direction: Point<Real>;
}

/** Where the light of one direction and its mirror images is trapped. */
export interface BandsResult {
  /** By rising bounces, and then by rising area. */
  readonly bands: readonly PeriodicBand[];
  /** How many directions the maze's own mirrors make of the given one, itself included. */
  readonly directions: number;
  /** The area of the trapped light that has not closed by the horizon. */
  readonly leftOver: Real;
  /** The part of `leftOver` that is proved to hold no periodic ray. `bands` always gives it. */
  readonly endless?: Real;
  /** Set when an exact value would pass the digit limit, or need too large a field. All but the counts then have 30 digits. */
  readonly rounded?: true;
}
