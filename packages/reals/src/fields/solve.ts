import {
  addMultiple,
  contentOf,
  type IntVector,
  padded,
  type RationalVector,
  scaled,
  vanishesFrom,
} from "./vector.js";

/** The combination of some independent vectors that gives the target, by Gaussian elimination. Its denominator may be negative. */
export function combinationOf(vectors: readonly IntVector[], target: IntVector): RationalVector | undefined {
  const size = target.length;
  // A row is a vector, then how much of each of the given ones went into it, and of the target.
  const rowOf = (vector: IntVector, index: number) => [...vector, ...padded([1n], vectors.length + 1, index)];
  const pivots: { at: number; row: IntVector }[] = [];
  const eliminated = (row: IntVector): IntVector =>
    pivots.reduce((rest, pivot) => {
      if (rest[pivot.at] === 0n) return rest;
      const combined = scaled(rest, pivot.row[pivot.at]);
      addMultiple(combined, pivot.row, -rest[pivot.at]);
      return combined;
    }, row);
  for (const [i, vector] of vectors.entries()) {
    const row = eliminated(rowOf(vector, i));
    const content = contentOf(row);
    pivots.push({ at: row.findIndex((value) => value !== 0n), row: row.map((value) => value / content) });
  }
  const rest = eliminated(rowOf(target, vectors.length));
  if (!vanishesFrom(rest.slice(0, size), 0)) return undefined;
  return { numerators: rest.slice(size, -1), denominator: -rest[rest.length - 1] };
}
