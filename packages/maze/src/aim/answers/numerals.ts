import { squareRoot } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { exponentOf } from "../../plane/vector.js";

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

/** `2.50000` as `2.5`. */
export function trimmed(decimal: string): string {
  return decimal.replace(/(\.\d*?)0*(?=e|$)/, (_, kept: string) => (kept === "." ? "" : kept));
}
