import { firstWhere } from "@mirror-maze/integers";
import type { LengthArithmetic } from "./arithmetic.js";

export interface IntervalOf<N> {
  readonly start: N;
  readonly length: N;
}

/** A piece, on any kind of number. It has the key `flipped` only if it is. */
export interface PieceOf<N> extends IntervalOf<N> {
  readonly target: N;
  readonly weight: N;
  readonly flipped?: boolean;
}

export interface PieceAlgebra<N> {
  /** What disjoint intervals leave of [0, size), as maximal intervals from left to right. */
  complement(size: N, intervals: readonly IntervalOf<N>[]): IntervalOf<N>[];
  /** Pieces that lie end to end from `start` on, and move onto the intervals, in their order. */
  piecesOnto(intervals: readonly IntervalOf<N>[], start?: N): PieceOf<N>[];
  /** The pieces of `first` followed by `second`, where both are defined, from left to right. Weights add. */
  composePieces(first: readonly PieceOf<N>[], second: readonly PieceOf<N>[]): PieceOf<N>[];
}

/** The operations on lists of pieces that integer and real exchanges share. */
export function pieceAlgebra<N>({ zero, add, subtract, compare }: LengthArithmetic<N>): PieceAlgebra<N> {
  const inOrder = <T extends IntervalOf<N>>(intervals: readonly T[]): T[] =>
    intervals.toSorted((a, b) => compare(a.start, b.start));

  return {
    complement(size, intervals) {
      const gaps: IntervalOf<N>[] = [];
      let start = zero;
      for (const next of [...inOrder(intervals), { start: size, length: zero }]) {
        if (compare(next.start, start) > 0) gaps.push({ start, length: subtract(next.start, start) });
        start = add(next.start, next.length);
      }
      return gaps;
    },

    piecesOnto(intervals, from = zero) {
      return intervals.map(({ start: target, length }) => {
        const start = from;
        from = add(from, length);
        return { start, length, target, weight: zero };
      });
    },

    composePieces(first, second) {
      const row = inOrder(second);
      const ends = row.map(({ start, length }) => add(start, length));
      const composed: PieceOf<N>[] = [];
      for (const piece of first) {
        const end = add(piece.target, piece.length);
        let rank = firstWhere(0, row.length, (each) => compare(ends[each], piece.target) > 0);
        for (; rank < row.length && compare(row[rank].start, end) < 0; rank++) {
          const next = row[rank];
          const from = compare(next.start, piece.target) > 0 ? next.start : piece.target;
          const to = compare(ends[rank], end) < 0 ? ends[rank] : end;
          const joined = {
            start: add(piece.start, piece.flipped ? subtract(end, to) : subtract(from, piece.target)),
            length: subtract(to, from),
            target: add(next.target, next.flipped ? subtract(ends[rank], to) : subtract(from, next.start)),
            weight: add(piece.weight, next.weight),
          };
          composed.push(piece.flipped === next.flipped ? joined : { ...joined, flipped: true });
        }
      }
      return inOrder(composed);
    },
  };
}
