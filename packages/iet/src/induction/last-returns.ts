import { pooled, shortGcd } from "@mirror-maze/integers";
import { DOUBLE_BITS } from "../vectors/double-vector.js";
import type { BasePoint } from "./completion.js";
import type { Log } from "./log.js";
import type { LogReader } from "./reader.js";
import { ReturnMap } from "./return-map.js";
import { descend } from "./walk.js";
import type { Walk } from "./word.js";

/*
 * The induction takes a step or two for each label to halve the range, and so to halve the returns that an orbit has
 * yet to make before it exits. Once those are fewer than the labels, it is quicker to make them one by one. That spares
 * the last log2(labels) bits of the induction, which with many short pieces is most of it.
 */

/** An orbit that outlasts this many returns for each label is left to the induction. */
const MOST_RETURNS = 4;
const SAMPLES = 32;

/**
 * Guesses, from a sample of the lengths, whether the orbit of a point exits within one return for each label. The
 * point moves by multiples of the lengths' common divisor. If it starts at such a multiple, it expects as many returns
 * as there are multiples in the range for each exit.
 */
export function isExitNear({ induction: { labels, lengths }, exits }: Log, { offset }: BasePoint): boolean {
  if (lengths.capacity !== DOUBLE_BITS) return false;
  let sum = 0;
  let count = 0;
  let unit = 0;
  for (let label = 0; label < labels; label += Math.ceil(labels / SAMPLES)) {
    const length = lengths.get(label) as number;
    if (length === 0) continue;
    sum += length;
    count++;
    unit = shortGcd(length, unit);
  }
  return count > 0 && (offset as number) % unit === 0 && sum / count / unit <= exits.count;
}

/**
 * Makes the returns of a walk that has read the whole log so far. If it soon comes to a tower that holds an exit, the
 * result is a copy of the walk that goes up to that exit. It has one factor for each label met, in no order.
 */
export function returnUntilExit(reader: LogReader, walk: Walk): Walk | undefined {
  const point = walk.point as BasePoint;
  const { batches, induction, exits } = reader.log;
  const batch = batches[batches.length - 1];
  const before = batch.count;
  const map = new ReturnMap(induction);
  const { intervals, starts, shifts } = map;
  if (!Number.isSafeInteger(map.size) || point.offset === 0) return undefined;
  const returns = pooled(Int32Array, induction.labels);
  let rank = map.ranks[point.base];
  const first = starts[rank] + (point.offset as number);
  let position = first;
  // Invariant: the position lies strictly inside the interval of that rank, whose tower has been counted.
  for (let left = MOST_RETURNS * induction.labels; left > 0; left--) {
    position += shifts[rank];
    rank = map.rankAt(position);
    const base = intervals[rank];
    const onLeftEdge = position === starts[rank];
    if (exits.within(batch, before, base, onLeftEdge)) {
      const whole = { ...walk, factors: walk.factors.slice() };
      for (let label = 0; label < returns.length; label++) {
        if (returns[label] > 0) whole.factors.push({ batch, before, base: 2 * label, times: returns[label] });
      }
      descend(reader, whole, batch, before, base, onLeftEdge);
      return whole;
    }
    // A cycle, and an orbit along an edge that is no exit, are left to the induction too.
    if (onLeftEdge || position === first) break;
    returns[base >> 1]++;
  }
  return undefined;
}
