import { abs, bitLength } from "@mirror-maze/integers";
import { quote, quoting, RealError, refusal } from "../errors.js";
import type { Fraction } from "../fraction.js";
import { checkDigits, checkInteger, DIGITS_PER_BIT } from "../limits.js";
import { notANumber } from "./diagnose.js";
import { type Expression, parseExpression } from "./expression.js";
import { literalValue, plainValue } from "./literal.js";

/** The leaves of an expression that are not literals. */
export type Named = Extract<Expression, { kind: "symbol" | "call" | "root" }>;

/** The numbers in which an expression is evaluated. */
export interface Arithmetic<T> {
  readonly maxDigits: number;
  fromFraction(value: Fraction): T;
  toFraction(value: T): Fraction | undefined;
  named(leaf: Named): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  invert(value: T): T;
  /** The integers that hold the value, to which `maxDigits` applies. */
  integersOf(value: T): readonly bigint[];
}

const MINUS_ONE: Fraction = { numerator: -1n, denominator: 1n };

/** The value of a text. Errors quote it as it was written. */
export function evaluateText<T>(text: string, arithmetic: Arithmetic<T>): T {
  if (typeof text !== "string")
    throw new RealError("bad-value", `the text must be a string, not ${quote(text)}`);
  try {
    const plain = plainValue(text, arithmetic.maxDigits);
    return plain ? arithmetic.fromFraction(plain) : evaluate(parseExpression(text), arithmetic);
  } catch (error) {
    throw quoting(text, error);
  }
}

export function evaluate<T>(expression: Expression, arithmetic: Arithmetic<T>): T {
  const value = (operand: Expression) => evaluate(operand, arithmetic);
  switch (expression.kind) {
    case "literal":
      return arithmetic.fromFraction(literalValue(expression.text, arithmetic.maxDigits));
    case "negative":
      return arithmetic.multiply(arithmetic.fromFraction(MINUS_ONE), value(expression.operand));
    case "reciprocal":
      return arithmetic.invert(value(expression.operand));
    case "power":
      return power(value(expression.base), arithmetic.toFraction(value(expression.exponent)), arithmetic);
    case "sum":
    case "product": {
      const combine = expression.kind === "sum" ? arithmetic.add : arithmetic.multiply;
      const [first, ...rest] = expression.operands;
      return rest.reduce((total, next) => checked(combine(total, value(next)), arithmetic), value(first));
    }
    default:
      return arithmetic.named(expression);
  }
}

/** The error for `pi`, `deg` or `x` outside the function that gives it a meaning. */
export function straySymbol(name: "pi" | "x"): RealError {
  if (name === "x") return notANumber();
  return refusal("syntax", "has an angle where a number belongs", "use pi and deg only in cos, sin and tan");
}

function checked<T>(value: T, arithmetic: Arithmetic<T>): T {
  for (const integer of arithmetic.integersOf(value)) checkInteger(integer, arithmetic.maxDigits);
  return value;
}

/** Bits that a small power may have beyond its share of a large one's. */
const SLACK_BITS = 64;

function power<T>(base: T, exponent: Fraction | undefined, arithmetic: Arithmetic<T>): T {
  if (exponent?.denominator !== 1n) {
    throw refusal("unsupported", "has a power that is not a whole number", "write sqrt(2) for 2^(1/2)");
  }
  const factor = exponent.numerator < 0n ? arithmetic.invert(base) : base;
  const bits = abs(exponent.numerator).toString(2);
  let result = arithmetic.fromFraction({ numerator: 1n, denominator: 1n });
  for (let i = 0; i < bits.length; i++) {
    result = arithmetic.multiply(result, result);
    if (bits[i] === "1") result = arithmetic.multiply(result, factor);
    // Each squaring still to come doubles the size, so a huge power is refused while it is small.
    const size = Math.max(...arithmetic.integersOf(result).map(bitLength)) - SLACK_BITS;
    if (size > 0) checkDigits(size * 2 ** (bits.length - 1 - i) * DIGITS_PER_BIT, arithmetic.maxDigits);
  }
  return checked(result, arithmetic);
}
