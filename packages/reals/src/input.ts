import { isRealData, revive } from "./clone.js";
import { fromFraction } from "./elements/element.js";
import { quote, RealError } from "./errors.js";
import { type Fraction, fraction } from "./fraction.js";
import { defaultLimits } from "./limits.js";
import { parseValue } from "./values/evaluate.js";
import { fractionOf, type Value } from "./values/value.js";

/** A decimal of up to this many digits is the only one so short that gives its double. */
const FAITHFUL_DIGITS = 15;

/** The value of any `RealInput`. */
export function readValue(input: unknown): Value {
  if (typeof input === "string") return parseValue(input, defaultLimits);
  if (isInteger(input)) return fromFraction({ numerator: BigInt(input), denominator: 1n });
  if (typeof input === "number" && Number.isFinite(input)) {
    if (Number(input.toPrecision(FAITHFUL_DIGITS)) === input) return parseValue(`${input}`, defaultLimits);
    throw new RealError(
      "bad-value",
      `${input} may already have been rounded`,
      "give it as a string or a bigint",
    );
  }
  if (isRealData(input)) return revive(input.element);
  const { numerator, denominator } = Object(input);
  if (isInteger(numerator) && isInteger(denominator))
    return fromFraction(fraction(BigInt(numerator), BigInt(denominator)));
  const cure = "give a Real, a bigint, a number, a string or { numerator, denominator }";
  throw new RealError("bad-value", `${quote(input)} is not a real number`, cure);
}

export function readRational(input: unknown, name: string): Fraction {
  const value = fractionOf(readValue(input));
  if (value) return value;
  throw new RealError("unsupported", `${name} must be rational, and ${quote(`${input}`)} is not`);
}

export function readInteger(input: unknown, name: string): bigint {
  if (isInteger(input)) return BigInt(input);
  throw new RealError("bad-value", `${name} must be a bigint or a safe integer, not ${quote(input)}`);
}

export function readCount(input: unknown, name: string, least: number, most: number): number {
  if (typeof input === "number" && Number.isInteger(input) && input >= least && input <= most) return input;
  throw new RealError(
    "bad-value",
    `${name} must be a whole number from ${least} to ${most}, not ${quote(input)}`,
  );
}

export function readList<T>(input: Iterable<T>, name: string): T[] {
  if (typeof input === "object" && input !== null && Symbol.iterator in input) return [...input];
  throw new RealError("bad-value", `${name} must be a list, not ${quote(input)}`);
}

function isInteger(value: unknown): value is bigint | number {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}
