import { add, type Int, pooled, sortedOrder } from "@mirror-maze/integers";
import { ExchangeError } from "./errors.js";
import { readColumn, requireArray, requireKeys, shown, toInt, toValue } from "./input.js";
import { guardOverflow } from "./overflow.js";
import type { RowLayout, WeightedTable } from "./piece-table.js";
import type { Integer, Interval, IntervalInput, PieceColumns, PieceInput } from "./types.js";

const PIECE_KEYS = ["start", "length", "target", "weight", "flipped"];
const COLUMN_KEYS = ["starts", "lengths", "targets", "weights", "flipped"];

export function readPieces(size: unknown, pieces: readonly PieceInput[]): WeightedTable {
  requireArray(pieces, "pieces", "bad-pieces");
  const flipped: number[] = [];
  for (let i = 0; i < pieces.length; i++) {
    requireKeys(pieces[i], PIECE_KEYS, "piece", "bad-pieces", i);
    const flag = pieces[i].flipped ?? false;
    if (typeof flag !== "boolean") {
      throw new ExchangeError(
        "bad-pieces",
        `flipped must be true or false in piece ${i}, not ${shown(flag)}`,
      );
    }
    if (flag) flipped.push(i);
  }
  return readColumns(size, {
    starts: pieces.map((piece) => piece.start),
    lengths: pieces.map((piece) => piece.length),
    targets: pieces.map((piece) => piece.target),
    weights: pieces.map((piece) => piece.weight ?? 0),
    flipped,
  });
}

export function readColumns(range: unknown, columns: PieceColumns): WeightedTable {
  const size = toInt(range, "size");
  if (size < 0) throw new ExchangeError("out-of-range", `size must be 0 or more, not ${shown(size)}`);
  requireKeys(columns, COLUMN_KEYS, "the columns", "bad-pieces");
  const count = columns.starts?.length;
  const others = [columns.lengths, columns.targets, columns.weights ?? columns.starts];
  if (
    typeof count !== "number" ||
    count >>> 0 !== count ||
    others.some((column) => column?.length !== count)
  ) {
    throw new ExchangeError(
      "bad-pieces",
      "starts, lengths, targets and any weights must be equally long lists",
    );
  }
  const starts = readColumn(columns.starts, "the start of piece");
  const lengths = readLengths(columns.lengths);
  const targets = readColumn(columns.targets, "the target of piece");
  const weights = columns.weights
    ? readColumn(columns.weights, "the weight of piece")
    : pooled(Uint8Array, count);
  const top = guardOverflow(() => layRow(size, starts, lengths, "piece"));
  const bottom = guardOverflow(() => layRow(size, targets, lengths, "the image of piece"));
  return { table: { size, lengths, top, bottom, flipped: readFlips(columns.flipped, count) }, weights };
}

/** Checks a list of the indices of the flipped pieces. */
export function readFlips(indices: ArrayLike<Integer> | undefined, count: number): Uint8Array | undefined {
  if (indices !== undefined) requireArray(indices, "flipped", "bad-pieces");
  if (!indices?.length) return undefined;
  const flipped = new Uint8Array(count);
  for (let i = 0; i < indices.length; i++)
    flipped[toValue(indices[i], count, "a flipped index") as number] = 1;
  return flipped;
}

/** Checks the interval [start, end), or else a list of disjoint intervals. */
export function readIntervals(
  size: Int,
  start: Integer | readonly IntervalInput[],
  end?: Integer,
): Interval[] {
  if (!Array.isArray(start)) {
    const from = BigInt(toValue(start, size, "start"));
    const to = BigInt(toInt(end, "end"));
    if (to > from && to <= size) return [{ start: from, length: to - from }];
    throw new ExchangeError(
      "out-of-range",
      `end must lie in (${shown(from)}, ${shown(size)}], not at ${shown(to)}`,
    );
  }
  const starts = readColumn(
    Array.from(start, (interval) => interval?.start),
    "the start of interval",
  );
  const lengths = readLengths(
    Array.from(start, (interval) => interval?.length),
    "interval",
  );
  guardOverflow(() => layRow(size, starts, lengths, "interval"));
  return Array.from(starts, (first, i) => ({ start: BigInt(first), length: BigInt(lengths[i]) }));
}

export function readLengths(given: ArrayLike<unknown>, noun = "piece"): ArrayLike<Int> {
  const lengths = readColumn(given, `the length of ${noun}`);
  for (let i = 0; i < lengths.length; i++) {
    if (lengths[i] > 0) continue;
    throw new ExchangeError(
      "bad-pieces",
      `the length of ${noun} ${i} must be 1 or more, not ${shown(lengths[i])}`,
    );
  }
  return lengths;
}

/** Sorts the intervals of one row, and checks that they lie in the range without overlapping. */
function layRow(size: Int, positions: ArrayLike<Int>, lengths: ArrayLike<Int>, noun: string): RowLayout {
  const order = sortedOrder(positions);
  const count = order.length;
  const gaps = pooled(Uint8Array, count + 1);
  let end: Int = 0;
  for (let k = 0; k <= count; k++) {
    const start = k < count ? positions[order[k]] : size;
    if (start < end) {
      if (k > 0 && k < count) {
        throw new ExchangeError(
          "overlap",
          `${noun} ${order[k]} overlaps ${noun} ${order[k - 1]} at ${shown(start)}`,
        );
      }
      // Either the first begins below 0, or the last ends beyond the size.
      const outside = k === 0 ? order[0] : order[count - 1];
      throw new ExchangeError("out-of-range", `${noun} ${outside} reaches outside [0, ${shown(size)})`);
    }
    if (start !== end) gaps[k] = start === add(end, 1) ? 1 : 2;
    if (k < count) end = add(start, lengths[order[k]]);
  }
  return { positions, order, gaps };
}
