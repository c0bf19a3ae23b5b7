import { Rational } from "@mirror-maze/maze";
import { parseNumber } from "@mirror-maze/maze/real";
import { compare, ZERO } from "./exact.js";

/** Reads a rational number, in the library's syntax. */
function parseFraction(text: string): Rational {
  const value = parseNumber(text);
  if (!(value instanceof Rational)) throw new Error("this must be a rational number");
  return value;
}

export function parseInteger(text: string): bigint {
  const value = parseNumber(text);
  if (!(value instanceof Rational) || value.denominator !== 1n)
    throw new Error("this must be a whole number");
  return value.numerator;
}

export function parsePositive(text: string): Rational {
  const value = parseFraction(text);
  if (compare(value, ZERO) <= 0) throw new Error("this must be more than 0");
  return value;
}

/** An angle, with or without its unit. */
export function parseDegrees(text: string): Rational {
  return parseFraction(text.replace(/(°|deg)\s*$/, ""));
}

/** The angle that a lamp's light fills. */
export function parseSpread(text: string): Rational {
  const degrees = parseDegrees(text);
  if (degrees.compare(ZERO) > 0 && degrees.compare(new Rational(360)) <= 0) return degrees;
  throw new Error("this must be more than 0°, and at most 360°");
}
