import { floorDivide } from "@mirror-maze/integers";
import { firstReturnPieces } from "./first-return.js";
import type { Report } from "./induction/log.js";
import { complement, composePieces, dealOut, invertPieces, mergeNeighbours, totalLength } from "./pieces.js";
import type { PathBundle, Piece } from "./types.js";

/**
 * The paths of a partial exchange. A depot is added after the range, which sends out every path's first
 * value and takes in its last; the first-return map to the depot then pairs the ends.
 */
export function pathBundles(
  size: bigint,
  pieces: readonly Piece[],
  weighed: boolean,
  report: Report,
): PathBundle[] {
  const firsts = complement(size, invertPieces(pieces));
  const lasts = complement(size, pieces);
  const depot = { start: size, length: totalLength(firsts) };
  // A path has fewer than `size` steps, so one sum holds both its weight and their number.
  const total = [
    ...pieces.map((piece) => ({ ...piece, weight: weighed ? piece.weight * size + 1n : 1n })),
    ...dealOut(firsts, size),
    ...invertPieces(dealOut(lasts, size)),
  ];
  const returns = firstReturnPieces(size + depot.length, total, [depot], report);
  const bundles = composePieces(composePieces(invertPieces(dealOut(firsts)), returns), dealOut(lasts));
  return mergeNeighbours(bundles).map(({ start, length, target, weight: sum, flipped }) => {
    const weight = floorDivide(sum, size);
    return {
      start,
      end: target,
      count: length,
      steps: sum - weight * size,
      ...(weighed && { weight }),
      ...(flipped && { flipped }),
    };
  });
}
