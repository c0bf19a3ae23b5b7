import { bitLength } from "@mirror-maze/integers";
import { type FieldElement, toFraction } from "../elements/element.js";
import type { Fraction } from "../fraction.js";
import { DIGITS_PER_BIT } from "../limits.js";
import { denseOf, sparseOf } from "../sparse/dense.js";
import { partsOf, type Quotient } from "../sparse/quotient.js";
import { bitsOf } from "../sparse/sum.js";

/**
 * What a `Real` holds. A dense number has coordinates in a field. A sparse one is a quotient of sums of cosines,
 * and is always irrational: so it is never 0, never an integer, and raising the precision settles its sign.
 */
export type Value = FieldElement | Quotient;

export function isSparse(x: Value): x is Quotient {
  return "sum" in x;
}

export function fractionOf(x: Value): Fraction | undefined {
  return isSparse(x) ? undefined : toFraction(x);
}

export function asQuotient(x: Value): Quotient {
  return isSparse(x) ? x : sparseOf(x);
}

/** A sparse number is refused if it needs a field beyond the limit. */
export function asDense(x: Value, maxDegree: number): FieldElement {
  return isSparse(x) ? denseOf(x, maxDegree) : x;
}

/** About how many digits the number's text has. */
export function digitsOf(x: Value): number {
  const bits = isSparse(x)
    ? partsOf(x).reduce((total, sum) => total + bitsOf(sum), 0)
    : x.numerators.reduce((total, value) => total + bitLength(value), bitLength(x.denominator) - 1);
  return Math.max(1, Math.ceil(bits * DIGITS_PER_BIT));
}
