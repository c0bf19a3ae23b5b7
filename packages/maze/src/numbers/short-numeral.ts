import { shortGcd, widen } from "@mirror-maze/integers";
import type { Limits } from "../errors/limits.js";
import { lowestTerms, Rational } from "./rational.js";
import type { Point } from "./vector.js";

/** A double holds every integer of this many digits. */
export const SHORT_DIGITS = 15;

const MINUS = 45;
const POINT = 46;
const SLASH = 47;
const DIGIT_ZERO = 48;
/** Each bigint takes 24 bytes, so the commonest denominators are shared. */
const SMALL = /* @__PURE__ */ Array.from({ length: 101 }, (_, value) => BigInt(value));

/** Two safe integers, as most callers write a start or a direction. They need not become Rationals. */
export type ShortPair = readonly [x: number, y: number];

/** Whether a ray's start and direction are both short pairs, which no limit on digits could refuse. */
export function areShortPairs(start: unknown, direction: unknown, { maxDigits }: Limits): boolean {
  return isShortPair(start) && isShortPair(direction) && maxDigits > SHORT_DIGITS;
}

function isShortPair(value: unknown): value is ShortPair {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    Number.isSafeInteger(value[0]) &&
    Number.isSafeInteger(value[1])
  );
}

/**
 * The value of `text[start, end)` if it is an integer, a decimal or a fraction of at most 15 characters
 * after its sign, as nearly every number in a file is. Otherwise undefined, and the full syntax decides.
 * All the arithmetic stays below 10^15.
 */
export function shortNumeral(text: string, start: number, end: number): Rational | undefined {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  const sign = first === start ? 1 : -1;
  if (end - first > SHORT_DIGITS) return undefined;
  let top = 0;
  let i = first;
  let digit = 0;
  for (; i < end; i++) {
    digit = text.charCodeAt(i) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) break;
    top = 10 * top + digit;
  }
  if (i === end) return i > first ? new Rational(widen(sign * top)) : undefined;

  const isDecimal = digit === POINT - DIGIT_ZERO;
  if (isDecimal ? end - first === 1 : digit !== SLASH - DIGIT_ZERO || i === first) return undefined;
  let after = 0;
  let scale = 1;
  for (i++; i < end; i++) {
    digit = text.charCodeAt(i) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return undefined;
    after = 10 * after + digit;
    scale *= 10;
  }
  if (isDecimal) return shortFraction(sign * (top * scale + after), scale);
  return after > 0 ? shortFraction(sign * top, after) : undefined;
}

/** The quotient of two safe integers, for a positive `bottom`. */
export function shortFraction(top: number, bottom: number): Rational {
  const common = shortGcd(Math.abs(top), bottom);
  const denominator = bottom / common;
  return lowestTerms(
    widen(top / common),
    denominator < SMALL.length ? SMALL[denominator] : widen(denominator),
  );
}

export function isShort(pair: Point | ShortPair): pair is ShortPair {
  return typeof pair[0] === "number";
}
