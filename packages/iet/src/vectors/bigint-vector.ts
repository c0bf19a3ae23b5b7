import { type Int, narrow, widestOf } from "@mirror-maze/integers";
import { integerBytes } from "../memory.js";
import type { IntegerVector } from "./vector.js";

/** Plain bigints: slower to add than limbs, but they need no converting to be divided or read. */
export class BigIntVector implements IntegerVector {
  readonly capacity = Number.POSITIVE_INFINITY;
  readonly divisionCost = 4;
  readonly count: number;
  readonly bytes: number;
  readonly #bits: number;
  readonly #values: bigint[];

  constructor(count: number, bits: number) {
    this.count = count;
    this.#bits = bits;
    this.bytes = count * integerBytes(bits);
    this.#values = new Array<bigint>(count).fill(0n);
  }

  get(index: number): Int {
    return narrow(this.#values[index]);
  }

  set(index: number, value: Int): void {
    this.#values[index] = BigInt(value);
  }

  add(to: number, a: number, b: number): void {
    this.#values[to] = this.#values[a] + this.#values[b];
  }

  subtract(to: number, a: number, b: number): void {
    this.#values[to] = this.#values[a] - this.#values[b];
  }

  compare(a: number, b: number): number {
    return this.#values[a] > this.#values[b] ? 1 : this.#values[a] < this.#values[b] ? -1 : 0;
  }

  bitsInUse(): number {
    return widestOf(this.#values);
  }

  extended(count: number): IntegerVector {
    const copy = new BigIntVector(count, this.#bits);
    for (let i = 0; i < this.count; i++) copy.#values[i] = this.#values[i];
    return copy;
  }
}
