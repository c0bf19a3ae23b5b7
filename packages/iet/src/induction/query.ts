import { add, type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import type { LogReader } from "./reader.js";
import { sumAlong } from "./sums.js";
import { type Walk, walkFrom } from "./walk.js";
import type { Factor, Word } from "./word.js";

/** The walk from x to its exit or its cycle's tower, and the word up to that exit or once round. */
export type WholeOrbit = readonly [walk: Walk, word: Word];

/**
 * The orbit of x. `find` makes its walk, unless that is the latest one.
 *
 * One value alone is not worth an index. It climbs with the induction as that runs, and its sums come from one
 * pass backwards, which needs no memory beyond the log.
 */
export function follow(reader: LogReader, x: Int, find?: typeof walkFrom): WholeOrbit {
  const { links, latestOrbit } = reader.index;
  if (links.length === 0 && (latestOrbit?.[0].x ?? x) === x) reader.limit = 0;
  return remembered(reader, x, find);
}

export function stepsOf(reader: LogReader, word: Word): Int {
  word.steps ??= sumAlong(reader, word, "heights");
  return word.steps;
}

/** Where a walk ends. */
export function endOf(reader: LogReader, walk: Walk): Int {
  walk.end ??= add(walk.x, sumAlong(reader, walk, "shifts"));
  return walk.end;
}

/** The word of so many steps from x, or undefined if it exits sooner. Negative steps need a cycle. */
export function advance(reader: LogReader, x: Int, steps: Int): Word | undefined {
  const { index } = reader;
  const { latestOrbit, latestStretch } = index;
  if (steps === 0) return { factors: [] };
  const [known, whole] = x === latestOrbit?.[0].x ? latestOrbit : [];
  if (steps === whole?.steps) return whole;
  if (x === latestStretch?.x && steps === latestStretch.steps) return latestStretch;
  const walk = steps > 0 ? walkFrom(reader, x, steps, known) : walkBack(reader, x, steps);
  if (walk.remaining !== 0) return undefined;
  walk.steps = steps;
  index.latestStretch = walk;
  return walk;
}

/** The least number of steps from x to y, if there is one. */
export function stepsBetween(reader: LogReader, x: Int, y: Int): Int | undefined {
  const [from, whole] = remembered(reader, x);
  const to = walkFrom(reader, y);
  // If they share an orbit, both walks end at one point of it: its exit, or the foot of its tower.
  if (from.cycle?.foot !== to.cycle?.foot || from.offset !== to.offset) return undefined;
  if (!from.cycle && endOf(reader, from) !== endOf(reader, to)) return undefined;
  const lead = subtract(stepsOf(reader, from), stepsOf(reader, to));
  return lead >= 0 ? lead : from.cycle && add(lead, stepsOf(reader, whole));
}

function remembered(reader: LogReader, x: Int, find = walkFrom): WholeOrbit {
  const { index } = reader;
  if (index.latestOrbit?.[0].x !== x) {
    const walk = find(reader, x);
    index.latestOrbit = [walk, walk.cycle ? { factors: [{ ...walk.cycle, times: 1 }] } : walk];
  }
  return index.latestOrbit;
}

/** Whole laps backwards, then the difference forwards. */
function walkBack(reader: LogReader, x: Int, steps: Int): Walk {
  const [known, whole] = remembered(reader, x);
  const period = stepsOf(reader, whole);
  const times = subtract(-1, quotient(subtract(-1, steps), period));
  const walk = walkFrom(reader, x, subtract(steps, multiply(times, period)), known);
  walk.cycle = { ...(known.cycle as Factor), times };
  return walk;
}
