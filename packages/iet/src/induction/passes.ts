import { type Column, column, multiply } from "@mirror-maze/integers";
import { type ForwardReplay, type Loops, Replay } from "../loops/loops.js";
import { withLoops } from "../loops/run.js";
import { refitted, zeros } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Batch, loserOf, winnerOf } from "./batch.js";
import type { Log, Report } from "./log.js";
import type { Factor } from "./word.js";

/**
 * Takes the labels' values from the start of a batch to its end. With `keepsHistory` they stay as they
 * are, and each step's result goes to the index labels + step.
 */
export function replayForward(
  values: IntegerVector,
  batch: Batch,
  pass: ForwardReplay,
  keepsHistory?: boolean,
): void {
  const { labels } = batch;
  const links = keepsHistory ? new Int32Array(labels).map((_, label) => label) : undefined;
  withLoops({ values, labels, links, steps: batch }, (loops) => {
    let step = 0;
    for (const { first, end, times } of batch.spirals) {
      loops.replay(pass, step, first, keepsHistory);
      // A spiral's steps are plain ones that take a multiple of one value: the winner's for all, or each loser's.
      // That multiple is part of a tower or of a length, so it fits.
      for (step = first; step < end; ) {
        const label = (pass === Replay.Sums ? winnerOf : loserOf)(batch, step);
        const index = keepsHistory ? loops.links[label] : label;
        const value = loops.values.get(index);
        const stop = pass === Replay.Sums ? end : step + 1;
        loops.values.set(index, multiply(times, value));
        loops.replay(pass, step, stop, keepsHistory);
        loops.values.set(index, value);
        step = stop;
      }
    }
    loops.replay(pass, step, batch.count, keepsHistory);
  });
}

/**
 * How often each original label occurs in a list of factors: the log run backwards, each tower handing
 * its count down to its parts.
 *
 * An orbit meets a strand once a lap. So if the factors make at most 2^`lapBits` laps in all, a label's
 * count is at most that many times its length, and the counts widen as the lengths narrowed.
 */
export function countVisits(log: Log, factors: readonly Factor[], lapBits: number, report: Report): Column {
  const { labels } = log.closure;
  const pending = factors.toSorted((a, b) => a.batch.number - b.batch.number || a.before - b.before);
  // Each factor's copies come in by way of a spare index, which spares converting a wide count.
  let counts = zeros(labels + 1, 0);
  for (let number = pending.at(-1)?.batch.number ?? -1; number >= 0; number--) {
    const batch = log.batches[number];
    counts = refitted(counts, batch.bits + lapBits);
    withLoops({ values: counts, labels, steps: batch }, (loops) => {
      let step = batch.count;
      while (pending.length > 0 && pending[pending.length - 1].batch === batch) {
        const { before, foot, times } = pending.pop() as Factor;
        countBackward(loops, batch, before, step);
        step = before;
        loops.values.set(labels, times);
        loops.values.add(foot >> 1, foot >> 1, labels);
      }
      countBackward(loops, batch, 0, step);
    });
    report(0);
  }
  const visits = column(labels, counts.capacity);
  for (let label = 0; label < labels; label++) visits[label] = counts.get(label);
  return visits;
}

/** Undoes the steps from `to - 1` down to `from`. */
function countBackward(
  { values, labels: spare, replay }: Loops,
  batch: Batch,
  from: number,
  to: number,
): void {
  for (let i = batch.spirals.length - 1; i >= 0; i--) {
    const { first, end, times } = batch.spirals[i];
    if (first >= to) continue;
    if (end <= from) break;
    replay(Replay.Visits, end, to);
    const stop = Math.min(end, to);
    to = Math.max(first, from);
    const winner = winnerOf(batch, first);
    values.set(spare, 0);
    for (let step = to; step < stop; step++) values.add(spare, spare, loserOf(batch, step));
    values.set(spare, multiply(times, values.get(spare)));
    values.add(winner, winner, spare);
  }
  replay(Replay.Visits, from, to);
}
