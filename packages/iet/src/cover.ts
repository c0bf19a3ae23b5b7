import { add, type Int, subtract } from "@mirror-maze/integers";
import { pieceOf } from "./pieces.js";
import type { Piece } from "./types.js";

/*
 * An exchange with flips runs as its orientation double cover, which has none. The range is followed by its
 * mirror image, and a flipped piece leads from either half to the other:
 *
 *   range   0 1 2 3 | 3 2 1 0     x and 2 size - 1 - x are twins: both stand for x
 *
 * A cycle with an even number of flips is covered by two cycles. One with an odd number is covered by a
 * single cycle of twice its length, which passes from each value to its twin half way round.
 */

/** The cover's pieces: one for each piece in the lower half, and then their twins in the same order. */
export function coverPieces(size: bigint, pieces: readonly Piece[]): Piece[] {
  const twin = (start: bigint, length: bigint): bigint => 2n * size - start - length;
  const lower = pieces.map(({ start, length, target, weight, flipped }) =>
    pieceOf(start, length, flipped ? twin(target, length) : target, weight),
  );
  const upper = lower.map(({ start, length, target, weight }) =>
    pieceOf(twin(start, length), length, twin(target, length), weight),
  );
  return [...lower, ...upper];
}

export function twinOf(size: Int, x: Int): Int {
  return add(size, subtract(subtract(size, 1), x));
}

/** The value of the exchange that a value of the cover stands for. */
export function project(size: Int, x: Int): Int {
  return x < size ? x : twinOf(size, x);
}
