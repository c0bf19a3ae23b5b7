import { add, bitLength, column, type Int, pooled, total } from "@mirror-maze/integers";
import { ExchangeError } from "../errors.js";
import { readColumn, requireArray, requireKeys, shown } from "../input.js";
import { readLengths } from "../read-pieces.js";
import type { InvolutionRows } from "../types.js";

/** Checked rows. The first interval of a label has the number 2 label, and its partner, if it has one, the next. */
export interface Rows {
  /** The length of both rows together. */
  readonly size: Int;
  readonly lengths: ArrayLike<Int>;
  readonly weights: ArrayLike<Int>;
  /** In the order of their values: the top row from left to right, then the bottom row from right to left. */
  readonly intervals: Int32Array;
  /** How many of the intervals are in the top row. */
  readonly topCount: number;
  /** The first value of each of `intervals`, and last the size. */
  readonly starts: ArrayLike<Int>;
  /** For each label, how often it occurs: twice for a pair of intervals, and once for a gap. */
  readonly occurrences: Uint8Array;
}

export function readRows(given: InvolutionRows): Rows {
  requireKeys(given, ["top", "bottom", "lengths", "weights"], "the rows", "bad-pieces");
  const { top, bottom } = given;
  for (const key of ["top", "bottom", "lengths"] as const) requireArray(given[key], key, "bad-pieces");
  const lengths = readLengths(given.lengths, "label");
  const count = lengths.length;
  const occurrences = pooled(Uint8Array, count);
  const intervals = pooled(Int32Array, top.length + bottom.length);
  // No label may occur more than twice, so the starts need at most one bit more than the total length.
  const starts = column(
    intervals.length + 1,
    lengths instanceof Float64Array ? bitLength(total(lengths)) + 1 : Infinity,
  );
  let size: Int = 0;
  for (let i = 0; i < intervals.length; i++) {
    const label = i < top.length ? top[i] : bottom[intervals.length - 1 - i];
    if (!Number.isInteger(label) || label < 0 || label >= count) {
      throw new ExchangeError("bad-pieces", `a label must be an index of lengths, not ${shown(label)}`);
    }
    if (occurrences[label] === 2)
      throw new ExchangeError("bad-pieces", `label ${label} occurs more than twice`);
    intervals[i] = 2 * label + occurrences[label]++;
    size = add(size, lengths[label]);
    starts[i + 1] = size;
  }
  const unused = occurrences.indexOf(0);
  if (unused >= 0) throw new ExchangeError("bad-pieces", `label ${unused} is in neither row`);
  const width = starts[top.length];
  if (add(width, width) !== size) {
    const other = BigInt(size) - BigInt(width);
    throw new ExchangeError(
      "bad-pieces",
      `the rows must be equally long, not ${shown(width)} and ${shown(other)}`,
    );
  }
  return {
    size,
    lengths,
    weights: readWeights(given.weights, count),
    intervals,
    topCount: top.length,
    starts,
    occurrences,
  };
}

function readWeights(weights: ArrayLike<unknown> | undefined, count: number): ArrayLike<Int> {
  if (weights === undefined) return pooled(Uint8Array, count);
  requireArray(weights, "weights", "bad-pieces");
  if (weights.length === count) return readColumn(weights, "the weight of label");
  throw new ExchangeError("bad-pieces", `got ${weights.length} weights for ${count} labels`);
}
