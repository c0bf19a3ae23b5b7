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
  readonly words: Int32Array;
  readonly #values: Float64Array;

  constructor(words: Int32Array) {
    this.count = words.length >> 1;
    this.bytes = 8 * this.count;
    this.words = words;
    this.#values = new Float64Array(words.buffer, words.byteOffset, this.count);
  }

  over(words: Int32Array): IntegerVector {
    return new DoubleVector(words);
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

  /** No store is narrower, so a closer bound would change nothing. */
  bitsInUse(): number {
    return DOUBLE_BITS;
  }

  extended(count: number): IntegerVector {
    return this.over(copyOf(Int32Array, this.words, 2 * count));
  }
}
