import type { Real } from "@mirror-maze/reals";
import { Rational } from "../model/rational.js";
import { lengthText as rationalLengthText } from "../solve/length.js";

/** time x sqrt(squaredNorm), correctly rounded to 15 digits and written as `toPrecision` writes numbers. */
export function lengthText(time: Real, squaredNorm: Real): string {
  const square = time.multiply(time).multiply(squaredNorm);
  const fraction = square.toFraction();
  if (fraction) return rootText(fraction.numerator, fraction.denominator);
  // The root is irrational, so it is no tie, and enough bits decide.
  for (let bits = 96; ; bits *= 2) {
    const [middle, denominator] = [square.approximate(bits), 1n << BigInt(bits)];
    if (middle < 2n) continue;
    const text = rootText(middle - 1n, denominator);
    if (text === rootText(middle + 1n, denominator)) return text;
  }
}

function rootText(numerator: bigint, denominator: bigint): string {
  return rationalLengthText(new Rational(numerator === 0n ? 0n : 1n, denominator), numerator * denominator);
}
