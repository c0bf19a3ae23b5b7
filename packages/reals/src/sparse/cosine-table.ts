import { bitLength, type Int, subtract, widen } from "@mirror-maze/integers";
import { cosineBySeries } from "./cosine-series.js";
import { remainder } from "./multiples.js";

/** A multiple is split at this digit, so a few hundred series serve all the angles of an order like 90,000. */
const DIGIT = 256;
/** At a higher precision few cosines are wanted, and one series is cheaper than the four of a split. */
const SPLIT_UP_TO = 2 ** 14;
const GUARD_BITS = 8;
/** All the tables together keep about 32 MB. When they are full, they start afresh. */
const MOST_BITS_KEPT = 2 ** 28;
const BITS_AN_ENTRY = 512;

/** The cosines of one order at one precision, each worked out when first wanted. No value depends on what is kept. */
class CosineTable {
  readonly #order: Int;
  readonly #precision: number;
  readonly #entryBits: number;
  readonly #values = new Map<Int, bigint>();
  readonly #rotations = new Map<Int, readonly [cos: bigint, sin: bigint]>();

  constructor(order: Int, precision: number) {
    this.#order = order;
    this.#precision = precision;
    this.#entryBits = precision + bitLength(order) + BITS_AN_ENTRY;
    this.#values.set(0, 1n << BigInt(precision));
    keep(4 * this.#entryBits);
  }

  /** c(k) at an acute angle, or 1 for the multiple 0, times 2^precision and within 2. */
  at(k: Int): bigint {
    let value = this.#values.get(k);
    if (value === undefined) {
      value = this.#evaluate(k);
      this.#values.set(k, value);
      keep(this.#entryBits);
    }
    return value;
  }

  #evaluate(k: Int): bigint {
    if (this.#precision > SPLIT_UP_TO)
      return cosineBySeries(widen(k), widen(this.#order), this.#precision + 1);
    const low = remainder(k, DIGIT);
    const [[cosA, sinA], [cosB, sinB]] = [this.#rotation(low), this.#rotation(subtract(k, low))];
    return (cosA * cosB - sinA * sinB) >> BigInt(this.#precision + 2 * GUARD_BITS - 1);
  }

  #rotation(multiple: Int): readonly [cos: bigint, sin: bigint] {
    let rotation = this.#rotations.get(multiple);
    if (rotation === undefined) {
      const [k, order, bits] = [widen(multiple), widen(this.#order), this.#precision + GUARD_BITS];
      rotation = [cosineBySeries(k, order, bits), cosineBySeries(order - 2n * k, 2n * order, bits)];
      this.#rotations.set(multiple, rotation);
      keep(2 * this.#entryBits);
    }
    return rotation;
  }
}

const tables = /* @__PURE__ */ new Map<Int, Map<number, CosineTable>>();
let bitsKept = 0;

export function cosineTable(order: Int, precision: number): CosineTable {
  const known = tables.get(order)?.get(precision);
  if (known) return known;
  const table = new CosineTable(order, precision);
  tables.set(order, (tables.get(order) ?? new Map()).set(precision, table));
  return table;
}

function keep(bits: number): void {
  bitsKept += bits;
  if (bitsKept <= MOST_BITS_KEPT) return;
  tables.clear();
  bitsKept = 0;
}
