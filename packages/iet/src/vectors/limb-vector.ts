import { bitLength, copyOf, type Int, pooled } from "@mirror-maze/integers";
import { combineRows, LIMB_BITS, readRow, signed, writeRow } from "./limbs.js";
import type { FlatVector, IntegerVector, RowCombiner } from "./vector.js";

/** Rows are whole SIMD registers of four limbs. */
export const LANE_BITS = 4 * LIMB_BITS;

/** Wide integers as rows of limbs, so that arithmetic allocates nothing and can use SIMD. */
export class LimbVector implements FlatVector {
  readonly count: number;
  readonly capacity: number;
  readonly bytes: number;
  readonly divisionCost: number;
  readonly width: number;
  readonly words: Int32Array;
  readonly #combine: RowCombiner;

  constructor(count: number, capacity: number, words?: Int32Array, combine?: RowCombiner) {
    this.count = count;
    this.capacity = capacity;
    this.width = (capacity / LIMB_BITS) | 0;
    this.divisionCost = Math.min(16 * this.width, 512);
    this.words = words ?? pooled(Int32Array, count * this.width);
    this.bytes = this.words.byteLength;
    this.#combine = combine ?? ((to, a, b, sign) => combineRows(this.words, this.width, to, a, b, sign));
  }

  over(words: Int32Array, combine: RowCombiner): IntegerVector {
    return new LimbVector(this.count, this.capacity, words, combine);
  }

  get(index: number): Int {
    return readRow(this.words, index * this.width, (index + 1) * this.width);
  }

  set(index: number, value: Int): void {
    writeRow(this.words, index * this.width, (index + 1) * this.width, value);
  }

  add(to: number, a: number, b: number): void {
    this.#combine(to, a, b, 1);
  }

  subtract(to: number, a: number, b: number): void {
    this.#combine(to, a, b, -1);
  }

  compare(a: number, b: number): number {
    const { words: limbs, width } = this;
    const first = a * width;
    let i = first + width - 1;
    let j = b * width + width - 1;
    // All the lower limbs together differ by less than 2 in this limb's units.
    let lead = signed(limbs[i]) - signed(limbs[j]);
    while (i > first && Math.abs(lead) < 2) lead = (lead << LIMB_BITS) + limbs[--i] - limbs[--j];
    return lead;
  }

  bitsInUse(): number {
    const { words: limbs, width } = this;
    // Invariant: every row so far is below (most + 2) x 2^(28 limb).
    let limb = 0;
    let most = 0;
    for (let first = 0; first < limbs.length; first += width) {
      let k = width - 1;
      let lead = signed(limbs[first + k]);
      while (k > limb && lead < 2) lead = (lead << LIMB_BITS) + limbs[first + --k];
      if (k > limb || lead > most) most = lead;
      limb = k;
    }
    return limb * LIMB_BITS + bitLength(most + 1);
  }

  extended(count: number): IntegerVector {
    return new LimbVector(count, this.capacity, copyOf(Int32Array, this.words, count * this.width));
  }

  /** A copy with rows of another width. No value may be negative. */
  withCapacity(capacity: number): IntegerVector {
    const { words: limbs, width } = this;
    const copy = new LimbVector(this.count, capacity);
    const last = Math.min(width, copy.width) - 1;
    for (let from = 0, to = 0; from < limbs.length; from += width, to += copy.width) {
      for (let k = 0; k < last; k++) copy.words[to + k] = limbs[from + k];
      copy.words[to + last] = signed(limbs[from + last]);
    }
    return copy;
  }
}
