import { add, type Int, subtract } from "@mirror-maze/integers";
import { twinOf } from "./cover.js";
import { cylindersOf } from "./induction/cycles.js";
import type { LogReader } from "./induction/reader.js";
import { walkFrom } from "./induction/walk.js";
import type { PieceTable } from "./piece-table.js";
import type { Band, CycleClass } from "./types.js";

/**
 * The bands of an exchange, in no order. With flips, the cover's cylinders come in twins, of which one is kept.
 * A cylinder that is its own twin is a Möbius strip: each of its cycles comes twice, but for a middle one,
 * which closes after half the steps.
 */
export function bandsOf({ size, flipped }: PieceTable, reader: LogReader, weights?: ArrayLike<Int>): Band[] {
  const bands: Band[] = [];
  const keep = (start: bigint, width: bigint, length: bigint, weight: bigint): void => {
    if (width > 0n) bands.push({ start, width, length, weight });
  };
  for (const { label, start, width, height, weight } of cylindersOf(reader, weights)) {
    const twinStart = flipped ? twinOf(size, subtract(add(start, width), 1)) : start;
    const twin = flipped && walkFrom(reader, twinStart).cycle?.label;
    const first = BigInt(start < size ? start : twinStart);
    if (twin === label) {
      const half = BigInt(width) / 2n;
      keep(first, half, BigInt(height), BigInt(weight));
      keep(first + half, BigInt(width) % 2n, BigInt(height) / 2n, BigInt(weight) / 2n);
    } else if (twin === undefined || twin > label) keep(first, BigInt(width), BigInt(height), BigInt(weight));
  }
  return bands;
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
