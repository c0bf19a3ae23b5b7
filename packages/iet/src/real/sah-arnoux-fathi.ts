import { CoordinateTable } from "./coordinate-table.js";
import type { RealPiece, Wedge } from "./types.js";

/**
 * The sum of length ∧ shift over the pieces. Each term is a basis element wedged with a sum of later ones, so
 * terms cannot cancel.
 */
export function sahArnouxFathi(pieces: readonly RealPiece[]): Wedge[] {
  const { space, vectors, denominator } = new CoordinateTable(
    pieces.flatMap(({ start, length, target }) => [length, target.subtract(start)]),
  );
  const coefficient = (i: number, j: number): bigint =>
    pieces.reduce((sum, _, piece) => {
      const [length, shift] = [vectors[2 * piece], vectors[2 * piece + 1]];
      return sum + length[i] * shift[j] - length[j] * shift[i];
    }, 0n);
  return space.basis
    .map((left, i, basis) => {
      const later = basis.map((_, j) => (j > i ? coefficient(i, j) : 0n));
      return { left, right: space.element(later, denominator ** 2n) };
    })
    .filter(({ right }) => right.sign() !== 0);
}
