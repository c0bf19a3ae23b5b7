import { lcm } from "@mirror-maze/integers";
import { NumberField, Real } from "@mirror-maze/reals";
import { RationalSpan } from "./rational-span.js";

interface Coordinates {
  /** The vector space over the rationals in whose basis the numbers are written. */
  readonly space: NumberField | RationalSpan;
  readonly vectors: readonly (readonly bigint[])[];
  readonly denominator: bigint;
}

/**
 * Numbers as integer vectors in one basis, over one denominator, so that sums need no fractions. The basis is their
 * field's. If that is too large it is their span's, which is found only when it is asked for.
 */
export class CoordinateTable implements Coordinates {
  readonly #numbers: readonly Real[];
  #coordinates: Coordinates | undefined;
  readonly #hasField: boolean;

  constructor(numbers: readonly Real[]) {
    const field = numbers.some((number) => number.isSparse) ? undefined : NumberField.tryContaining(numbers);
    this.#numbers = numbers;
    this.#hasField = field !== undefined;
    this.#coordinates = field && inField(field, numbers);
  }

  get space(): NumberField | RationalSpan {
    return this.#found.space;
  }

  get vectors(): readonly (readonly bigint[])[] {
    return this.#found.vectors;
  }

  get denominator(): bigint {
    return this.#found.denominator;
  }

  /** How many coordinates each number has. */
  get dimension(): number {
    return this.space.degree;
  }

  /** The sum of the numbers, each taken so many times. */
  sum(counts: readonly bigint[]): Real {
    if (!this.#hasField) return Real.dot(counts, this.#numbers);
    const total = new Array<bigint>(this.space.degree).fill(0n);
    for (const [i, vector] of this.vectors.entries()) {
      if (counts[i] === 0n) continue;
      for (let k = 0; k < total.length; k++) if (vector[k] !== 0n) total[k] += counts[i] * vector[k];
    }
    return this.space.element(total, this.denominator);
  }

  get #found(): Coordinates {
    if (this.#coordinates) return this.#coordinates;
    const span = new RationalSpan(this.#numbers);
    this.#coordinates = { space: span, vectors: span.vectors, denominator: 1n };
    return this.#coordinates;
  }
}

function inField(field: NumberField, numbers: readonly Real[]): Coordinates {
  const fractions = numbers.map((number) => field.coordinates(number));
  const common = fractions.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  const vectors = fractions.map(({ numerators, denominator }) => {
    const factor = common / denominator;
    return numerators.map((numerator) => numerator * factor);
  });
  return { space: field, vectors, denominator: common };
}

/** The sum of a[i] x b[i]. */
export function inner(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, entry, i) => sum + entry * b[i], 0n);
}
