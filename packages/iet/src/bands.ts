import { add, type Int, narrow, widestOf } from "@mirror-maze/integers";
import { twinOf } from "./cover.js";
import { firstHeights } from "./induction/closure.js";
import { replayForward } from "./induction/passes.js";
import type { LogReader } from "./induction/reader.js";
import { walkFrom } from "./induction/walk.js";
import { Replay } from "./loops/loops.js";
import type { PieceTable } from "./piece-table.js";
import type { Band, CycleClass } from "./types.js";
import { vectorOf } from "./vectors/choose.js";

/**
 * The bands of an exchange, in no order. Without `weights`, each weighs 0.
 *
 * A band is a cylinder of the induction, less the strands that meet an exit. A tower's left edge always runs along
 * that of its label's piece, which tells where it lies.
 *
 * With flips, the cover's cylinders come in twins, of which one is kept. A cylinder that is its own twin is a
 * Möbius strip: each of its cycles comes twice, but for a middle one, which closes after half the steps.
 */
export function bandsOf({ size, flipped }: PieceTable, reader: LogReader, weights?: ArrayLike<Int>): Band[] {
  const { closure, batches, exits } = reader.log;
  reader.log.finish(reader.report);
  const heights = vectorOf(firstHeights(closure), closure.sizeBits);
  const sums = weights && vectorOf(weights, closure.sizeBits + widestOf(weights), closure.labels);
  const bands: Band[] = [];
  for (const batch of batches) {
    replayForward(heights, batch, Replay.Sums);
    if (sums) replayForward(sums, batch, Replay.Sums);
    for (const [label, strands] of batch.cylinders) {
      const foot = 2 * label;
      const onEdge = exits.within(batch, batch.count, foot, true) ? 1 : 0;
      if (strands === onEdge || exits.within(batch, batch.count, foot, false)) continue;
      const first = add(closure.leftEdge(foot), onEdge);
      const width = BigInt(add(strands, -onEdge));
      const twinsFirst = flipped ? twinOf(size, add(first, narrow(width - 1n))) : first;
      const twin = flipped && walkFrom(reader, twinsFirst).cycle?.foot;
      const start = BigInt(first < size ? first : twinsFirst);
      const length = BigInt(heights.get(label));
      const weight = BigInt(sums?.get(label) ?? 0);
      if (twin === foot) {
        const middle = {
          start: start + width / 2n,
          width: width % 2n,
          length: length / 2n,
          weight: weight / 2n,
        };
        bands.push({ start, width: width / 2n, length, weight }, middle);
      } else if (twin === undefined || twin > foot) bands.push({ start, width, length, weight });
    }
  }
  return bands.filter(({ width }) => width > 0n);
}

/** The bands' cycles, by rising length. */
export function cycleClasses(bands: Band[]): CycleClass[] {
  const classes: { length: bigint; count: bigint }[] = [];
  for (const { length, width } of bands.sort((a, b) => (a.length < b.length ? -1 : 1))) {
    const last = classes.at(-1);
    if (last?.length === length) last.count += width;
    else classes.push({ length, count: width });
  }
  return classes;
}
