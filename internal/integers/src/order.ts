import { widestOf } from "./column.js";
import type { Int } from "./int.js";
import { pooled } from "./pool.js";

/** The first index in [from, to) that passes a test which fails and then passes; `to` if none does. */
export function firstWhere(from: number, to: number, passes: (index: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** How many of the rising `values` in [from, to) are at most `limit`, plus `from`. */
export function countAtMost<T extends Int>(
  values: ArrayLike<T>,
  limit: T,
  from = 0,
  to = values.length,
): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] <= limit) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * The indices of `values` by rising value; equal values keep their order.
 *
 * A filter with an exact fallback: values are dealt into buckets by a rounded key that never falls as the
 * value rises, and are compared exactly only where their keys are equal.
 */
export function sortedOrder(values: ArrayLike<Int>): Int32Array {
  const count = values.length;
  const keys = values instanceof Float64Array ? values : keysOf(values);
  const order = pooled(Int32Array, count);
  let least = keys[0];
  let most = least;
  for (let i = 1; i < count; i++) {
    if (keys[i] < least) least = keys[i];
    if (keys[i] > most) most = keys[i];
  }
  const scale = count / (most - least + 1);
  // Rounding may bring the greatest key to bucket `count`. ends[bucket] is at first where that bucket begins.
  const ends = pooled(Int32Array, count + 2);
  for (let i = 0; i < count; i++) ends[(((keys[i] - least) * scale) | 0) + 1]++;
  const crowds: number[] = [];
  for (let bucket = 0; bucket <= count; bucket++) {
    if (ends[bucket + 1] > INSERTION_SORT_UP_TO) crowds.push(bucket);
    ends[bucket + 1] += ends[bucket];
  }
  for (let i = 0; i < count; i++) order[ends[((keys[i] - least) * scale) | 0]++] = i;
  const exceeds = (a: number, b: number): boolean =>
    keys[a] > keys[b] || (keys[a] === keys[b] && values[a] > values[b]);
  for (const bucket of crowds) {
    const from = bucket === 0 ? 0 : ends[bucket - 1];
    const crowd = Array.from(order.subarray(from, ends[bucket]));
    order.set(
      crowd.sort((a, b) => (exceeds(a, b) ? 1 : exceeds(b, a) ? -1 : 0)),
      from,
    );
  }
  // One insertion sort serves all the other buckets: nothing moves out of its own.
  for (let i = 1; i < count; i++) {
    const index = order[i];
    let at = i;
    for (; at > 0 && exceeds(order[at - 1], index); at--) order[at] = order[at - 1];
    order[at] = index;
  }
  return order;
}

const INSERTION_SORT_UP_TO = 24;

function keysOf(values: ArrayLike<Int>): Float64Array {
  // Doubles overflow at 2^1024, so wider values drop their low bits first.
  const excess = widestOf(values) - 1000;
  const shift = BigInt(excess + 900);
  const keys = pooled(Float64Array, values.length);
  for (let i = 0; i < keys.length; i++) keys[i] = Number(excess > 0 ? BigInt(values[i]) >> shift : values[i]);
  return keys;
}

/** For each value, how many distinct values are smaller. Ranks compare as the values do. */
export function ranks(values: ArrayLike<Int>, order: Int32Array = sortedOrder(values)): Int32Array {
  const result = pooled(Int32Array, values.length);
  for (let i = 1, rank = 0; i < order.length; i++) {
    if (values[order[i]] !== values[order[i - 1]]) rank++;
    result[order[i]] = rank;
  }
  return result;
}
