import { abs, bitLength } from "@mirror-maze/integers";
import { Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { narrowed } from "./exact.js";

/**
 * A number in full, as a person would type it. A long run of zeros becomes an exponent, as in 1e40+7, and a
 * fraction that is a decimal of about its own length is written as one, unless it is as small as 7/2.
 */
export function typedText(given: bigint | Exact): string {
  const value = narrowed(given);
  const text = `${value}`;
  if (!(value instanceof Rational)) return text.replaceAll(" ", "");
  if (value.denominator === 1n) {
    const [, sign, head, zeros, tail] = /^(-?)(\d{0,5}[1-9])(0{12,})(\d{0,6})$/.exec(text) ?? [];
    return head ? `${sign}${head}e${zeros.length + tail.length}${tail && (sign || "+") + tail}` : text;
  }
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
