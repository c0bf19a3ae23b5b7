import type { Int } from "@mirror-maze/integers";
import { ROW_BITS, type Row, type Steps } from "../loops/loops.js";

/*
 * Each label stands for a tower: the word of original pieces that its values pass through before they
 * return to the shrinking range. A step shortens the winner and lengthens the loser's tower:
 *
 *   top wins      loser := loser, winner     the loser takes the winner's right end
 *   bottom wins   loser := winner, loser     the same
 *   tie           loser := loser, winner     the loser takes all of the winner, which is gone
 *
 * So the log of steps is a straight-line program for every orbit.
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
  readonly spirals: readonly Spiral[];
  /** The steps that were ties. */
  readonly ties: readonly number[];
  /** The widths of the labels that were found to return to themselves, and so left the induction. */
  readonly cylinders: ReadonlyMap<number, Int>;
}

export function winnerOf({ winners }: Steps, step: number): number {
  return winners[step] >> ROW_BITS;
}

export function winningRow({ winners }: Steps, step: number): Row {
  return winners[step] & ((1 << ROW_BITS) - 1);
}

export function spiralAt({ spirals }: Batch, step: number): Spiral | undefined {
  for (let low = 0, high = spirals.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (step < spirals[middle].first) high = middle;
    else if (step >= spirals[middle].end) low = middle + 1;
    else return spirals[middle];
  }
  return undefined;
}
