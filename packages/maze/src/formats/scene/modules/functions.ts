import { floorDivide, squareRoot } from "@mirror-maze/integers";
import { unitVector } from "../../../model/directions.js";
import { type Exact, isRational, ONE, toExact } from "../../../numbers/exact.js";
import { Rational } from "../../../numbers/rational.js";
import type { Point } from "../../../numbers/vector.js";
import { type Calculator, type Quantity, quantity } from "./quantity.js";

/** The functions of a module's formulas that have exact values. */
export const FUNCTIONS = {
  abs: (c: Calculator, a: Quantity): Quantity => (c.sign(a) < 0 ? c.negate(a) : a),
  sign: (c: Calculator, a: Quantity): Quantity => quantity(new Rational(c.sign(a))),
  min: (c: Calculator, a: Quantity, b: Quantity): Quantity => (c.compare(a, b) <= 0 ? a : b),
  max: (c: Calculator, a: Quantity, b: Quantity): Quantity => (c.compare(a, b) >= 0 ? a : b),
  ceil: (c: Calculator, a: Quantity): Quantity => c.negate(floor(c, c.negate(a))),
  cos: (c: Calculator, a: Quantity): Quantity => quantity(onCircle(c, a)[0]),
  sin: (c: Calculator, a: Quantity): Quantity => quantity(onCircle(c, a)[1]),
  tan: (c: Calculator, a: Quantity): Quantity => c.divide(FUNCTIONS.sin(c, a), FUNCTIONS.cos(c, a)),
  floor,
  round,
  mod,
  pow,
  sqrt,
};

function floor(c: Calculator, a: Quantity): Quantity {
  const value = c.exact(a);
  return quantity(
    new Rational(isRational(value) ? floorDivide(value.numerator, value.denominator) : value.floor()),
  );
}

/** Halves go away from 0. */
function round(c: Calculator, a: Quantity): Quantity {
  return c.sign(a) < 0 ? c.negate(round(c, c.negate(a))) : floor(c, c.add(a, quantity(new Rational(1n, 2n))));
}

function mod(c: Calculator, a: Quantity, b: Quantity): Quantity {
  return c.sign(b) === 0 ? a : c.add(a, c.negate(c.multiply(b, floor(c, c.divide(a, b)))));
}

function pow(c: Calculator, base: Quantity, exponent: Quantity): Quantity {
  const power = c.exact(exponent);
  if (!isRational(power) || power.denominator > 2n)
    throw c.refusal("has a power that is not a whole number or a half");
  if (power.numerator < 0n) return c.divide(quantity(ONE), pow(c, base, c.negate(exponent)));
  const factor = power.denominator === 2n ? sqrt(c, base) : base;
  const bits = power.numerator.toString(2);
  if (bits.length > 32) throw c.refusal("has too high a power");
  let result = quantity(ONE);
  for (const bit of bits) {
    result = c.multiply(result, result);
    if (bit === "1") result = c.multiply(result, factor);
  }
  return result;
}

function sqrt(c: Calculator, a: Quantity): Quantity {
  const value = c.exact(a);
  if (!isRational(value) || value.sign() < 0)
    throw c.refusal("takes the root of a negative or irrational number");
  const root = new Rational(squareRoot(value.numerator), squareRoot(value.denominator));
  if (root.multiply(root).compare(value) === 0) return quantity(root);
  return quantity(toExact(c.reader.irrationals("this square root", c.path).sqrt(value)));
}

function onCircle(c: Calculator, { plain, pis }: Quantity): Point<Exact> {
  if (plain.sign() !== 0 || !isRational(pis))
    throw c.refusal("has an angle that is not a rational multiple of pi");
  return unitVector(pis.multiply(new Rational(180n)), "square", c.path, c.reader);
}
