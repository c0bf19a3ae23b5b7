import type { Int } from "@mirror-maze/integers";

/** A vector's flat storage, which WebAssembly can work on. */
export interface Packed {
  readonly words: Int32Array;
  /** The bytes of a row of limbs, or 0 for doubles. */
  readonly rowBytes: number;
  /** A vector of the same shape, stored in other words. */
  over(words: Int32Array): IntegerVector;
}

/**
 * A fixed number of exact integers, updated in place. The induction is written once against this
 * interface, and the caller proves that every value fits the bits that the vector was made for.
 */
export interface IntegerVector {
  readonly count: number;
  /** Magnitudes of this many bits fit. */
  readonly capacity: number;
  /** About how much memory it takes. */
  readonly bytes: number;
  /** About how many subtractions cost as much as dividing by way of `get` and `set`. */
  readonly divisionCost: number;
  readonly packed: Packed | undefined;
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
