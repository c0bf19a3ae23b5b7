import { DIGITS_PER_BIT } from "../limits.js";
import { exactSign, magnitude, scaledFloor } from "../values/approximate.js";
import type { Value } from "../values/value.js";

/** The nearest decimal of so many significant digits, with ties away from 0, in the form of `toPrecision`. */
export function toDecimal(x: Value, digits: number): string {
  const sign = exactSign(x);
  if (sign === 0) return positioned("0".repeat(digits), 0);
  // The exponent is guessed low, so the floor has at least one digit to round by.
  const shift = digits + 1 - Math.floor(magnitude(x) * DIGITS_PER_BIT);
  const scale = 10n ** BigInt(Math.abs(shift));
  const factor = BigInt(sign) * (shift > 0 ? scale : 1n);
  const long = `${scaledFloor(x, factor, shift > 0 ? 1n : scale)}`;
  const kept = long.slice(0, digits);
  const rounded = long[digits] < "5" ? kept : `${BigInt(kept) + 1n}`;
  const exponent = long.length - 1 - shift + (rounded.length - digits);
  return (sign < 0 ? "-" : "") + positioned(rounded.slice(0, digits), exponent);
}

/** Puts the point into digits whose first stands for 10^exponent. */
function positioned(digits: string, exponent: number): string {
  const withPoint = (at: number) =>
    at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
  if (exponent < -6 || exponent >= digits.length)
    return `${withPoint(1)}e${exponent < 0 ? "" : "+"}${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : withPoint(exponent + 1);
}
