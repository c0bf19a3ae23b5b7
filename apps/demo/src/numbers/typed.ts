import { abs, bitLength } from "@mirror-maze/integers";
import { Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { narrowed } from "./exact.js";

/** How a number that could be either is written. Without one, the number's own digits decide. */
export type Notation = "decimal" | "fraction";

/** A decimal with a larger denominator than this would not be recognised as a fraction. */
const LARGEST_DENOMINATOR = 1000n;

/** The notation for both coordinates of a point, where each alone would be written in another. */
export function notationOf(pair: readonly (bigint | Exact)[]): Notation | undefined {
  const parts = pair
    .map(narrowed)
    .filter((part) => part instanceof Rational && part.denominator > 1n) as Rational[];
  const [fraction, decimal] = [true, false].map((isFraction) =>
    parts.find((part) => typedText(part).includes("/") === isFraction),
  );
  if (!fraction || !decimal) return undefined;
  if (fraction.denominator <= LARGEST_DENOMINATOR && decimalOf(fraction)) return "decimal";
  return decimal.denominator <= LARGEST_DENOMINATOR ? "fraction" : undefined;
}

/**
 * A number in full, as a person would type it. A long run of zeros becomes an exponent, as in 1e40+7, and a
 * fraction that is a decimal of about its own length is written as one, unless it is as small as 7/2.
 */
export function typedText(given: bigint | Exact, notation?: Notation): string {
  const value = narrowed(given);
  const text = `${value}`;
  if (!(value instanceof Rational)) return text.replaceAll(" ", "");
  if (value.denominator === 1n) {
    const [, sign, head, zeros, tail] = /^(-?)(\d{0,5}[1-9])(0{12,})(\d{0,6})$/.exec(text) ?? [];
    return head ? `${sign}${head}e${zeros.length + tail.length}${tail && (sign || "+") + tail}` : text;
  }
  if (notation) return (notation === "decimal" && decimalOf(value)) || text;
  const decimal = /^-?\d\/[248]$/.test(text) ? undefined : decimalOf(value);
  return decimal && decimal.length <= text.length + 2 ? decimal : text;
}

/** A fraction's decimal form, if that ends. */
function decimalOf({ numerator, denominator }: Rational): string | undefined {
  // 2^a 5^b divides 10^max(a, b), and has at least that many bits.
  const mostPlaces = bitLength(denominator);
  const power = 10n ** BigInt(mostPlaces);
  if (power % denominator !== 0n) return undefined;
  const padded = `${abs(numerator) * (power / denominator)}`;
  let end = padded.length;
  while (padded[end - 1] === "0") end--;
  const digits = padded.slice(0, end);
  const places = mostPlaces - (padded.length - end);
  const sign = numerator < 0n ? "-" : "";
  if (places > digits.length + 6) return `${sign}${digits}e-${places}`;
  const full = digits.padStart(places + 1, "0");
  return `${sign}${full.slice(0, -places)}.${full.slice(-places)}`;
}
