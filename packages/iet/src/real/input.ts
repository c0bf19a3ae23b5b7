import { Real, RealError, type RealInput } from "@mirror-maze/reals";
import { ExchangeError } from "../errors.js";
import { requireArray, requireKeys, shown, toInt } from "../input.js";
import type { IntervalOf } from "../permutations/piece-algebra.js";
import type { RealIntervalInput, RealPiece, RealPieceInput } from "./types.js";

/** Checks a caller's number, which the error calls `name`. */
function toReal(value: unknown, name: string): Real {
  try {
    return Real.from(value as RealInput);
  } catch (error) {
    if (!(error instanceof RealError)) throw error;
    throw new ExchangeError("bad-number", `${name}: ${error.message}`);
  }
}

/** Checks a value of an exchange on [0, size). */
export function toRealValue(x: unknown, size: Real, name = "x"): Real {
  const value = toReal(x, name);
  if (value.sign() >= 0 && value.compare(size) < 0) return value;
  throw new ExchangeError(
    "out-of-range",
    `${name} must lie in [0, ${quoted(size)}), not at ${quoted(value)}`,
  );
}

export function toCount(value: unknown, name: string): bigint {
  const count = BigInt(toInt(value, name));
  if (count >= 0n) return count;
  throw new ExchangeError("out-of-range", `${name} must be 0 or more, not ${shown(count)}`);
}

/** A number as an error message quotes it. */
export function quoted(value: Real): string {
  const text = value.digits < 40 ? `${value}` : undefined;
  return text && text.length < 50 ? text : `about ${value.toDecimal(12)}`;
}

function toLength(value: unknown, index: number): Real {
  const name = `the length of piece ${index}`;
  const length = toReal(value, name);
  if (length.sign() > 0) return length;
  throw new ExchangeError("bad-pieces", `${name} must be positive, not ${quoted(length)}`);
}

const PIECE_KEYS = ["start", "length", "target", "weight"];

/** Pieces known to lie in the range without overlap, and their images too. */
export interface RealTable {
  readonly size: Real;
  readonly pieces: readonly RealPiece[];
  /** The pieces from left to right, and their images. */
  readonly top: readonly number[];
  readonly bottom: readonly number[];
}

export function readRealPieces(range: unknown, given: readonly RealPieceInput[]): RealTable {
  const size = toReal(range, "size");
  if (size.sign() < 0) throw new ExchangeError("out-of-range", `size must be 0 or more, not ${quoted(size)}`);
  requireArray(given, "pieces", "bad-pieces");
  for (const [i, piece] of given.entries()) requireKeys(piece, PIECE_KEYS, `piece ${i}`, "bad-pieces");
  const pieces = Array.from(given, (piece, i) => ({
    start: toReal(piece.start, `the start of piece ${i}`),
    length: toLength(piece.length, i),
    target: toReal(piece.target, `the target of piece ${i}`),
    weight: toReal(piece.weight ?? 0, `the weight of piece ${i}`),
  }));
  return { size, pieces, top: orderBy("start", size, pieces), bottom: orderBy("target", size, pieces) };
}

/** Checks disjoint intervals of [0, size), given as a list or as one start and end. */
export function readRealIntervals(size: Real, start: unknown, end: unknown): IntervalOf<Real>[] {
  if (!Array.isArray(start)) {
    const [from, to] = [toRealValue(start, size, "start"), toReal(end, "end")];
    if (to.compare(from) > 0 && to.compare(size) <= 0) return [{ start: from, length: to.subtract(from) }];
    throw new ExchangeError(
      "out-of-range",
      `end must lie in (${quoted(from)}, ${quoted(size)}], not at ${quoted(to)}`,
    );
  }
  const pieces = Array.from(start, (interval: RealIntervalInput) => {
    return { start: interval?.start, length: interval?.length, target: interval?.start };
  });
  return [...readRealPieces(size, pieces).pieces];
}

function orderBy(key: "start" | "target", size: Real, pieces: readonly RealPiece[]): number[] {
  const noun = key === "start" ? "piece" : "the image of piece";
  const order = [...pieces.keys()].sort((a, b) => pieces[a][key].compare(pieces[b][key]));
  for (const [k, index] of order.entries()) {
    const start = pieces[index][key];
    const isLast = k === order.length - 1;
    const limit = isLast ? size : pieces[order[k + 1]][key];
    const overruns = start.add(pieces[index].length).compare(limit) > 0;
    if ((k === 0 && start.sign() < 0) || (isLast && overruns)) {
      throw new ExchangeError("out-of-range", `${noun} ${index} reaches outside [0, ${quoted(size)})`);
    }
    if (overruns) {
      throw new ExchangeError(
        "overlap",
        `${noun} ${order[k + 1]} overlaps ${noun} ${index} at ${quoted(limit)}`,
      );
    }
  }
  return order;
}

/** Intervals laid end to end, and again in a checked order. */
export function layEndToEnd(given: ArrayLike<unknown>, order: ArrayLike<number>): RealTable {
  const lengths = Array.from(given, toLength);
  const [top, bottom] = [[...lengths.keys()], Array.from(order)];
  const zero = Real.from(0);
  let size = zero;
  const [starts, targets] = [top, bottom].map((row) => {
    const positions: Real[] = [];
    size = zero;
    for (const piece of row) {
      positions[piece] = size;
      size = size.add(lengths[piece]);
    }
    return positions;
  });
  const pieces = lengths.map((length, i) => ({ start: starts[i], length, target: targets[i], weight: zero }));
  return { size, pieces, top, bottom };
}

/**
 * Whether a value was asked about before. Two whose fields cannot be joined count as different, so that no
 * query fails because of an earlier one.
 */
export function isRepeat(x: Real, earlier: Real): boolean {
  try {
    return x.equals(earlier);
  } catch (error) {
    if (error instanceof RealError) return false;
    throw error;
  }
}
