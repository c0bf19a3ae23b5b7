import { add, firstWhere, type Int, subtract } from "@mirror-maze/integers";

/** The pieces as they lie before the exchange (the top row) or after it (the bottom row). */
export interface RowLayout {
  /** Where each piece begins. */
  readonly positions: ArrayLike<Int>;
  /** The pieces from left to right. A piece's position in this list is its rank. */
  readonly order: Int32Array;
  /** How many values are uncovered before each piece of `order`, and last after them all: 0, 1, or 2 for any more. */
  readonly gaps: Uint8Array;
}

/** Checked pieces, by column. */
export interface PieceTable {
  readonly size: Int;
  readonly lengths: ArrayLike<Int>;
  readonly top: RowLayout;
  readonly bottom: RowLayout;
  /** 1 for each piece that is flipped, if any is. */
  readonly flipped: Uint8Array | undefined;
}

export interface WeightedTable {
  readonly table: PieceTable;
  readonly weights: ArrayLike<Int>;
}

/** The values uncovered before the piece of some rank in a row, from the first number up to the second. */
export function gapBefore(
  { size, lengths }: PieceTable,
  { positions, order }: RowLayout,
  rank: number,
): [Int, Int] {
  const start = rank > 0 ? add(positions[order[rank - 1]], lengths[order[rank - 1]]) : 0;
  return [start, rank < order.length ? positions[order[rank]] : size];
}

/** The piece that covers x, if any does. */
export function pieceAt({ lengths, top: { positions, order } }: PieceTable, x: Int): number | undefined {
  const rank = firstWhere(0, order.length, (each) => positions[order[each]] > x) - 1;
  return rank >= 0 && subtract(x, positions[order[rank]]) < lengths[order[rank]] ? order[rank] : undefined;
}

/** Where a piece takes one of its values. */
export function imageOf({ lengths, top, bottom, flipped }: PieceTable, piece: number, x: Int): Int {
  const offset = subtract(x, top.positions[piece]);
  return add(bottom.positions[piece], flipped?.[piece] ? subtract(lengths[piece], add(offset, 1)) : offset);
}

/** The pieces that the orbit of x visits, one step at a time. */
export function* visitedPieces(table: PieceTable, x: Int | undefined): IterableIterator<number> {
  while (x !== undefined) {
    const piece = pieceAt(table, x);
    if (piece === undefined) return;
    yield piece;
    x = imageOf(table, piece, x);
  }
}
