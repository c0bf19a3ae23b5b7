import { bitLength, squareRoot } from "@mirror-maze/integers";
import type { Rational } from "../model/rational.js";

export const LENGTH_DIGITS = 15;
const LOG_2 = Math.log10(2);
const POWERS_OF_10 = /* @__PURE__ */ Array.from({ length: 24 }, (_, i) => 10n ** BigInt(i));
const POWERS_OF_100 = /* @__PURE__ */ POWERS_OF_10.map((power) => power * power);
const HALVES = /* @__PURE__ */ POWERS_OF_10.map((power) => power / 2n);

/** time x sqrt(squaredNorm), correctly rounded to 15 digits and written as `toPrecision` writes numbers. */
export function lengthText(
  { numerator, denominator }: Pick<Rational, "numerator" | "denominator">,
  squaredNorm: bigint,
): string {
  if (numerator === 0n) return "0";
  // `bits` is within 1.5 of the length's logarithm, so the root below has from 16 to 18 digits.
  const bits = bitLength(numerator) - bitLength(denominator) + bitLength(squaredNorm) / 2;
  const shift = LENGTH_DIGITS + 1 - Math.floor(bits * LOG_2);
  const top = numerator * numerator * squaredNorm;
  const bottom = denominator * denominator;
  const power = POWERS_OF_100[Math.abs(shift)] ?? 100n ** BigInt(Math.abs(shift));
  const root = squareRoot(shift > 0 ? (top * power) / bottom : top / (bottom * power));
  let length = LENGTH_DIGITS + 1;
  while (root >= POWERS_OF_10[length]) length++;
  const rounded = `${root + HALVES[length - LENGTH_DIGITS]}`;
  const exponent = rounded.length - 1 - shift;
  const digits = rounded.slice(0, LENGTH_DIGITS);
  if (exponent >= LENGTH_DIGITS || exponent < -6) {
    return `${digits[0]}.${digits.slice(1)}e${exponent < 0 ? "" : "+"}${exponent}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return exponent === LENGTH_DIGITS - 1
    ? digits
    : `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}
