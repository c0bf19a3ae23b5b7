import { bitLength, copyOf, type Int, pooled } from "@mirror-maze/integers";
import { addLimbs, LIMB_BITS, readLimbs, signed, writeLimbs } from "./limbs.js";
import type { FlatVector, IntegerVector, LimbAdder } from "./vector.js";

/** A value takes a whole number of SIMD registers, of four limbs each. */
export const REGISTER_BITS = 4 * LIMB_BITS;

/** Wide integers, each as the same number of limbs, so that arithmetic allocates nothing and can use SIMD. */
export class LimbVector implements FlatVector {
  readonly count: number;
  readonly capacity: number;
  readonly bytes: number;
  readonly divisionCost: number;
  readonly width: number;
  readonly storage: Int32Array;
  readonly #adder: LimbAdder;

  constructor(count: number, capacity: number, storage?: Int32Array, adder?: LimbAdder) {
    this.count = count;
    this.capacity = capacity;
    this.width = (capacity / LIMB_BITS) | 0;
    this.divisionCost = Math.min(16 * this.width, 512);
    this.storage = storage ?? pooled(Int32Array, count * this.width);
    this.bytes = this.storage.byteLength;
    this.#adder = adder ?? ((to, a, b, sign) => addLimbs(this.storage, this.width, to, a, b, sign));
  }

  over(storage: Int32Array, adder: LimbAdder): FlatVector {
    return new LimbVector(storage.length / this.width, this.capacity, storage, adder);
  }

  get(index: number): Int {
    return readLimbs(this.storage, index * this.width, (index + 1) * this.width);
  }

  set(index: number, value: Int): void {
    writeLimbs(this.storage, index * this.width, (index + 1) * this.width, value);
  }

  add(to: number, a: number, b: number): void {
    this.#adder(to, a, b, 1);
  }

  subtract(to: number, a: number, b: number): void {
    this.#adder(to, a, b, -1);
  }

  compare(a: number, b: number): number {
    const { storage: limbs, width } = this;
    const first = a * width;
    let i = first + width - 1;
    let j = b * width + width - 1;
    // All the lower limbs together differ by less than 2 in this limb's units, so only -1, 0 and 1 leave a doubt.
    let difference = signed(limbs[i]) - signed(limbs[j]);
    while (i > first && Math.abs(difference) < 2) {
      difference = (difference << LIMB_BITS) + limbs[--i] - limbs[--j];
    }
    return difference;
  }

  bitsInUse(): number {
    const { storage: limbs, width } = this;
    // Invariant: every value so far is below (most + 2) x 2^(28 limb).
    let limb = 0;
    let most = 0;
    for (let first = 0; first < limbs.length; first += width) {
      let k = width - 1;
      let leading = signed(limbs[first + k]);
      while (k > limb && leading < 2) leading = (leading << LIMB_BITS) + limbs[first + --k];
      if (k > limb || leading > most) most = leading;
      limb = k;
    }
    return limb * LIMB_BITS + bitLength(most + 1);
  }

  extended(count: number): IntegerVector {
    return new LimbVector(count, this.capacity, copyOf(Int32Array, this.storage, count * this.width));
  }

  /** A copy with another number of limbs for each value. No value may be negative. */
  withCapacity(capacity: number): IntegerVector {
    const { storage: limbs, width } = this;
    const copy = new LimbVector(this.count, capacity);
    const last = Math.min(width, copy.width) - 1;
    for (let from = 0, to = 0; from < limbs.length; from += width, to += copy.width) {
      for (let k = 0; k < last; k++) copy.storage[to + k] = limbs[from + k];
      copy.storage[to + last] = signed(limbs[from + last]);
    }
    return copy;
  }
}
