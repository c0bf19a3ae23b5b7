import { abs, bitLength } from "@mirror-maze/integers";
import * as dense from "../elements/arithmetic.js";
import { type FieldElement, fromFraction, isRational } from "../elements/element.js";
import { nearestRoot } from "../elements/root.js";
import { lowered } from "../elements/subfield.js";
import { refusal } from "../errors.js";
import { type IntVector, widthOf } from "../fields/vector.js";
import { fraction } from "../fraction.js";
import { checkDigits, checkInteger, DIGITS_PER_BIT, type RealLimits } from "../limits.js";
import { type Algebra, evaluate, evaluateText, power, straySymbol } from "../syntax/evaluate.js";
import { halfTurnsOf, polynomialOf } from "../syntax/symbolic.js";
import { add, divideSparsely, meetDensely, multiply } from "./arithmetic.js";
import { cos, sin, sqrt, tan } from "./functions.js";
import { fractionOf, isSparse, type Value } from "./value.js";

const OF_ANGLE = { cos, sin, tan };

/**
 * The value of any text in the number syntax.
 * @param ownDegree The caller's own `maxDegree`, if there is one. Every number is then dense.
 */
export function parseValue(text: string, limits: RealLimits, ownDegree?: number): Value {
  const { maxDigits, maxDegree } = limits;
  const isDense = (x: Value, y: Value) => ownDegree !== undefined || meetDensely(x, y);
  const together = (x: Value, y: Value) => dense.together(x as FieldElement, y as FieldElement, maxDegree);
  const withinOrder = (x: Value): Value => {
    if (isSparse(x)) checkInteger(BigInt(x.sum.order), maxDigits);
    return x;
  };
  const algebra: Algebra<Value> = {
    maxDigits,
    fromFraction,
    toFraction: fractionOf,
    integersOf: (x) =>
      isSparse(x) ? [largest(x.sum.numerators), x.sum.denominator] : [...x.numerators, x.denominator],
    termsOf: (x) => (isSparse(x) ? x.sum.multiples.length : 0),
    add: (x, y) => (isDense(x, y) ? dense.add(...together(x, y)) : withinOrder(add(x, y, 1, maxDigits))),
    multiply: (x, y) =>
      isDense(x, y) ? dense.multiply(...together(x, y)) : withinOrder(multiply(x, y, maxDigits)),
    invert(x) {
      if (isSparse(x)) return divideSparsely(fromFraction(fraction(1n)), x, 1, maxDigits);
      if (isRational(x)) return dense.invert(x);
      // The inverse has the norm below it, which is a product of `degree` conjugates.
      const lower = lowered(x);
      checkDigits((widthOf(lower.numerators) - 1) * lower.tower.degree * DIGITS_PER_BIT, maxDigits);
      return dense.invert(lower);
    },
    divide(x, divisor) {
      const [base, exponent] =
        divisor.kind === "power"
          ? [evaluate(divisor.base, algebra), fractionOf(evaluate(divisor.exponent, algebra))]
          : [evaluate(divisor, algebra), fraction(1n)];
      // A sparse quotient keeps a power in its denominator as a power.
      const isPower = exponent?.denominator === 1n && exponent.numerator > 0n;
      if (isPower && !fractionOf(base) && !isDense(x, isSparse(base) ? base : lowered(base))) {
        return withinOrder(divideSparsely(x, base, Number(exponent.numerator), maxDigits));
      }
      return algebra.multiply(
        x,
        algebra.invert(divisor.kind === "power" ? power(base, exponent, algebra) : base),
      );
    },
    named(leaf) {
      if (leaf.kind === "symbol") throw straySymbol(leaf.name);
      if (leaf.kind === "root") {
        const near = fractionOf(evaluate(leaf.near, algebra));
        if (!near)
          throw refusal("unsupported", "has an irrational number after near", "write it as a decimal");
        return nearestRoot(polynomialOf(leaf.polynomial, limits), near, limits);
      }
      if (leaf.name !== "sqrt") return OF_ANGLE[leaf.name](halfTurnsOf(leaf.operand, limits), ownDegree);
      const radicand = evaluate(leaf.operand, algebra);
      if (!isSparse(radicand) && !isRational(radicand)) {
        // The test for a square takes a norm at each extension, which doubles the length.
        const bits = widthOf(radicand.numerators) + bitLength(radicand.denominator);
        checkDigits(bits * 2 ** radicand.tower.extensions.length * DIGITS_PER_BIT, maxDigits);
      }
      return sqrt(radicand, ownDegree);
    },
  };
  return evaluateText(text, algebra);
}

function largest(vector: IntVector): bigint {
  return vector.reduce((most, value) => (abs(value) > most ? abs(value) : most), 0n);
}
