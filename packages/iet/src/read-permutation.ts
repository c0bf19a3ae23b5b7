import { add, bitLength, column, type Int, pooled, total } from "@mirror-maze/integers";
import { ExchangeError } from "./errors.js";
import { isList, requireArray, shown } from "./input.js";
import { guardOverflow } from "./overflow.js";
import type { RowLayout, WeightedTable } from "./piece-table.js";
import { readFlips, readLengths } from "./read-pieces.js";
import type { Integer } from "./types.js";

/** Intervals laid end to end, and again in `order`. */
export function readPermutation(
  given: ArrayLike<Integer>,
  order: ArrayLike<Integer>,
  flipped?: ArrayLike<Integer>,
): WeightedTable {
  requireArray(given, "lengths", "bad-permutation");
  const count = given.length;
  const bottom = readOrder(order, count);
  const lengths = readLengths(given);
  const top = bottom.map((_, piece) => piece);
  const table = guardOverflow(() => {
    const size = total(lengths);
    const [above, below] = [pack(size, lengths, top), pack(size, lengths, bottom)];
    return { size, lengths, top: above, bottom: below, flipped: readFlips(flipped, count) };
  });
  return { table, weights: pooled(Uint8Array, count) };
}

/** Checks an order of so many intervals. */
export function readOrder(order: ArrayLike<Integer>, count: number): Int32Array {
  requireArray(order, "order", "bad-permutation");
  if (order.length !== count) {
    throw new ExchangeError("bad-permutation", `the order has ${order.length} entries for ${count} lengths`);
  }
  const pieces = new Int32Array(count);
  const seen = new Uint8Array(count);
  for (let rank = 0; rank < count; rank++) {
    const entry = order[rank];
    const piece = typeof entry === "bigint" ? Number(entry) : entry;
    if (!Number.isInteger(piece) || seen[piece] !== 0) {
      const problem = `the order must hold each of 0 to ${count - 1} once, but entry ${rank} is ${shown(entry)}`;
      throw new ExchangeError("bad-permutation", problem);
    }
    seen[piece] = 1;
    pieces[rank] = piece;
  }
  return pieces;
}

function pack(size: Int, lengths: ArrayLike<Int>, order: Int32Array): RowLayout {
  const positions = column(order.length, bitLength(size));
  let at: Int = 0;
  for (let k = 0; k < order.length; k++) {
    positions[order[k]] = at;
    at = add(at, lengths[order[k]]);
  }
  return { positions, order, gaps: new Uint8Array(order.length + 1) };
}

/** Two rows of labels, with lengths by label or in the top row's order, as a list of lengths and an order. */
export function orderOfRows<Length>(
  top: string | readonly string[],
  bottom: string | readonly string[],
  lengths: readonly Length[] | Readonly<Record<string, Length>>,
): [readonly Length[], number[]] {
  const above = labelsOf(top, "top");
  const below = labelsOf(bottom, "bottom");
  for (const [row, other, name] of [
    [above, below, "bottom"],
    [below, above, "top"],
  ] as const) {
    for (const label of row.keys()) {
      if (!other.has(label))
        throw new ExchangeError("bad-permutation", `the ${name} row lacks ${shown(label)}`);
    }
  }
  const order = [...below.keys()].map((label) => above.get(label) as number);
  if (isList(lengths)) return [lengths as readonly Length[], order];
  const byLabel = new Map(Object.entries(lengths ?? {}));
  const listed = [...above.keys()].map((label) => {
    const length = byLabel.get(label);
    if (length === undefined)
      throw new ExchangeError("bad-permutation", `no length is given for ${shown(label)}`);
    return length;
  });
  return [listed, order];
}

function labelsOf(row: string | readonly string[], name: string): Map<string, number> {
  const labels = typeof row === "string" ? (row.match(/[^\s,]+/g) ?? []) : row;
  requireArray(labels, `the ${name} row`, "bad-permutation");
  const ranks = new Map<string, number>();
  for (const label of labels) {
    if (ranks.has(label))
      throw new ExchangeError("bad-permutation", `the ${name} row has ${shown(label)} twice`);
    ranks.set(label, ranks.size);
  }
  return ranks;
}
