import { integerArithmetic } from "./permutations/arithmetic.js";
import { pieceAlgebra } from "./permutations/piece-algebra.js";
import type { Interval, Piece } from "./types.js";

/** A piece, which has the key `flipped` only if it is. */
export function pieceOf(start: bigint, length: bigint, target: bigint, weight = 0n, flipped = false): Piece {
  return flipped ? { start, length, target, weight, flipped } : { start, length, target, weight };
}

export function byStart<T extends Pick<Interval, "start">>(intervals: readonly T[]): T[] {
  return intervals.toSorted((a, b) => (a.start < b.start ? -1 : 1));
}

export function totalLength(intervals: readonly Interval[]): bigint {
  return intervals.reduce((sum, { length }) => sum + length, 0n);
}

export function invertPieces(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => ({ ...piece, start: piece.target, target: piece.start }));
}

/** The pieces from left to right, with neighbours of equal weight joined where they move as one. */
export function mergeNeighbours(pieces: readonly Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of byStart(pieces)) {
    const last = merged.at(-1);
    const [left, right] = piece.flipped ? [piece, last as Piece] : [last as Piece, piece];
    const continues =
      last?.weight === piece.weight &&
      last.flipped === piece.flipped &&
      last.start + last.length === piece.start &&
      left.target + left.length === right.target;
    if (continues)
      merged[merged.length - 1] = { ...last, length: last.length + piece.length, target: left.target };
    else merged.push(piece);
  }
  return merged;
}

export const { complement, piecesOnto, composePieces } = /* @__PURE__ */ pieceAlgebra(integerArithmetic);
