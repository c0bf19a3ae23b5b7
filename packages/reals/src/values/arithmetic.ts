import * as dense from "../elements/arithmetic.js";
import type { FieldElement } from "../elements/element.js";
import { divisionByZero } from "../errors.js";
import { canJoin } from "../fields/join.js";
import { type Fraction, fraction } from "../fraction.js";
import { combineQuotients, divideQuotients, multiplyQuotients, type Quotient } from "../sparse/quotient.js";
import { scaleSum } from "../sparse/sum-arithmetic.js";
import { simplified } from "./simplify.js";
import { asQuotient, fractionOf, isSparse, type Value } from "./value.js";

/*
 * Two numbers meet densely if their fields join within the default limit, and sparsely if not.
 * `maxDigits` is for numbers that are read from text: see `multiplySums`.
 */

export function meetDensely(x: Value, y: Value): boolean {
  return !isSparse(x) && !isSparse(y) && canJoin(x.tower, y.tower);
}

/** x + y, or x - y if `sign` is -1. */
export function add(x: Value, y: Value, sign: 1 | -1 = 1, maxDigits = Infinity): Value {
  if (meetDensely(x, y)) return dense.add(x as FieldElement, y as FieldElement, sign);
  const [first, second] = [fractionOf(x), fractionOf(y)];
  if (first?.numerator === 0n) return sign > 0 ? y : negate(y);
  if (second?.numerator === 0n) return x;
  const sum = combineQuotients([1n, BigInt(sign)], [asQuotient(x), asQuotient(y)], maxDigits);
  // A rational number leaves an irrational one so, and its field as it was.
  return first || second ? sum : simplified(sum, maxDigits);
}

export function multiply(x: Value, y: Value, maxDigits = Infinity): Value {
  if (meetDensely(x, y)) return dense.multiply(x as FieldElement, y as FieldElement);
  const [first, second] = [fractionOf(x), fractionOf(y)];
  if (first) return first.numerator === 0n ? x : scale(y as Quotient, first);
  if (second) return second.numerator === 0n ? y : scale(x as Quotient, second);
  return simplified(multiplyQuotients(asQuotient(x), asQuotient(y), maxDigits), maxDigits);
}

/** x / y^power, for numbers that do not meet densely. A dense inverse would be a long sum, so y becomes a factor. */
export function divideSparsely(x: Value, y: Value, power = 1, maxDigits = Infinity): Value {
  const rational = fractionOf(y);
  if (rational?.numerator === 0n) throw divisionByZero();
  if (rational && power === 1)
    return scale(x as Quotient, fraction(rational.denominator, rational.numerator));
  return simplified(divideQuotients(asQuotient(x), asQuotient(y), power, maxDigits), maxDigits);
}

export function negate(x: Value): Value {
  return isSparse(x) ? scale(x, fraction(-1n)) : dense.negate(x);
}

function scale({ sum, factors }: Quotient, factor: Fraction): Quotient {
  return { sum: scaleSum(sum, factor), factors };
}
