import { add, type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import type { BasePoint } from "./completion.js";
import { isExitNear, returnUntilExit } from "./last-returns.js";
import type { LogReader } from "./reader.js";
import { sumAlong } from "./sums.js";
import { ascend, finishWalk, startWalk, walkFrom } from "./walk.js";
import type { Factor, Walk, WholeOrbit, Word } from "./word.js";

/** Building the index takes about as long as walking so many stretches of an orbit without it. */
const FEW_STRETCHES = 4;
/** The index of a log with fewer steps takes little memory, so only one stretch is walked without it. */
const LONG_LOG = 2 ** 20;

/** The orbit of x, for sums along the whole of it. Its factors may be out of order. */
export function follow(reader: LogReader, x: Int): WholeOrbit {
  const { index } = reader;
  skipIndexForFirstOrbit(reader, x);
  if (index.latestOrbit?.walk.x !== x) index.latestOrbit = quickestOrbit(reader, x);
  return index.latestOrbit;
}

/** How many steps of the induction the walk from x reads, if none of its returns are made one by one. */
export function inductionSteps(reader: LogReader, x: Int): number {
  skipIndexForFirstOrbit(reader, x);
  return orderedOrbit(reader, x).walk.stepsRead;
}

/** The word of so many steps from x, or undefined if it exits sooner. Negative steps need a cycle. */
export function advance(reader: LogReader, x: Int, steps: Int): Word | undefined {
  const { index } = reader;
  const { latestOrbit, latestStretch } = index;
  if (steps === 0) return { factors: [] };
  if (x === latestOrbit?.walk.x && steps === latestOrbit.word.steps) return latestOrbit.word;
  if (x === latestStretch?.x && steps === latestStretch.steps) return latestStretch;
  const few = reader.log.steps < LONG_LOG ? 1 : FEW_STRETCHES;
  if (x === latestOrbit?.walk.x && index.stretchesWalked++ < few) skipIndexForFirstOrbit(reader, x);
  const known = x === latestOrbit?.walk.x ? orderedOrbit(reader, x).walk : undefined;
  const walk = steps > 0 ? walkFrom(reader, x, steps, known) : walkBack(reader, x, steps);
  if (walk.remaining !== 0) return undefined;
  walk.steps = steps;
  index.latestStretch = walk;
  return walk;
}

/** The least number of steps from x to y, if there is one. */
export function stepsBetween(reader: LogReader, x: Int, y: Int): Int | undefined {
  const { walk: from, word } = orderedOrbit(reader, x);
  const to = walkFrom(reader, y);
  // If they share an orbit, both walks end at one point of it: its exit, or the base of its cycle's tower.
  if (from.cycle?.base !== to.cycle?.base || from.offset !== to.offset) return undefined;
  if (!from.cycle && endOf(reader, from) !== endOf(reader, to)) return undefined;
  const difference = subtract(stepsOf(reader, from), stepsOf(reader, to));
  if (difference >= 0) return difference;
  return from.cycle ? add(difference, stepsOf(reader, word)) : undefined;
}

export function stepsOf(reader: LogReader, word: Word): Int {
  word.steps ??= sumAlong(reader, word, "heights");
  return word.steps;
}

/** The value at which a walk ends. */
export function endOf(reader: LogReader, walk: Walk): Int {
  walk.end ??= add(walk.x, sumAlong(reader, walk, "shifts"));
  return walk.end;
}

/**
 * Many exchanges are only ever asked about one orbit and a few stretches of it, which is not worth an index. It is
 * tracked while the induction runs, and its sums come from one pass backwards, which needs no memory beyond the log.
 */
function skipIndexForFirstOrbit(reader: LogReader, x: Int): void {
  const { stepsByLabel, latestOrbit } = reader.index;
  const isFirst = stepsByLabel.length === 0 && (!latestOrbit?.walk.stepsRead || latestOrbit.walk.x === x);
  if (isFirst) reader.buildsIndex = false;
}

/** Walks from x, and tries once to make its last returns one by one. */
function quickestOrbit(reader: LogReader, x: Int): WholeOrbit {
  const { log } = reader;
  const walk = startWalk(reader, x);
  while (ascend(reader, walk)) {
    // With an index, each of the many factors that the returns add would be looked up.
    if (reader.buildsIndex || walk.batchesRead < log.batches.length) continue;
    if (!isExitNear(log, walk.point as BasePoint)) continue;
    const whole = returnUntilExit(reader, walk);
    return whole ? { walk: whole, word: whole, unfinished: walk } : orbitOf(finishWalk(reader, walk));
  }
  return orbitOf(walk);
}

/** The orbit of x with its factors in order, which becomes the latest one. */
function orderedOrbit(reader: LogReader, x: Int): WholeOrbit {
  const { index } = reader;
  const latest = index.latestOrbit;
  if (latest?.walk.x === x && !latest.unfinished) return latest;
  index.latestOrbit = orbitOf(latest?.walk.x === x ? finishInOrder(reader, latest) : walkFrom(reader, x));
  return index.latestOrbit;
}

/** Lets the induction make the last returns of the latest orbit, which were made one by one. */
function finishInOrder(reader: LogReader, { walk: whole, unfinished }: WholeOrbit): Walk {
  const { index, buildsIndex } = reader;
  // A report may throw, or run another query, so the walk is taken out of the index while it changes.
  index.latestOrbit = undefined;
  skipIndexForFirstOrbit(reader, whole.x);
  const walk = finishWalk(reader, unfinished as Walk);
  reader.buildsIndex = buildsIndex;
  return Object.assign(walk, { steps: whole.steps, visits: whole.visits, end: whole.end });
}

function orbitOf(walk: Walk): WholeOrbit {
  return { walk, word: walk.cycle ? { factors: [{ ...walk.cycle, times: 1 }] } : walk };
}

/** Goes back by whole laps of the cycle, at least as far as the negative `steps`, and then forwards by the excess. */
function walkBack(reader: LogReader, x: Int, steps: Int): Walk {
  const { walk: known, word } = orderedOrbit(reader, x);
  const period = stepsOf(reader, word);
  // The floor of steps / period, by a division of numbers that are not negative.
  const laps = subtract(-1, quotient(subtract(-1, steps), period));
  const walk = walkFrom(reader, x, subtract(steps, multiply(laps, period)), known);
  walk.cycle = { ...(known.cycle as Factor), times: laps };
  return walk;
}
