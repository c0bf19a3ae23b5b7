import { bitLength, type Int } from "@mirror-maze/integers";
import type { IntegerVector, Packed } from "./vector.js";

export const DOUBLE_BITS = 53;

/** Safe integers, one double each. */
export class DoubleVector implements IntegerVector {
  readonly capacity = DOUBLE_BITS;
  readonly divisionCost = 24;
  readonly count: number;
  readonly bytes: number;
  readonly #values: Float64Array;

  constructor(values: Float64Array) {
    this.count = values.length;
    this.bytes = values.byteLength;
    this.#values = values;
  }

  get packed(): Packed {
    const { count } = this;
    const values = this.#values;
    return {
      words: new Int32Array(values.buffer, values.byteOffset, 2 * count),
      rowBytes: 0,
      over: (words) => new DoubleVector(new Float64Array(words.buffer, words.byteOffset, count)),
    };
  }

  get(index: number): Int {
    return this.#values[index];
  }

  set(index: number, value: Int): void {
    this.#values[index] = value as number;
  }

  add(to: number, a: number, b: number): void {
    const values = this.#values;
    values[to] = values[a] + values[b];
  }

  subtract(to: number, a: number, b: number): void {
    const values = this.#values;
    values[to] = values[a] - values[b];
  }

  compare(a: number, b: number): number {
    return this.#values[a] - this.#values[b];
  }

  bitsInUse(): number {
    const values = this.#values;
    let most = 0;
    for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i];
    return bitLength(most);
  }

  extended(count: number): IntegerVector {
    const copy = new DoubleVector(new Float64Array(count));
    copy.#values.set(this.#values);
    return copy;
  }
}
