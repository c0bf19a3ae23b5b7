import type { Int } from "@mirror-maze/integers";

/**
 * A fixed number of exact integers, updated in place. The induction is written once against this
 * interface, and the caller proves that every value fits the bits that the vector was made for.
 */
export interface IntegerVector {
  readonly count: number;
  /** The bits that a value is stored in. */
  readonly capacity: number;
  /** An upper estimate of the memory that it takes. */
  readonly bytes: number;
  /** About how many steps of the induction cost as much as dividing by way of `get` and `set`. */
  readonly divisionCost: number;
  get(index: number): Int;
  set(index: number, value: Int): void;
  /** Stores value a + value b at `to`. */
  add(to: number, a: number, b: number): void;
  /** Stores value a - value b at `to`. */
  subtract(to: number, a: number, b: number): void;
  /** A number with the sign of value a - value b. */
  compare(a: number, b: number): number;
  /** A bound on the bits of the largest value. No value may be negative. */
  bitsInUse(): number;
  /** A copy with `count` values; the new ones are 0. */
  extended(count: number): IntegerVector;
}

/** Stores row a + sign x row b as row `to`. */
export type RowCombiner = (to: number, a: number, b: number, sign: number) => void;

/** A vector in flat storage, which WebAssembly can work on. */
export interface FlatVector extends IntegerVector {
  readonly words: Int32Array;
  /** The limbs in a row, or 0 for doubles. */
  readonly width: number;
  /** A vector of the same shape, stored in other words, where rows of limbs are added by `combine`. */
  over(words: Int32Array, combine: RowCombiner): IntegerVector;
}
