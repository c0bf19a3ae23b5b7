import { abs, bitLength, widestOf } from "@mirror-maze/integers";
import { coverPieces } from "./cover.js";
import { ExchangeCompletion } from "./exchange-completion.js";
import type { Report } from "./induction/log.js";
import { replayForward } from "./induction/passes.js";
import { RauzyInduction } from "./induction/rauzy.js";
import { Replay } from "./loops/loops.js";
import { complement, composePieces, invertPieces, pieceOf, piecesOnto, totalLength } from "./pieces.js";
import { readPieces } from "./read-pieces.js";
import type { Interval, Piece } from "./types.js";
import { vectorOf } from "./vectors/choose.js";

/**
 * The first-return map to disjoint intervals, laid end to end from 0. Each piece weighs as much as the steps it
 * stands for. Values that exit before they return are left out.
 */
export function firstReturnPieces(
  size: bigint,
  pieces: readonly Piece[],
  intervals: readonly Interval[],
  report: Report,
): Piece[] {
  const kept = totalLength(intervals);
  if (kept === 0n) return [];
  if (pieces.some((piece) => piece.flipped)) {
    const twins = intervals
      .map(({ start, length }) => ({ start: 2n * size - start - length, length }))
      .reverse();
    const cover = firstReturnPieces(2n * size, coverPieces(size, pieces), [...intervals, ...twins], report);
    const projection = [pieceOf(0n, kept, 0n), pieceOf(kept, kept, 0n, 0n, true)];
    return composePieces(
      cover.filter((piece) => piece.start < kept),
      projection,
    );
  }
  if (totalLength(pieces) < size) {
    // Extra pieces from the gaps of one row to those of the other make it total. Each weighs more than any return that
    // avoids them can, so the returns through a gap are known by their weight.
    const most = size * pieces.reduce((sum, { weight }) => sum + abs(weight), 0n);
    const fillers = composePieces(
      invertPieces(piecesOnto(complement(size, pieces))),
      piecesOnto(complement(size, invertPieces(pieces))),
    ).map((filler) => ({ ...filler, weight: 2n * most + 1n }));
    return firstReturnPieces(size, [...pieces, ...fillers], intervals, report).filter(
      ({ weight }) => weight <= most,
    );
  }
  // The induction cuts from the right, so the intervals are moved to the left.
  const moveBack = piecesOnto([...intervals, ...complement(size, intervals)]);
  return induceTo(size, composePieces(composePieces(moveBack, pieces), invertPieces(moveBack)), kept, report);
}

/**
 * The first-return map to [0, kept) of a total exchange. Its pieces must lie from left to right, and one must end
 * at `kept`.
 */
function induceTo(size: bigint, pieces: readonly Piece[], kept: bigint, report: Report): Piece[] {
  const { table, weights } = readPieces(size, pieces);
  const sums = vectorOf(weights, bitLength(size) + widestOf(weights));
  const lastKept = 2 * pieces.findLastIndex(({ start }) => start < kept);
  const induction = new RauzyInduction(table.lengths, new ExchangeCompletion(table).ring, lastKept);
  while (!induction.isFinished) {
    const { batch } = induction.advance();
    replayForward(sums, batch, Replay.Sums);
    report(batch.count);
  }
  const targets: bigint[] = [];
  const returns: Piece[] = [];
  // The ring passes the targets from right to left, and then the starts from left to right. So
  // `at` runs from -kept to 0 along the bottom row, and on to kept along the top row.
  for (let interval = induction.after(), at = -kept; at < kept; interval = induction.after(interval)) {
    const label = interval >> 1;
    const length = BigInt(induction.lengths.get(label));
    if (at < 0n) targets[label] = -at - length;
    else returns.push(pieceOf(at, length, targets[label], BigInt(sums.get(label))));
    at += length;
  }
  return returns;
}
