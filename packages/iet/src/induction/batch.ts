import { firstWhere, type Int } from "@mirror-maze/integers";
import { ROW_BITS, Row, type Steps } from "../loops/loops.js";

/*
 * Each end is the foot of a tower: the word of original pieces that its values pass through before they return
 * to the shrinking range. The tower of a band's other end is the same word backwards. A step shortens the winner,
 * and the tower that arrives at the loser's end goes on through the winner's:
 *
 *   loser ^ 1  :=  loser ^ 1, winner          and so          loser  :=  winner ^ 1, loser
 *
 * In a tie the top end counts as the winner, and is gone. So the log is a straight-line program for every orbit.
 */

/**
 * A winner's full turn round the same losers, made `times` times by one division. It is logged once, as the
 * steps from `first` up to `end`. The step before them has the same winner.
 */
export interface Spiral {
  readonly first: number;
  readonly end: number;
  readonly times: Int;
}

/** Consecutive steps of the induction. A batch never changes. */
export interface Batch extends Steps {
  /** Its position in the log, from 0. */
  readonly number: number;
  /** The steps in all earlier batches. */
  readonly elapsed: number;
  readonly count: number;
  readonly labels: number;
  /** No length has more bits. */
  readonly bits: number;
  /** The entry of `winners` for the step before its first. */
  readonly previous: number;
  readonly spirals: readonly Spiral[];
  /** The steps that were ties. */
  readonly ties: readonly number[];
  /** The widths of the labels that were found to return to themselves, and so left the induction. */
  readonly cylinders: ReadonlyMap<number, Int>;
}

export function winningEnd({ winners }: Steps, step: number): number {
  return winners[step] >> ROW_BITS;
}

export function winnerOf(steps: Steps, step: number): number {
  return winningEnd(steps, step) >> 1;
}

export function loserOf({ losers }: Steps, step: number): number {
  return losers[step] >> 1;
}

/**
 * Whether the loser of a step, given by its entry of `winners`, took the left edge of the winner's tower on some
 * foot. Left is as the ring runs, so of a band's two towers one loses its left edge and the other its right.
 */
export function takesLeftEdge(entry: number, foot: number): boolean {
  return entry === (foot << ROW_BITS) + Row.Bottom || entry === (foot ^ 1) << ROW_BITS;
}

/**
 * Whether a tower, as it stood before a step, had the left edge of its latest loss. A winner stays at the tip
 * until it loses, so only the latest one can have been cut since.
 */
export function keepsLeftEdge({ winners, previous }: Batch, before: number, foot: number): boolean {
  return !takesLeftEdge(before > 0 ? winners[before - 1] : previous, foot);
}

export function winningRow({ winners }: Steps, step: number): Row {
  return winners[step] & ((1 << ROW_BITS) - 1);
}

export function spiralAt({ spirals }: Batch, step: number): Spiral | undefined {
  const spiral = spirals.at(firstWhere(0, spirals.length, (each) => step < spirals[each].end));
  return spiral && spiral.first <= step ? spiral : undefined;
}
