import { gcd, type Int, pooled } from "@mirror-maze/integers";
import type { Strand } from "../induction/climb.js";
import { follow } from "../induction/query.js";
import type { RauzyInduction } from "../induction/rauzy.js";
import type { LogReader } from "../induction/reader.js";
import { climb, descend, startWalk, type Walk } from "../induction/walk.js";
import { DOUBLE_BITS } from "../vectors/double-vector.js";
import { ReturnMap } from "./return-map.js";

/*
 * The induction takes a step or two for each label to halve the range, and so to halve the returns that an orbit
 * has yet to make. Once those are fewer than the labels, it is quicker to make them one by one. That spares the
 * last log2(labels) bits of the induction, which in a large involution of short lengths is most of it.
 *
 * The word that comes of it has a factor for each tower, in no order. It serves sums along the whole orbit. For any
 * other question the walk that was paused must be finished first.
 */

/** An orbit that outlasts this many returns for each label goes back to the induction. */
const MOST_RETURNS = 4;
const SAMPLES = 32;

interface ShortcutWalk extends Walk {
  /** The walk as it was when the shortcut began. */
  readonly paused?: Walk;
}

/** Makes the orbit of x the latest one, as `follow` does, and takes the shortcut to its exit if it can. */
export function followByShortcut(reader: LogReader, x: Int): void {
  if (reader.index.latestOrbit?.[0].x !== x) resume(reader);
  follow(reader, x, () => {
    const { batches, induction } = reader.log;
    const walk = startWalk(reader, x);
    let isPaused = false;
    climb(reader, walk, () => {
      // With an index, each of the shortcut's many factors would be looked up.
      isPaused =
        reader.limit === 0 && walk.climbed === batches.length && isExitNear(induction, walk.strand as Strand);
      return isPaused;
    });
    return isPaused ? (stepToExit(reader, walk) ?? climb(reader, walk)) : walk;
  });
}

/** If the latest orbit came by a shortcut, finishes its walk, unless the question is for that very orbit. */
export function resume(reader: LogReader, x?: Int, steps?: Int): void {
  const { index, limit } = reader;
  const latest: ShortcutWalk | undefined = index.latestOrbit?.[0];
  const paused = latest?.paused;
  if (!paused || (x === latest.x && steps === latest.steps)) return;
  // A report may throw, or ask another question, so nothing half done is left in the index.
  index.latestOrbit = undefined;
  follow(reader, paused.x, () => climb(reader, paused));
  reader.limit = limit;
}

/**
 * A guess from a sample of the lengths. Their common divisor is the unit that the strand's offset moves by, and of
 * each tower's offsets one is an exit.
 */
function isExitNear({ labels, lengths }: RauzyInduction, { offset }: Strand): boolean {
  if (lengths.capacity !== DOUBLE_BITS) return false;
  let sum = 0;
  let count = 0;
  let unit = 0;
  for (let label = 0; label < labels; label += Math.ceil(labels / SAMPLES)) {
    const length = lengths.get(label) as number;
    if (length === 0) continue;
    sum += length;
    count++;
    if (length % unit !== 0) unit = Number(gcd(BigInt(unit), BigInt(length)));
  }
  return (offset as number) % unit === 0 && sum <= count * unit * labels;
}

/** The whole of a walk that is at the end of the log, if its strand soon returns into a tower that holds an exit. */
function stepToExit(reader: LogReader, walk: Walk): ShortcutWalk | undefined {
  const strand = walk.strand as Strand;
  const { batches, induction, exits } = reader.log;
  const batch = batches[batches.length - 1];
  const map = new ReturnMap(induction);
  const { feet, starts, shifts } = map;
  if (!Number.isSafeInteger(map.size) || strand.offset === 0) return undefined;
  const before = batch.count;
  const returns = pooled(Int32Array, induction.labels);
  let rank = map.ranks[strand.foot];
  let position = starts[rank] + (strand.offset as number);
  const home = position;
  // Invariant: the position lies strictly inside the end of that rank, and its tower is accounted for.
  for (let left = MOST_RETURNS * induction.labels; left > 0; left--) {
    position += shifts[rank];
    rank = map.rankAt(position);
    const foot = feet[rank];
    const leftmost = position === starts[rank];
    if (exits.within(batch, before, foot, leftmost)) {
      const whole = { ...walk, factors: walk.factors.slice(), paused: walk };
      for (let label = 0; label < returns.length; label++) {
        if (returns[label] > 0) whole.factors.push({ batch, before, foot: 2 * label, times: returns[label] });
      }
      descend(reader, whole, batch, before, foot, leftmost);
      return whole;
    }
    if (leftmost || position === home) break;
    returns[foot >> 1]++;
  }
  return undefined;
}
