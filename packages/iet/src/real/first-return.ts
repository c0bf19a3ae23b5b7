import type { Real } from "@mirror-maze/reals";
import type { IntervalOf } from "../permutations/piece-algebra.js";
import type { ExchangeOf } from "../permutations/stepwise-induction.js";
import type { ExchangeOptions } from "../types.js";
import { realArithmetic, realPieces } from "./real-arithmetic.js";
import { splitWithAllPaths } from "./split.js";
import type { RealPiece } from "./types.js";

const { complement, composePieces, piecesOnto } = realPieces;

/** The pieces of the first-return map to disjoint intervals, which are laid end to end from 0. */
export function firstReturnPieces(
  { size, pieces }: ExchangeOf<Real>,
  intervals: readonly IntervalOf<Real>[],
  options: ExchangeOptions,
): RealPiece[] {
  // Without the intervals, a path ends where it exits or reaches one of them.
  const elsewhere = complement(size, intervals).map((interval) => {
    return { ...interval, target: interval.start, weight: realArithmetic.zero };
  });
  const { paths } = splitWithAllPaths({ size, pieces: composePieces(elsewhere, pieces) }, options);
  const onward = paths.map(({ start, width, end, weight }) => ({
    start,
    length: width,
    target: end,
    weight,
  }));
  const placed = piecesOnto(intervals);
  const unplaced = placed.map((piece) => ({ ...piece, start: piece.target, target: piece.start }));
  return [pieces, onward, unplaced].reduce<RealPiece[]>(composePieces, placed);
}
