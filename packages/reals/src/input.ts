import { type Element, element, fromFraction } from "./elements/element.js";
import { parseElement } from "./elements/evaluate.js";
import { quote, RealError } from "./errors.js";
import { span } from "./fields/join.js";
import type { Generators } from "./fields/tower.js";
import { fraction } from "./fraction.js";
import { defaultLimits } from "./limits.js";

/** A decimal of up to this many digits is the only one so short that gives its double. */
const FAITHFUL_DIGITS = 15;

/** The value of any input but a `Real` of this copy of the package. */
export function readElement(input: unknown): Element {
  if (typeof input === "string") return parseElement(input, defaultLimits);
  if (isInteger(input)) return fromFraction({ numerator: BigInt(input), denominator: 1n });
  if (typeof input === "number" && Number.isFinite(input)) {
    if (Number(input.toPrecision(FAITHFUL_DIGITS)) === input) return parseElement(`${input}`, defaultLimits);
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

/** Whether the value is a `Real` of any copy of the package, or a structured clone of one. */
export function isRealData(value: unknown): value is { element: Element } {
  return (
    typeof value === "object" && Array.isArray((value as { element?: Element } | null)?.element?.numerators)
  );
}

/** The data may have been stored or edited, and a false claim of independence would make `sign` loop for ever. */
function revive({ tower: generators, numerators, denominator }: Element): Element {
  const isBig = (value: unknown) => typeof value === "bigint";
  if (areGenerators(generators) && numerators.every(isBig) && isBig(denominator)) {
    const tower = span(generators, Infinity);
    if (tower.radicands.length === generators.radicands.length && tower.degree === numerators.length) {
      return element(tower, [...numerators], denominator);
    }
  }
  throw new RealError("bad-value", "the copy of a Real is damaged");
}

function areGenerators(value: Generators | undefined): boolean {
  if (!value || !Number.isSafeInteger(value.order) || value.order < 1 || !Array.isArray(value.radicands))
    return false;
  return value.radicands.every((radicand) => typeof radicand === "bigint" && radicand > 1n);
}
