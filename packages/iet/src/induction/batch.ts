import { firstWhere, type Int } from "@mirror-maze/integers";
import { ROW_BITS, type Steps } from "../loops/loops.js";
import { Row } from "../loops/ring.js";
import { integerBytes, RECORD_BYTES } from "../memory.js";

/*
 * What the steps of the induction say about orbits.
 *
 * The induction shrinks the range, and keeps the first-return map to what is left. Each interval that is left is the
 * base of a Rokhlin tower: the list of original pieces that its values pass through until they return. The tower over
 * its partner, `interval ^ 1`, is the same list backwards. A step shortens the winner, and the values that used to
 * return into the part cut off now go on through the winner's tower:
 *
 *   tower(loser ^ 1)  :=  tower(loser ^ 1), then tower(winner)
 *   tower(loser)      :=  tower(winner ^ 1), then tower(loser)
 *
 * In a tie the top interval counts as the winner, and is used up. So the list of winners and losers, the log, is a
 * straight-line program that spells every tower, and with the towers every orbit.
 *
 * The left edge of a tower is the orbit of its base's first point, in the direction of the ring.
 */

/**
 * Zorich's acceleration. A long winner beats the same losers in the same order, round after round, and one division
 * makes all the `rounds` that it can afford. They are logged as a single round, the steps from `first` up to `end`.
 * The step before `first` has the same winner.
 */
export interface Division {
  readonly first: number;
  readonly end: number;
  readonly rounds: Int;
}

/** What happened in a batch that its winners and losers do not show. */
export interface BatchEvents {
  /** In order. */
  readonly divisions: readonly Division[];
  /** The steps that were ties. */
  readonly ties: readonly number[];
  /** The widths of the cylinders, by label. A cylinder's values return to themselves, so its label leaves the ring. */
  readonly cylinders: ReadonlyMap<number, Int>;
}

/** Consecutive steps of the induction, which are numbered from 0 in each batch. A batch never changes. */
export interface Batch extends Steps, BatchEvents {
  /** Its position in the log, from 0. */
  readonly number: number;
  /** How many steps all the earlier batches hold. */
  readonly stepsBefore: number;
  readonly count: number;
  readonly labels: number;
  /** No length has more bits than this during the batch. */
  readonly bits: number;
  /** The entry of `winners` for the last step of the batch before. */
  readonly previousWinner: number;
}

export function winningInterval({ winners }: Steps, step: number): number {
  return winners[step] >> ROW_BITS;
}

export function winningRow({ winners }: Steps, step: number): Row {
  return winners[step] & ((1 << ROW_BITS) - 1);
}

export function winningLabel(steps: Steps, step: number): number {
  return winningInterval(steps, step) >> 1;
}

export function losingLabel({ losers }: Steps, step: number): number {
  return losers[step] >> 1;
}

/**
 * Whether a step, given by its entry of `winners`, cuts the left edge off the tower over `base`. The ring runs from
 * the sentinel into the bottom row, so a winner there loses its left edge, and one in the top row its right edge. The
 * winner's partner loses the other edge.
 */
export function cutsLeftEdge(entry: number, base: number): boolean {
  return entry === ((base << ROW_BITS) | Row.Bottom) || entry === (((base ^ 1) << ROW_BITS) | Row.Top);
}

/**
 * Whether a tower, as it stands before a step, still has the left edge that it had after its label last lost. A winner
 * goes on winning until it loses, so only the winner of the previous step can have been cut since then.
 */
export function keepsLeftEdge({ winners, previousWinner }: Batch, before: number, base: number): boolean {
  return !cutsLeftEdge(before > 0 ? winners[before - 1] : previousWinner, base);
}

/** The division that a step is part of, if any. */
export function divisionAt({ divisions }: Batch, step: number): Division | undefined {
  const division = divisions.at(firstWhere(0, divisions.length, (each) => step < divisions[each].end));
  return division && division.first <= step ? division : undefined;
}

export function batchBytes({ winners, losers, bits, divisions, cylinders }: Batch): number {
  // The batch's own objects count as 8 records.
  const records = 8 + divisions.length + cylinders.size;
  return winners.byteLength + losers.byteLength + records * (RECORD_BYTES + integerBytes(bits));
}
