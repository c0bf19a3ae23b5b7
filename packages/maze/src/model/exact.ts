import type { Real } from "@mirror-maze/reals";
import type { Maze, Point } from "./maze.js";
import { lowestTerms, Rational } from "./rational.js";

// The arithmetic here reaches a number field only through a Real that it is handed, so code that meets
// only Rationals bundles none.

/** An exact number. A rational value is always a `Rational`, so a `Real` here is irrational. */
export type Exact = Rational | Real;

/** A maze whose coordinates may be irrational. */
export type RealMaze = Maze<Exact>;

export const ZERO = /* @__PURE__ */ new Rational(0n);
export const ONE = /* @__PURE__ */ new Rational(1n);

/** The `Exact` form of a real number. */
export function toExact(value: Real): Exact {
  const fraction = value.toFraction();
  return fraction ? lowestTerms(fraction.numerator, fraction.denominator) : value;
}

export function isRational(value: Exact): value is Rational {
  return "denominator" in value;
}

export function add(a: Exact, b: Exact): Exact {
  if (!isRational(a)) return toExact(a.add(b));
  return isRational(b) ? a.add(b) : b.add(a);
}

export function negate(a: Exact): Exact {
  return isRational(a) ? lowestTerms(-a.numerator, a.denominator) : a.negate();
}

export function subtract(a: Exact, b: Exact): Exact {
  return add(a, negate(b));
}

export function multiply(a: Exact, b: Exact): Exact {
  if (!isRational(a)) return toExact(a.multiply(b));
  return isRational(b) ? a.multiply(b) : toExact(b.multiply(a));
}

/** For `b` other than 0. */
export function divide(a: Exact, b: Exact): Exact {
  if (!isRational(a)) return toExact(a.divide(b));
  return isRational(b) ? a.divide(b) : toExact(b.multiply(0n).add(a).divide(b));
}

export function sign(a: Exact): number {
  if (!isRational(a)) return a.sign();
  return a.numerator < 0n ? -1 : a.numerator > 0n ? 1 : 0;
}

export function compare(a: Exact, b: Exact): number {
  if (!isRational(a)) return a.compare(b);
  return isRational(b) ? a.compare(b) : 0 - b.compare(a);
}

export function equal(a: Exact, b: Exact): boolean {
  if (!isRational(a)) return a.equals(b);
  return isRational(b) && a.numerator === b.numerator && a.denominator === b.denominator;
}

export function sum(a: Point<Exact>, b: Point<Exact>): Point<Exact> {
  return [add(a[0], b[0]), add(a[1], b[1])];
}

export function difference(to: Point<Exact>, from: Point<Exact>): Point<Exact> {
  return [subtract(to[0], from[0]), subtract(to[1], from[1])];
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Point<Exact>, b: Point<Exact>): Exact {
  return subtract(multiply(a[0], b[1]), multiply(a[1], b[0]));
}

export function coincide(a: Point<Exact>, b: Point<Exact>): boolean {
  return equal(a[0], b[0]) && equal(a[1], b[1]);
}
