import { bitLength } from "./bigint.js";
import { add, type Int } from "./int.js";
import { pooled } from "./pool.js";

/** A list of integers of fixed length. */
export interface Column {
  readonly length: number;
  [index: number]: Int;
}

/** Zeros, with room for magnitudes of `bits` bits. Doubles are stored flat, out of the collector's way. */
export function column(count: number, bits: number): Column {
  return bits <= 53 ? pooled(Float64Array, count) : new Array<Int>(count).fill(0);
}

export function total(values: ArrayLike<Int>): Int {
  let sum: Int = 0;
  for (let i = 0; i < values.length; i++) sum = add(sum, values[i]);
  return sum;
}

/** The bits of the largest magnitude. */
export function widestOf(values: ArrayLike<Int>): number {
  // Starting from one of the values spares comparing bigints with a number, which is slow.
  let least = values.length > 0 ? values[0] : 0;
  let most = least;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value > most) most = value;
    else if (value < least) least = value;
  }
  return Math.max(bitLength(least), bitLength(most));
}
