import { firstWhere } from "@mirror-maze/integers";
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

/** What disjoint intervals leave of [0, size), as maximal intervals from left to right. */
export function complement(size: bigint, intervals: readonly Interval[]): Interval[] {
  const gaps: Interval[] = [];
  let start = 0n;
  for (const next of [...byStart(intervals), { start: size, length: 0n }]) {
    if (next.start > start) gaps.push({ start, length: next.start - start });
    start = next.start + next.length;
  }
  return gaps;
}

/** Pieces that lie end to end from `start` on, and move onto the intervals, in their order. */
export function piecesOnto(intervals: readonly Interval[], start = 0n): Piece[] {
  return intervals.map(({ start: target, length }) => {
    start += length;
    return pieceOf(start - length, length, target);
  });
}

/** The pieces of `first` followed by `second`, where both are defined, from left to right. Weights add. */
export function composePieces(first: readonly Piece[], second: readonly Piece[]): Piece[] {
  const row = byStart(second);
  const ends = row.map(({ start, length }) => start + length);
  const composed: Piece[] = [];
  for (const piece of first) {
    const end = piece.target + piece.length;
    for (
      let rank = firstWhere(0, row.length, (each) => ends[each] > piece.target);
      rank < row.length && row[rank].start < end;
      rank++
    ) {
      const next = row[rank];
      const from = next.start > piece.target ? next.start : piece.target;
      const to = ends[rank] < end ? ends[rank] : end;
      const start = piece.start + (piece.flipped ? end - to : from - piece.target);
      const target = next.target + (next.flipped ? ends[rank] - to : from - next.start);
      composed.push(
        pieceOf(start, to - from, target, piece.weight + next.weight, piece.flipped !== next.flipped),
      );
    }
  }
  return byStart(composed);
}
