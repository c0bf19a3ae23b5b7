import { abs, bitLength, widestOf } from "@mirror-maze/integers";
import { coverPieces } from "./cover.js";
import type { Report } from "./induction/log.js";
import { replayForward } from "./induction/passes.js";
import { RauzyInduction } from "./induction/rauzy.js";
import { Replay } from "./loops/loops.js";
import { complement, composePieces, dealOut, invertPieces, pieceOf, totalLength } from "./pieces.js";
import { readPieces } from "./read-pieces.js";
import { TableClosure } from "./table-closure.js";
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
    const folding = [pieceOf(0n, kept, 0n), pieceOf(kept, kept, 0n, 0n, true)];
    return composePieces(
      cover.filter((piece) => piece.start < kept),
      folding,
    );
  }
  if (totalLength(pieces) < size) {
    // Fillers make it total. They outweigh any return that avoids them, which tells the two apart.
    const most = size * pieces.reduce((sum, { weight }) => sum + abs(weight), 0n);
    const fillers = composePieces(
      invertPieces(dealOut(complement(size, pieces))),
      dealOut(complement(size, invertPieces(pieces))),
    ).map((filler) => ({ ...filler, weight: 2n * most + 1n }));
    return firstReturnPieces(size, [...pieces, ...fillers], intervals, report).filter(
      ({ weight }) => weight <= most,
    );
  }
  // The induction cuts from the right, so the intervals are moved to the left.
  const moveBack = dealOut([...intervals, ...complement(size, intervals)]);
  return induceTo(size, composePieces(composePieces(moveBack, pieces), invertPieces(moveBack)), kept, report);
}

/** The first-return map to [0, kept) of total pieces that lie from left to right, one of them ending there. */
function induceTo(size: bigint, pieces: readonly Piece[], kept: bigint, report: Report): Piece[] {
  const { table, weights } = readPieces(size, pieces);
  const sums = vectorOf(weights, bitLength(size) + widestOf(weights));
  const lastKept = 2 * pieces.findLastIndex(({ start }) => start < kept);
  const induction = new RauzyInduction(table.lengths, new TableClosure(table).ring, lastKept);
  while (!induction.isFinished) {
    const { batch } = induction.advance();
    replayForward(sums, batch, Replay.Sums);
    report(batch.count);
  }
  const targets: bigint[] = [];
  const returns: Piece[] = [];
  // The ring passes the targets from right to left, and then the starts from left to right.
  for (let end = induction.after(), at = -kept; at < kept; end = induction.after(end)) {
    const length = BigInt(induction.lengths.get(end >> 1));
    if (at < 0n) targets[end >> 1] = -at - length;
    else returns.push(pieceOf(at, length, targets[end >> 1], BigInt(sums.get(end >> 1))));
    at += length;
  }
  return returns;
}
