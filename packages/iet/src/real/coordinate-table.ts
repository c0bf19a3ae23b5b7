import { gcd } from "@mirror-maze/integers";
import { NumberField, type Real } from "@mirror-maze/reals";

/** Numbers as integer vectors in one field's basis, over one denominator, so that sums need no fractions. */
export class CoordinateTable {
  readonly field: NumberField;
  readonly vectors: readonly (readonly bigint[])[];
  readonly denominator: bigint;

  constructor(numbers: readonly Real[]) {
    this.field = NumberField.containing(numbers);
    const fractions = numbers.map((number) => this.field.coordinates(number));
    let common = 1n;
    for (const { denominator } of fractions) {
      if (common % denominator !== 0n) common *= denominator / gcd(common, denominator);
    }
    this.denominator = common;
    this.vectors = fractions.map(({ numerators, denominator }) => {
      const factor = common / denominator;
      return numerators.map((numerator) => numerator * factor);
    });
  }

  /** How many coordinates each number has. */
  get dimension(): number {
    return this.field.degree;
  }

  /** The sum of the numbers, each taken so many times. */
  sum(counts: readonly bigint[]): Real {
    const total = new Array<bigint>(this.field.degree).fill(0n);
    for (const [i, vector] of this.vectors.entries()) {
      if (counts[i] === 0n) continue;
      for (let k = 0; k < total.length; k++) if (vector[k] !== 0n) total[k] += counts[i] * vector[k];
    }
    return this.field.element(total, this.denominator);
  }
}

/** The sum of a[i] x b[i]. */
export function inner(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, entry, i) => sum + entry * b[i], 0n);
}
