import { Real } from "@mirror-maze/reals";
import { exponentOf, powerOfTwo } from "../../../numbers/magnitude.js";
import { errorOf, LEAST_ERROR } from "./estimate.js";

/** A length within `error` of `value`, whose square can be had exactly. */
export interface Length {
  readonly value: number;
  readonly error: number;
  squared(): Real;
}

export const NO_LENGTH: Length = { value: 0, error: 0, squared: () => Real.from(0) };

/** No light is followed this far, so any greater length may as well be this one. */
const FARTHEST = 2 ** 200;

export function knownLength(length: Real): Length {
  const value = Math.min(length.toNumber(), FARTHEST);
  const squared = length.multiply(length);
  return { value, error: errorOf(value, LEAST_ERROR), squared: () => squared };
}

/** The logarithm of a length, to within about a thousandth: from above if `side` is 1, and from below if -1. */
export function logOf({ value, error, squared }: Length, side: 1 | -1): number {
  if (error <= value * 2 ** -10) return Math.log2(value + side * error);
  const square = squared();
  const exponent = exponentOf([square, square]);
  return (exponent + Math.log2(square.multiply(powerOfTwo(-exponent)).toNumber())) / 2 + side * 2 ** -30;
}

export function compareLengths(a: Length, b: Length): number {
  const gap = a.value - b.value;
  const error = 2 * (a.error + b.error);
  return Math.abs(gap) > error || error === 0 ? gap : a.squared().compare(b.squared());
}
