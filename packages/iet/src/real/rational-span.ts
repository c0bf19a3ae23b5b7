import { gcd } from "@mirror-maze/integers";
import { Real, rationalCoordinates } from "@mirror-maze/reals";

/** A vector of the echelon form, and the number that it stands for. */
interface Row {
  readonly vector: readonly bigint[];
  /** Where its first entry that is not 0 stands. All later rows are 0 there. */
  readonly pivot: number;
  readonly value: Real;
}

/**
 * The rational combinations of some numbers. It stands in for a field that would be too large, as it has a basis of
 * only as many numbers as they need.
 */
export class RationalSpan {
  /** Independent over the rationals. */
  readonly basis: readonly Real[];
  /** The given numbers' coordinates in the basis, which are whole. */
  readonly vectors: readonly (readonly bigint[])[];

  constructor(numbers: readonly Real[]) {
    const vectors = rationalCoordinates(numbers);
    const rows: Row[] = [];
    for (const [i, vector] of vectors.entries()) {
      const row = reduced(vector, numbers[i], rows);
      if (row) rows.push(row);
    }
    // Once each row is 0 at all the others' pivots, a vector's entries at the pivots are its coordinates.
    for (let i = rows.length - 2; i >= 0; i--) {
      rows[i] = {
        ...(reduced(rows[i].vector, rows[i].value, rows.slice(i + 1)) as Row),
        pivot: rows[i].pivot,
      };
    }
    this.basis = rows.map(({ vector, pivot, value }) => value.divide(vector[pivot]));
    this.vectors = vectors.map((vector) => rows.map(({ pivot }) => vector[pivot]));
  }

  get degree(): number {
    return this.basis.length;
  }

  element(numerators: readonly bigint[], denominator: bigint): Real {
    return Real.dot(numerators, this.basis).divide(denominator);
  }
}

/** A vector less the multiples of the rows that make it 0 at their pivots, or undefined if nothing is left. */
function reduced(given: readonly bigint[], number: Real, rows: readonly Row[]): Row | undefined {
  let vector = given;
  // The number's arithmetic is put off, since most vectors come to nothing.
  let counts = [1n];
  const terms = [number];
  for (const row of rows) {
    if (vector[row.pivot] === 0n) continue;
    const common = gcd(vector[row.pivot], row.vector[row.pivot]);
    const [own, other] = [row.vector[row.pivot] / common, vector[row.pivot] / common];
    vector = vector.map((entry, k) => entry * own - row.vector[k] * other);
    counts = [...counts.map((count) => count * own), -other];
    terms.push(row.value);
  }
  const pivot = vector.findIndex((entry) => entry !== 0n);
  if (pivot < 0) return undefined;
  const content = vector.reduce(gcd, 0n);
  return {
    vector: vector.map((entry) => entry / content),
    pivot,
    value: Real.dot(counts, terms).divide(content),
  };
}
