import { Real } from "@mirror-maze/reals";

export const BITS_A_DIGIT = /* @__PURE__ */ Math.log2(10);

/** An exact value that would pass the digit limit is given to this many digits. */
export const FALLBACK_DIGITS = 30;

/** The nearest decimal of so many significant digits. */
export function roundTo(value: Real, digits: number): Real {
  return Real.parse(value.toDecimal(digits), { maxDigits: Number.POSITIVE_INFINITY });
}

/** A number in JSON: a decimal if digits are given, and otherwise text that reads back equal. */
export function numberText(value: Real, digits: number | undefined): string {
  return digits === undefined ? value.toString() : value.toDecimal(digits);
}
