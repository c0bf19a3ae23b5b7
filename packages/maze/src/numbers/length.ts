import { bitLength, narrow, squareRoot } from "@mirror-maze/integers";
import type { Rational } from "./rational.js";

export const LENGTH_DIGITS = 15;
const LOG_2 = Math.log10(2);
const POWERS_OF_10 = /* @__PURE__ */ Array.from({ length: 23 }, (_, i) => 10n ** BigInt(i));
/** A double holds each of these exactly. */
const SHORT_POWERS = /* @__PURE__ */ POWERS_OF_10.map(Number);
/** Far above the filter's error, which is under 2^-45 of the last digit. */
const DOUBT = 2 ** -30;
const SPLITTER = 2 ** 27 + 1;

/** time x sqrt(squaredNorm), correctly rounded to 15 digits and written as `toPrecision` writes numbers. */
export function lengthText(
  { numerator, denominator }: Pick<Rational, "numerator" | "denominator">,
  squaredNorm: bigint,
): string {
  const top = narrow(numerator);
  const bottom = narrow(denominator);
  const norm = narrow(squaredNorm);
  if (top === 0) return "0";
  const isShort = typeof top === "number" && typeof bottom === "number" && typeof norm === "number";
  return (isShort && filteredText(top, bottom, norm)) || exactText(numerator, denominator, squaredNorm);
}

/**
 * Works in doubles, and then adds what each of the four roundings lost. Only products of two losses are left
 * out, at 2^-100 of the length. Undefined near a tie or a power of ten, or beyond the powers that doubles hold.
 */
function filteredText(top: number, bottom: number, norm: number): string | undefined {
  const time = top / bottom;
  const speed = Math.sqrt(norm);
  const length = time * speed;
  let shift = SHORT_POWERS.length - 1;
  while (shift > 0 && length * SHORT_POWERS[shift] >= SHORT_POWERS[LENGTH_DIGITS]) shift--;
  const power = SHORT_POWERS[shift];
  const scaled = length * power;
  const timeLoss = (top - time * bottom - lossOf(time, bottom)) / top;
  const speedLoss = (norm - speed * speed - lossOf(speed, speed)) / (2 * norm);
  const loss = scaled * (timeLoss + speedLoss) + power * lossOf(time, speed) + lossOf(length, power);
  const whole = Math.floor(scaled);
  const rest = scaled - whole + loss;
  const carry = Math.floor(rest + 0.5);
  const digits = whole + carry;
  const isSure = Math.abs(rest - carry) < 0.5 - DOUBT;
  const hasAllDigits = digits > SHORT_POWERS[LENGTH_DIGITS - 1] && digits < SHORT_POWERS[LENGTH_DIGITS];
  return isSure && hasAllDigits ? written(`${digits}`, LENGTH_DIGITS - 1 - shift) : undefined;
}

/** Exactly what rounding takes from a b, by Dekker's method: the halves of two doubles multiply with no loss. */
function lossOf(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function exactText(numerator: bigint, denominator: bigint, squaredNorm: bigint): string {
  // `bits` is within 1.5 of the length's logarithm, so the root below has from 16 to 18 digits.
  const bits = bitLength(numerator) - bitLength(denominator) + bitLength(squaredNorm) / 2;
  const shift = LENGTH_DIGITS + 1 - Math.floor(bits * LOG_2);
  const top = numerator * numerator * squaredNorm;
  const bottom = denominator * denominator;
  const power = 100n ** BigInt(Math.abs(shift));
  const root = squareRoot(shift > 0 ? (top * power) / bottom : top / (bottom * power));
  let length = LENGTH_DIGITS + 1;
  while (root >= POWERS_OF_10[length]) length++;
  const rounded = `${root + POWERS_OF_10[length - LENGTH_DIGITS] / 2n}`;
  return written(rounded.slice(0, LENGTH_DIGITS), rounded.length - 1 - shift);
}

/** `exponent` is the power of ten that the first digit stands for. */
function written(digits: string, exponent: number): string {
  if (exponent >= LENGTH_DIGITS || exponent < -6) {
    return `${digits[0]}.${digits.slice(1)}e${exponent < 0 ? "" : "+"}${exponent}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return exponent === LENGTH_DIGITS - 1
    ? digits
    : `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}
