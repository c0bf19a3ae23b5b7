import { type Fraction, fraction } from "../fraction.js";
import { checkDigits } from "../limits.js";

/** A minus is also U+2212, or a hyphen or dash that a word processor put in its place. */
export const MINUS = /[\u2212\u2010-\u2013]/g;
/** Digits, with or without a point and an exponent. */
export const LITERAL = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?";

const INTEGER = /^-?\d+$/;
const PLAIN = new RegExp(`^\\s*([-+]?)(${LITERAL})\\s*(?:/\\s*([-+]?)(${LITERAL})\\s*)?$`, "i");

/** A literal's exact value. Its size is checked before it is expanded. */
export function literalValue(literal: string, maxDigits: number): Fraction {
  const [mantissa, exponent = "0"] = literal.split(/e/i);
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = whole + decimals;
  const first = digits.search(/[1-9]/);
  if (first < 0) return fraction(0n);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;

  // The value is digits[first, end) x 10^power.
  const power = Number(exponent) + whole.length - end;
  checkDigits(power < 0 ? Math.max(end - first, 1 - power) : end - first + power, maxDigits);
  const significand = BigInt(digits.slice(first, end));
  const scale = 10n ** BigInt(Math.abs(power));
  return power < 0 ? fraction(significand, scale) : fraction(significand * scale);
}

/** The value of one signed literal, or of one over another. Nearly all numbers are such, and need no tree. */
export function plainValue(text: string, maxDigits: number): Fraction | undefined {
  if (text.length <= maxDigits && INTEGER.test(text)) return { numerator: BigInt(text), denominator: 1n };
  const match = PLAIN.exec(text.replace(MINUS, "-"));
  if (!match) return undefined;
  const top = literalValue(match[2], maxDigits);
  const sign = (match[1] === "-") === (match[3] === "-") ? 1n : -1n;
  if (match[4] === undefined) return { numerator: sign * top.numerator, denominator: top.denominator };
  const bottom = literalValue(match[4], maxDigits);
  return fraction(sign * top.numerator * bottom.denominator, top.denominator * bottom.numerator);
}
