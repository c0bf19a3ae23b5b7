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
export interface Algebra<T> {
  readonly maxDigits: number;
  fromFraction(value: Fraction): T;
  toFraction(value: T): Fraction | undefined;
  named(leaf: Named): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  invert(value: T): T;
  /** The integers that hold the value, to which `maxDigits` applies. */
  integersOf(value: T): readonly bigint[];
  /** How many terms a sum with the value must copy, where that has no bound. */
  termsOf?(value: T): number;
  /** A quotient, where that is not best made as a product with the inverse. */
  divide?(dividend: T, divisor: Expression): T;
}

const MINUS_ONE: Fraction = { numerator: -1n, denominator: 1n };

/** The value of a text. Errors quote it as it was written. */
export function evaluateText<T>(text: string, algebra: Algebra<T>): T {
  if (typeof text !== "string")
    throw new RealError("bad-value", `the text must be a string, not ${quote(text)}`);
  try {
    const plain = plainValue(text, algebra.maxDigits);
    return plain ? algebra.fromFraction(plain) : evaluate(parseExpression(text), algebra);
  } catch (error) {
    throw quoting(text, error);
  }
}

export function evaluate<T>(expression: Expression, algebra: Algebra<T>): T {
  const value = (operand: Expression) => evaluate(operand, algebra);
  switch (expression.kind) {
    case "literal":
      return algebra.fromFraction(literalValue(expression.text, algebra.maxDigits));
    case "negative":
      return algebra.multiply(algebra.fromFraction(MINUS_ONE), value(expression.operand));
    case "reciprocal":
      return algebra.invert(value(expression.operand));
    case "power":
      return power(value(expression.base), algebra.toFraction(value(expression.exponent)), algebra);
    case "sum":
      return sum(expression.operands, algebra);
    case "product": {
      const [first, ...rest] = expression.operands;
      const times = (total: T, next: Expression) =>
        next.kind === "reciprocal" && algebra.divide
          ? algebra.divide(total, next.operand)
          : algebra.multiply(total, value(next));
      return rest.reduce((total, next) => checked(times(total, next), algebra), value(first));
    }
    default:
      return algebra.named(expression);
  }
}

/** From left to right, but a total of many terms waits until as many have gathered, so that no long sum is copied often. */
function sum<T>(operands: readonly Expression[], algebra: Algebra<T>): T {
  const termsOf = algebra.termsOf ?? (() => 0);
  const plus = (a: T, b: T) => checked(algebra.add(a, b), algebra);
  const waiting: T[] = [];
  for (const operand of operands) {
    let total = evaluate(operand, algebra);
    while (waiting.length > 0 && termsOf(waiting[waiting.length - 1]) <= termsOf(total)) {
      total = plus(waiting.pop() as T, total);
    }
    waiting.push(total);
  }
  return waiting.reduceRight((total, earlier) => plus(earlier, total));
}

/** The error for `pi`, `deg` or `x` outside the function that gives it a meaning. */
export function straySymbol(name: "pi" | "x"): RealError {
  if (name === "x") return notANumber();
  return refusal("syntax", "has an angle where a number belongs", "use pi and deg only in cos, sin and tan");
}

function checked<T>(value: T, algebra: Algebra<T>): T {
  for (const integer of algebra.integersOf(value)) checkInteger(integer, algebra.maxDigits);
  return value;
}

/** Bits that a small power may have beyond its share of a large one's. */
const SLACK_BITS = 64;

export function power<T>(base: T, exponent: Fraction | undefined, algebra: Algebra<T>): T {
  if (exponent?.denominator !== 1n) {
    throw refusal("unsupported", "has a power that is not a whole number", "write sqrt(2) for 2^(1/2)");
  }
  const factor = exponent.numerator < 0n ? algebra.invert(base) : base;
  const bits = abs(exponent.numerator).toString(2);
  let result = algebra.fromFraction({ numerator: 1n, denominator: 1n });
  for (let i = 0; i < bits.length; i++) {
    result = algebra.multiply(result, result);
    if (bits[i] === "1") result = algebra.multiply(result, factor);
    // Each squaring still to come doubles the size, so a huge power is refused while it is small.
    const size = Math.max(...algebra.integersOf(result).map(bitLength)) - SLACK_BITS;
    if (size > 0) checkDigits(size * 2 ** (bits.length - 1 - i) * DIGITS_PER_BIT, algebra.maxDigits);
  }
  return checked(result, algebra);
}
