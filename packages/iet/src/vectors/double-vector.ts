import { copyOf, type Int } from "@mirror-maze/integers";
import type { FlatVector, IntegerVector } from "./vector.js";

export const DOUBLE_BITS = 53;

/** Safe integers, one double each. */
export class DoubleVector implements FlatVector {
  readonly count: number;
  readonly capacity = DOUBLE_BITS;
  readonly bytes: number;
  readonly divisionCost = 24;
  readonly width = 0;
  readonly storage: Int32Array;
  readonly #values: Float64Array;

  constructor(storage: Int32Array) {
    this.count = storage.length >> 1;
    this.bytes = 8 * this.count;
    this.storage = storage;
    this.#values = new Float64Array(storage.buffer, storage.byteOffset, this.count);
  }

  over(storage: Int32Array): FlatVector {
    return new DoubleVector(storage);
  }

  get(index: number): Int {
    return this.#values[index];
  }

  set(index: number, value: Int): void {
    this.#values[index] = value as number;
  }

  add(to: number, a: number, b: number): void {
    this.#values[to] = this.#values[a] + this.#values[b];
  }

  subtract(to: number, a: number, b: number): void {
    this.#values[to] = this.#values[a] - this.#values[b];
  }

  compare(a: number, b: number): number {
    return this.#values[a] - this.#values[b];
  }

  /** No kind of vector is narrower than this one, so a closer bound would be of no use. */
  bitsInUse(): number {
    return DOUBLE_BITS;
  }

  extended(count: number): IntegerVector {
    return this.over(copyOf(Int32Array, this.storage, 2 * count));
  }
}
