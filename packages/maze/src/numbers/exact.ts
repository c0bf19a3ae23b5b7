import type { Real } from "@mirror-maze/reals";
import { lowestTerms, Rational } from "./rational.js";
import type { Point } from "./vector.js";

// The arithmetic here reaches a number field only through a Real that it is handed, so code that meets
// only Rationals bundles none.

/** An exact number. A rational value is always a `Rational`, so a `Real` here is irrational. */
export type Exact = Rational | Real;

export const ZERO = /* @__PURE__ */ new Rational(0n);
export const ONE = /* @__PURE__ */ new Rational(1n);

/** The `Exact` form of a real number. */
export function toExact(value: Rational | Real): Exact {
  if (isRational(value)) return value;
  const fraction = value.toFraction();
  return fraction ? lowestTerms(fraction.numerator, fraction.denominator) : value;
}

export function isRational(value: Exact): value is Rational {
  return "denominator" in value;
}

export function toExactPoint([x, y]: Point<Rational | Real>): Point<Exact> {
  return [toExact(x), toExact(y)];
}

// A method may give a Real whose value is rational. These give the `Exact` form.

export function add(a: Exact, b: Exact): Exact {
  return toExact(a.add(b));
}

export function subtract(a: Exact, b: Exact): Exact {
  return toExact(a.subtract(b));
}

export function multiply(a: Exact, b: Exact): Exact {
  return toExact(a.multiply(b));
}

/** For `b` other than 0. */
export function divide(a: Exact, b: Exact): Exact {
  return toExact(a.divide(b));
}

/** The floor of a / b, for a >= 0 and b > 0. */
export function floorOfRatio(a: Exact, b: Exact): bigint {
  if (isRational(a) && isRational(b)) return (a.numerator * b.denominator) / (a.denominator * b.numerator);
  return (a.divide(b) as Real).floor();
}

/** Whether a number is held as sums of cosines, since its field is too large, as that of cos 22.3° is. */
export function isSparse(x: Exact): boolean {
  return !isRational(x) && x.isSparse;
}
