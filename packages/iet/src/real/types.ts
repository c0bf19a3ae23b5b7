import type { Real, RealInput } from "@mirror-maze/reals";
import type { ExchangeOptions, Integer } from "../types.js";

/**
 * The numbers from `start` up to, but not including, `start + length`. They move as one, so that `start`
 * lands on `target`.
 */
export interface RealPiece {
  readonly start: Real;
  readonly length: Real;
  readonly target: Real;
  /** What one step from this piece adds to a sum of weights. */
  readonly weight: Real;
}

/** A piece as a caller writes it. */
export interface RealPieceInput {
  readonly start: RealInput;
  readonly length: RealInput;
  readonly target: RealInput;
  /** 0 by default. */
  readonly weight?: RealInput;
}

export interface PartialRealExchangeOptions extends ExchangeOptions {
  /** Whether a piece leaves out its start as well as its end, as the corners of a billiard table do. */
  readonly open?: boolean;
  /**
   * Rounds for the induction even if the shifts are rational, so that the time follows the horizon and not their
   * digits. Answers stay exact, but `isRational` is false, horizons count, and each start has an induction of its own.
   */
  readonly alwaysRound?: boolean;
}

/** Where some steps lead, and what they add up to. */
export interface RealArrival {
  readonly value: Real;
  readonly weight: Real;
  /** For each piece, how many of the steps start in it. */
  readonly visits: bigint[];
}

/** Where following a value leads. */
export interface RealOrbit {
  /** Whether it leaves the domain, comes back, or has done neither by the horizon. */
  readonly kind: "exit" | "cycle" | "undecided";
  /** The first value outside the domain, the starting value, or the value at the horizon. */
  readonly value: Real;
  /** The steps to the exit, the least period, or the horizon. */
  readonly steps: bigint;
  /** The sum of the pieces' weights over those steps. */
  readonly weight: Real;
}

/** What becomes of a value in the end, if that could be found. */
export type RealFate =
  | (RealOrbit & { readonly kind: "exit" | "cycle" })
  | { readonly kind: "endless"; readonly proof: AperiodicityProof }
  | { readonly kind: "undecided" };

/** An interval as a caller writes it. */
export interface RealIntervalInput {
  readonly start: RealInput;
  readonly length: RealInput;
}

/** A number of steps from a value. */
export interface RealStretch {
  readonly from: RealInput;
  readonly steps: Integer;
}

/** Cycles side by side: every value between `start` and `start + width` first comes back after `period` steps. */
export interface RealBand {
  /** Of all the intervals that the band passes through, this begins the leftmost. */
  readonly start: Real;
  readonly width: Real;
  readonly period: bigint;
  /** The sum of the weights once round. */
  readonly weight: Real;
}

/**
 * Paths side by side: for each t between 0 and `width`, `start + t` has no preimage, and exits at `end + t`
 * after `steps` steps.
 */
export interface RealPathBundle {
  readonly start: Real;
  readonly end: Real;
  readonly width: Real;
  readonly steps: bigint;
  /** The sum of the weights along one path. */
  readonly weight: Real;
}

/**
 * No sum of the shifts is 0 (Boshernitzan's test), or the induction comes back to a multiple of the same
 * lengths.
 */
export type AperiodicityProof = "boshernitzan" | "loop";

/** Whole orbits that lie in none of the bands and paths that were found. */
export interface RemainingPart {
  /** Why none of them closes. Without a proof, they are only known to be longer than the horizon. */
  readonly proof: AperiodicityProof | undefined;
  /** Their total length. */
  readonly measure: Real;
  /** The integral of the pieces' weights over them. It is given with a proof. */
  readonly totalWeight?: Real;
  /** Every value between `start` and `start + width` lies on one of them. */
  readonly start: Real;
  readonly width: Real;
}

/**
 * The whole range of an exchange, by what becomes of its values. The orbits of the pieces' ends part one band
 * or bundle from the next.
 */
export interface RealSplit {
  /** All whose period is at most the horizon, by rising start. */
  readonly bands: RealBand[];
  /** All whose steps are at most the horizon, by rising start. */
  readonly paths: RealPathBundle[];
  /** The parts with a proof, and last one for all the rest, if there is any. */
  readonly remainder: RemainingPart[];
}

/** The product `left` ∧ `right`, over the rationals. */
export interface Wedge {
  readonly left: Real;
  readonly right: Real;
}
