import { lowestTerms, Rational } from "./rational.js";

/** A double holds every integer of this many digits. */
export const SHORT_DIGITS = 15;

const MINUS = 45;
const POINT = 46;
const DIGIT_ZERO = 48;

/**
 * The value of `text[start, end)` if it is an integer or a decimal of at most 15 digits, as nearly every
 * number in a file is; otherwise undefined, and the full syntax decides. All arithmetic stays below 10^15.
 */
export function shortNumeral(text: string, start: number, end: number): Rational | undefined {
  const isNegative = text.charCodeAt(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  if (end - first > SHORT_DIGITS || end === first) return undefined;
  let top = 0;
  // It is 0 until the decimal point.
  let bottom = 0;
  for (let i = first; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= DIGIT_ZERO && code < DIGIT_ZERO + 10) {
      top = 10 * top + (code - DIGIT_ZERO);
      bottom *= 10;
    } else if (code === POINT && bottom === 0 && end - first > 1) {
      bottom = 1;
    } else {
      return undefined;
    }
  }
  return bottom <= 1
    ? new Rational(BigInt(isNegative ? -top : top))
    : shortFraction(isNegative ? -top : top, bottom);
}

/** The quotient of two safe integers, for a positive `bottom`. */
export function shortFraction(top: number, bottom: number): Rational {
  let common = bottom;
  for (let rest = Math.abs(top) % bottom; rest !== 0; ) {
    const next = common % rest;
    common = rest;
    rest = next;
  }
  return lowestTerms(BigInt(top / common), BigInt(bottom / common));
}
