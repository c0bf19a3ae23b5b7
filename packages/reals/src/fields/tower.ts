import { CosineRing } from "./cosine-ring.js";
import { cosineValues } from "./cosine-values.js";
import { type FieldExtension, multiplyOver, nestedRadical, radical } from "./extension.js";
import { type PolynomialRoot, rootExtension, rootKey } from "./polynomial-root.js";
import { Recent } from "./recent.js";
import { type IntVector, padded, zeros } from "./vector.js";

/** What is adjoined to the rationals to make a field. */
export interface Generators {
  /** The field holds cos(pi / order). */
  readonly order: number;
  /** It holds their square roots, and no product of these lies in the field of the cosine. */
  readonly radicands: readonly bigint[];
  /** It holds this root, whose polynomial is irreducible over the cosines and those square roots. */
  readonly root?: PolynomialRoot | undefined;
  /** It holds their square roots. Each is a positive vector of the field of all before it, and no square there. */
  readonly nested?: readonly IntVector[] | undefined;
}

export function keyOf({ order, radicands, root, nested = [] }: Generators): string {
  const vectors = [radicands, ...nested].map((vector) => vector.map((value) => value.toString(32)));
  return `${order} ${vectors.join(";")} ${rootKey(root)}`;
}

/** Up to this degree, products are quickest from a table. */
const TABLE_UP_TO = 8;
const towers = /* @__PURE__ */ new Recent<string, FieldTower>(256);
const cosineRings = /* @__PURE__ */ new Recent<number, CosineRing>(256);

export function cosineRing(order: number): CosineRing {
  return cosineRings.get(order, () => new CosineRing(order));
}

/** Basis element i times basis element j has `times` of basis element k, for each of the terms. */
interface TableEntry {
  readonly i: number;
  readonly j: number;
  readonly terms: readonly { readonly k: number; readonly times: bigint }[];
}

/**
 * A real number field: a field of cosines, with one extension on top of another. A basis element is
 * one of the cosines' times a power of each adjoined number; the cosine varies fastest.
 *
 * Its only public data are its generators and degree, so a structured clone describes it whole.
 */
export class FieldTower implements Generators {
  readonly order: number;
  readonly radicands: readonly bigint[];
  readonly root: PolynomialRoot | undefined;
  readonly nested: readonly IntVector[];
  readonly degree: number;
  readonly #cosines: CosineRing;
  readonly #extensions: readonly FieldExtension[];
  #below: FieldTower | undefined;
  #table: TableEntry[] | undefined;
  #doubles: Float64Array | undefined;
  #values: Map<number, IntVector> | undefined;

  /** The caller vouches that the generators are independent. */
  static of(generators: Generators): FieldTower {
    return towers.get(keyOf(generators), () => new FieldTower(generators));
  }

  private constructor({ order, radicands, root, nested = [] }: Generators) {
    this.order = order;
    this.radicands = [...radicands];
    this.#cosines = cosineRing(order);
    this.root = root && { polynomial: [...root.polynomial], index: root.index };
    this.nested = nested.map((vector) => [...vector]);
    this.#extensions =
      nested.length > 0
        ? [...this.below.extensions, nestedRadical(this.below, this.topRadicand)]
        : [...radicands.map(radical), ...(root ? [rootExtension(root)] : [])];
    this.degree = this.#extensions.reduce(
      (degree, { polynomial }) => degree * (polynomial.length - 1),
      this.#cosines.degree,
    );
  }

  get cosines(): CosineRing {
    return this.#cosines;
  }

  get extensions(): readonly FieldExtension[] {
    return this.#extensions;
  }

  /** The field without the last extension. Its basis is the start of this one's. */
  get below(): FieldTower {
    const { order, radicands, root, nested } = this;
    this.#below ??= FieldTower.of(
      nested.length > 0
        ? { order, radicands, root, nested: nested.slice(0, -1) }
        : { order, radicands: root ? radicands : radicands.slice(0, -1) },
    );
    return this.#below;
  }

  /** The vector of the field below whose square root is the last extension, which must be a square root. */
  get topRadicand(): IntVector {
    return this.nested.at(-1) ?? padded(this.radicands.slice(-1), this.below.degree);
  }

  /** No conjugate of a basis element exceeds 2^this in size. */
  get conjugateBits(): number {
    const ofCosines = this.#cosines.degree > 1 ? 1 : 0;
    return this.#extensions.reduce(
      (bits, { polynomial, rootBits }) => bits + (polynomial.length - 2) * rootBits,
      ofCosines,
    );
  }

  /** The vector of one basis element. */
  unit(index: number): bigint[] {
    return padded([1n], this.degree, index);
  }

  multiply(a: IntVector, b: IntVector): bigint[] {
    if (this.degree > TABLE_UP_TO) return this.multiplyAt(this.#extensions.length, a, b);
    this.#table ??= this.#tabulate();
    const product = zeros(this.degree);
    for (const { i, j, terms } of this.#table) {
      const both = i === j ? a[i] * b[i] : a[i] * b[j] + a[j] * b[i];
      if (both === 0n) continue;
      for (const { k, times } of terms) product[k] += times === 1n ? both : times * both;
    }
    return product;
  }

  /** A product in the subfield that has only the first `height` extensions. */
  multiplyAt(height: number, a: IntVector, b: IntVector): bigint[] {
    if (height === 0) return this.#cosines.multiply(a, b);
    return multiplyOver(this.#extensions[height - 1], a, b, (x, y) => this.multiplyAt(height - 1, x, y));
  }

  /** The basis, each within 2^-52 (1 + its size). */
  get doubles(): Float64Array {
    this.#doubles ??= Float64Array.from(this.values(64), (value) => Number(value) / 2 ** 64);
    return this.#doubles;
  }

  /** The basis times 2^bits, each within 2. They are kept, so callers ask for few precisions. */
  values(bits: number): IntVector {
    this.#values ??= new Map();
    const values = this.#values.get(bits) ?? this.#evaluate(bits);
    this.#values.set(bits, values);
    return values;
  }

  #evaluate(bits: number): IntVector {
    // A value has fewer than 2^12 factors, each within 2, and the others magnify that by at most 2^conjugateBits.
    const guard = this.conjugateBits + 16;
    const scale = BigInt(bits + guard);
    const values = cosineValues(this.order, this.#cosines.degree, bits + guard);
    for (const extension of this.#extensions) {
      const factor = extension.approximate(bits + guard);
      const count = values.length * (extension.polynomial.length - 2);
      for (let i = 0; i < count; i++) values.push((values[i] * factor) >> scale);
    }
    return values.map((value) => value >> BigInt(guard));
  }

  #tabulate(): TableEntry[] {
    const table: TableEntry[] = [];
    for (let i = 0; i < this.degree; i++) {
      for (let j = i; j < this.degree; j++) {
        const product = this.multiplyAt(this.#extensions.length, this.unit(i), this.unit(j));
        table.push({
          i,
          j,
          terms: product.map((times, k) => ({ k, times })).filter(({ times }) => times !== 0n),
        });
      }
    }
    return table;
  }
}

export const RATIONALS: FieldTower = /* @__PURE__ */ FieldTower.of({ order: 1, radicands: [] });
