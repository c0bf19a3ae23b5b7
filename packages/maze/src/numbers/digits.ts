import { Real } from "@mirror-maze/reals";
import { type Limits, limitError } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";

/** An exact value that would pass the digit limit is given to this many digits. */
export const FALLBACK_DIGITS = 30;

/** Checks the `digits` option. */
export function readDigits(digits: unknown, { maxDigits }: Limits): number | undefined {
  if (digits === undefined) return undefined;
  const place = { path: "digits" };
  if (typeof digits !== "number" || !Number.isSafeInteger(digits) || digits < 1) {
    throw new MazeError("bad-value", `digits must be a whole number, 1 or more, not ${quote(digits)}`, place);
  }
  if (digits > maxDigits) throw limitError("maxDigits", `${digits} digits are more than ${maxDigits}`, place);
  return digits;
}

/** The nearest decimal of so many significant digits. */
export function roundTo(value: Real, digits: number): Real {
  return Real.parse(value.toDecimal(digits), { maxDigits: Number.POSITIVE_INFINITY });
}

/** A number in JSON: a decimal if digits are given, and otherwise text that reads back equal. */
export function numberText(value: Real, digits: number | undefined): string {
  return digits === undefined ? value.toString() : value.toDecimal(digits);
}
