import { add, bitLength, column, type Int, pooled, total } from "@mirror-maze/integers";
import { ExchangeError } from "../errors.js";
import { readColumn, requireArray, requireKeys, shown } from "../input.js";
import { readLengths } from "../read-pieces.js";
import type { InvolutionRows } from "../types.js";

/** Checked rows, as one list of ends in the order of their values. A label's first end is 2 label. */
export interface Rows {
  readonly lengths: ArrayLike<Int>;
  readonly weights: ArrayLike<Int>;
  readonly ends: Int32Array;
  /** How many of the ends are in the top row. */
  readonly topCount: number;
  /** The first value of each of `ends`, and last the size. */
  readonly starts: ArrayLike<Int>;
  /** For each label, how often it occurs: twice for a band, and once for a gap. */
  readonly occurrences: Uint8Array;
}

export function readRows(given: InvolutionRows): Rows {
  requireKeys(given, ["top", "bottom", "lengths", "weights"], "the rows", "bad-pieces");
  const { top, bottom } = given;
  for (const key of ["top", "bottom", "lengths"] as const) requireArray(given[key], key, "bad-pieces");
  const lengths = readLengths(given.lengths, "label");
  const count = lengths.length;
  const occurrences = pooled(Uint8Array, count);
  const ends = pooled(Int32Array, top.length + bottom.length);
  // Rows that are sound come to at most twice the total length.
  const starts = column(
    ends.length + 1,
    lengths instanceof Float64Array ? bitLength(total(lengths)) + 1 : Infinity,
  );
  let size: Int = 0;
  for (let i = 0; i < ends.length; i++) {
    const label = i < top.length ? top[i] : bottom[ends.length - 1 - i];
    if (!Number.isInteger(label) || label < 0 || label >= count) {
      throw new ExchangeError("bad-pieces", `a label must be an index of lengths, not ${shown(label)}`);
    }
    if (occurrences[label] === 2)
      throw new ExchangeError("bad-pieces", `label ${label} occurs more than twice`);
    ends[i] = 2 * label + occurrences[label]++;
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
    lengths,
    weights: readWeights(given.weights, count),
    ends,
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
