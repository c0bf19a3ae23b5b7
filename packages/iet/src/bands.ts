import { add, type Int, narrow, subtract, widestOf } from "@mirror-maze/integers";
import { twinOf } from "./cover.js";
import { initialHeights } from "./induction/completion.js";
import { replayForward } from "./induction/passes.js";
import type { LogReader } from "./induction/reader.js";
import { walkFrom } from "./induction/walk.js";
import type { Factor } from "./induction/word.js";
import { Replay } from "./loops/loops.js";
import type { PieceTable } from "./piece-table.js";
import type { Band, CycleClass } from "./types.js";
import { vectorOf } from "./vectors/choose.js";

/**
 * The bands of an exchange, in no order. Without `weights`, each weighs 0.
 *
 * A band is a cylinder of the induction, less those of its orbits that meet an exit. The left edge of a cylinder
 * passes through that of its label's piece, which tells where the band lies.
 */
export function bandsOf(table: PieceTable, reader: LogReader, weights?: ArrayLike<Int>): Band[] {
  const { completion, batches, exits } = reader.log;
  const { labels, sizeBits } = completion;
  reader.log.finish(reader.report);
  const heights = vectorOf(initialHeights(completion), sizeBits);
  const sums = weights && vectorOf(weights, sizeBits + widestOf(weights), labels);
  const bands: Band[] = [];
  for (const batch of batches) {
    replayForward(heights, batch, Replay.Sums);
    if (sums) replayForward(sums, batch, Replay.Sums);
    for (const [label, cylinderWidth] of batch.cylinders) {
      const base = 2 * label;
      const edgeExits = exits.within(batch, batch.count, base, true) ? 1 : 0;
      if (cylinderWidth === edgeExits || exits.within(batch, batch.count, base, false)) continue;
      const band = {
        start: BigInt(add(completion.leftEdge(base), edgeExits)),
        width: BigInt(subtract(cylinderWidth, edgeExits)),
        length: BigInt(heights.get(label)),
        weight: BigInt(sums?.get(label) ?? 0),
      };
      if (table.flipped) bands.push(...projectBand(table.size, reader, band, base));
      else bands.push(band);
    }
  }
  return bands;
}

/**
 * The bands of an exchange with flips that come from one band of its double cover, which stands on `base`.
 *
 * The cover's bands come in twins, of which one is kept. A band that is its own twin covers a Möbius strip. It holds
 * each of the strip's cycles twice, except for a middle one, which closes after half the steps.
 */
function projectBand(size: Int, reader: LogReader, band: Band, base: number): Band[] {
  const { width, length, weight } = band;
  const twinsStart = twinOf(size, narrow(band.start + width - 1n));
  const twinsBase = (walkFrom(reader, twinsStart).cycle as Factor).base;
  const start = band.start < size ? band.start : BigInt(twinsStart);
  if (twinsBase !== base) return twinsBase > base ? [{ start, width, length, weight }] : [];
  const sides = { start, width: width / 2n, length, weight };
  const middle = { start: start + width / 2n, width: width % 2n, length: length / 2n, weight: weight / 2n };
  return [sides, middle].filter((part) => part.width > 0n);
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
