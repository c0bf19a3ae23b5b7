import {
  bitLength,
  type Column,
  column,
  firstWhere,
  multiply,
  pooled,
  widestOf,
} from "@mirror-maze/integers";
import { type ForwardReplay, Replay, type ReplayLoop } from "../loops/loops.js";
import { type BorrowedValues, borrowReplay, withReplayLoop } from "../loops/run.js";
import { gainsByNarrowing, resized, zeros } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Batch, losingLabel, winningLabel } from "./batch.js";
import { growthBits } from "./growth.js";
import type { Log, Report } from "./log.js";
import type { Factor } from "./word.js";

/** Takes the labels' values from the start of a batch to its end. */
export function replayForward(values: IntegerVector, batch: Batch, pass: ForwardReplay): void {
  const state = { labels: batch.labels, values, newest: undefined };
  withReplayLoop(state, batch, (loop) => replayBatch(loop, batch, pass));
}

/** A batch's history: the labels' values at its start, each step's result, and two spare values for a tracker. */
export function replayHistory(values: IntegerVector, batch: Batch, pass: ForwardReplay): BorrowedValues {
  const { labels } = batch;
  const newest = pooled(Int32Array, labels);
  for (let label = 0; label < labels; label++) newest[label] = label;
  return borrowReplay({ labels, values, newest }, batch, historyCount(batch), (loop) =>
    replayBatch(loop, batch, pass),
  );
}

export function historyCount({ labels, count }: Batch): number {
  return labels + count + 2;
}

function replayBatch({ values, newest, replay }: ReplayLoop, batch: Batch, pass: ForwardReplay): void {
  let done = 0;
  for (const { first, end, rounds } of batch.divisions) {
    // A division's steps are replayed as ordinary ones, with the value that they add or subtract multiplied by the
    // rounds for the time being. The product is part of a length or of a sum over a tower, so it fits.
    const replayMultiplied = (label: number, from: number, to: number): void => {
      const index = newest ? newest[label] : label;
      const value = values.get(index);
      values.set(index, multiply(rounds, value));
      replay(pass, from, to);
      values.set(index, value);
    };
    replay(pass, done, first);
    if (pass === Replay.Sums) replayMultiplied(winningLabel(batch, first), first, end);
    else
      for (let step = first; step < end; step++) replayMultiplied(losingLabel(batch, step), step, step + 1);
    done = end;
  }
  replay(pass, done, batch.count);
}

/**
 * How often each original label occurs in a list of factors. The log is replayed backwards, and each tower passes
 * its count on to the towers that it was made of.
 *
 * An orbit passes any value at most once a lap. So if the factors make at most 2^`lapBits` laps in all, a label's
 * count is at most that many times its length. The counts therefore start narrow, and widen as the lengths do.
 */
export function countVisits(log: Log, factors: readonly Factor[], lapBits: number, report: Report): Column {
  const { labels } = log.completion;
  const pending = factors.toSorted((a, b) => a.batch.number - b.batch.number || a.before - b.before);
  // A number is added to a count by way of this extra index, so that the wide count need not be converted.
  const spare = labels;
  let counts = zeros(labels + 1, 0);
  for (let number = pending.at(-1)?.batch.number ?? -1; number >= 0; number--) {
    const batch = log.batches[number];
    const first = firstWhere(0, pending.length, (i) => pending[i].batch.number === number);
    counts = resized(counts, bitsOfCounts(counts, batch, pending.slice(first), batch.bits + lapBits));
    withReplayLoop({ labels, values: counts, newest: undefined }, batch, (loop) => {
      let step = batch.count;
      while (pending.length > 0 && pending[pending.length - 1].batch === batch) {
        const { before, base, times } = pending.pop() as Factor;
        countBackward(loop, spare, batch, before, step);
        step = before;
        loop.values.set(spare, times);
        loop.values.add(base >> 1, base >> 1, spare);
      }
      countBackward(loop, spare, batch, 0, step);
    });
    report(0);
  }
  const visits = column(labels, counts.capacity);
  for (let label = 0; label < labels; label++) visits[label] = counts.get(label);
  return visits;
}

/** A bound on the counts' bits while they go back through a batch and take in its factors. `most` is another. */
function bitsOfCounts(counts: IntegerVector, batch: Batch, factors: readonly Factor[], most: number): number {
  if (!gainsByNarrowing(counts.count, most)) return most;
  const widest = Math.max(counts.bitsInUse(), widestOf(factors.map(({ times }) => times)));
  return Math.min(widest + bitLength(counts.count + factors.length) + growthBits(batch), most);
}

/** Passes the counts back through the steps from `to - 1` down to `from`. */
function countBackward(
  { values, replay }: ReplayLoop,
  spare: number,
  batch: Batch,
  from: number,
  to: number,
): void {
  let undone = to;
  for (let i = batch.divisions.length - 1; i >= 0; i--) {
    const { first, end, rounds } = batch.divisions[i];
    if (first >= undone) continue;
    if (end <= from) break;
    replay(Replay.Visits, end, undone);
    // The winner is part of each loser's tower once for each round.
    const stop = Math.min(end, undone);
    undone = Math.max(first, from);
    values.set(spare, 0);
    for (let step = undone; step < stop; step++) values.add(spare, spare, losingLabel(batch, step));
    values.set(spare, multiply(rounds, values.get(spare)));
    const winner = winningLabel(batch, first);
    values.add(winner, winner, spare);
  }
  replay(Replay.Visits, from, undone);
}
