import { squareRoot } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { LENGTH_DIGITS, lengthText as rationalLengthText } from "./length.js";
import { exponentOf } from "./magnitude.js";

/** time x sqrt(squaredNorm), correctly rounded to 15 digits and written as `toPrecision` writes numbers. */
export function lengthText(time: Real, squaredNorm: Real): string {
  const [fraction, norm] = [time.toFraction(), squaredNorm.toFraction()];
  if (fraction && norm?.denominator === 1n) return rationalLengthText(fraction, norm.numerator);
  return rootText(time.multiply(time).multiply(squaredNorm), LENGTH_DIGITS);
}

/** The square root, correctly rounded. It is cut off at a later decimal place, which cannot change that. */
export function rootText(square: Real, digits: number): string {
  if (square.sign() === 0) return "0";
  const places = digits + 3 - Math.floor((exponentOf([square, square]) * Math.log10(2)) / 2);
  const power = Real.from(10n ** BigInt(Math.abs(places)));
  const shift = places < 0 ? Real.from(1).divide(power) : power;
  return Real.from(squareRoot(square.multiply(shift).multiply(shift).floor()))
    .divide(shift)
    .toDecimal(digits);
}
