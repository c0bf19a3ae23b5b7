import type { Int } from "@mirror-maze/integers";

/**
 * A fixed number of exact integers, updated in place. The induction is written once against this interface. A vector
 * does not check for overflow: whoever makes one must prove that every value fits the bits that were asked for.
 */
export interface IntegerVector {
  readonly count: number;
  /** The bits that a value is stored in. */
  readonly capacity: number;
  /** An upper estimate of the memory that it takes. */
  readonly bytes: number;
  /** About how many steps of the induction take as long as one division, with its calls of `get` and `set`. */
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

/** Stores value a + sign x value b at `to`, in a vector of limbs. The sign is 1 or -1. */
export type LimbAdder = (to: number, a: number, b: number, sign: number) => void;

/** A vector that lies in one typed array, so that it can be copied into the memory of WebAssembly. */
export interface FlatVector extends IntegerVector {
  readonly storage: Int32Array;
  /** The limbs of each value, or 0 for doubles. */
  readonly width: number;
  /** A vector of the same width over other storage. If it has limbs, `addLimbs` must add them there. */
  over(storage: Int32Array, addLimbs: LimbAdder): FlatVector;
}

export function isFlat(vector: IntegerVector): vector is FlatVector {
  return "storage" in vector;
}
