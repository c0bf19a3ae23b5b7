import { floorDivide } from "@mirror-maze/integers";
import { firstReturnPieces } from "./first-return.js";
import type { Report } from "./induction/log.js";
import {
  complement,
  composePieces,
  invertPieces,
  mergeNeighbours,
  piecesOnto,
  totalLength,
} from "./pieces.js";
import type { PathBundle, Piece } from "./types.js";

/**
 * The paths of a partial exchange. The range is extended by one value for each path. New pieces lead from the extension
 * to the paths' first values, and from their last values back, so the first-return map to the extension pairs the ends.
 */
export function pathBundles(
  size: bigint,
  pieces: readonly Piece[],
  weighed: boolean,
  report: Report,
): PathBundle[] {
  const firsts = complement(size, invertPieces(pieces));
  const lasts = complement(size, pieces);
  const extension = { start: size, length: totalLength(firsts) };
  // A path has fewer than `size` steps, so the sum of weight x size + 1 over them gives both its weight and its steps.
  const total = [
    ...pieces.map((piece) => ({ ...piece, weight: weighed ? piece.weight * size + 1n : 1n })),
    ...piecesOnto(firsts, size),
    ...invertPieces(piecesOnto(lasts, size)),
  ];
  const returns = firstReturnPieces(size + extension.length, total, [extension], report);
  const bundles = composePieces(composePieces(invertPieces(piecesOnto(firsts)), returns), piecesOnto(lasts));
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
