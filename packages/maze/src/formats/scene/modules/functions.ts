import { floorDivide, squareRoot } from "@mirror-maze/integers";
import { quote } from "../../../errors/quote.js";
import { unitVector } from "../../../model/directions.js";
import { type Exact, isRational, ONE, toExact } from "../../../numbers/exact.js";
import { Rational } from "../../../numbers/rational.js";
import type { Point } from "../../../numbers/vector.js";
import { type Calculator, type Quantity, quantity } from "./quantity.js";

type BuiltIn = (c: Calculator, ...values: Quantity[]) => Quantity;

/** The functions of mathjs that have exact values, each with the least and the most values that it takes. */
const BUILT_INS: Readonly<Record<string, readonly [least: number, most: number, apply: BuiltIn]>> = {
  abs: [1, 1, (c, a) => (c.sign(a) < 0 ? c.negate(a) : a)],
  sign: [1, 1, (c, a) => quantity(new Rational(c.sign(a)))],
  min: [1, Infinity, (c, ...values) => values.reduce((a, b) => (c.compare(a, b) <= 0 ? a : b))],
  max: [1, Infinity, (c, ...values) => values.reduce((a, b) => (c.compare(a, b) >= 0 ? a : b))],
  floor: [1, 2, (c, a, decimals) => toDecimals(c, floor, a, decimals)],
  ceil: [1, 2, (c, a, decimals) => toDecimals(c, ceil, a, decimals)],
  round: [1, 2, (c, a, decimals) => toDecimals(c, round, a, decimals)],
  fix: [1, 2, (c, a, decimals) => toDecimals(c, c.sign(a) < 0 ? ceil : floor, a, decimals)],
  cos: [1, 1, (c, a) => quantity(onCircle(c, a)[0])],
  sin: [1, 1, (c, a) => quantity(onCircle(c, a)[1])],
  tan: [1, 1, (c, a) => c.divide(quantity(onCircle(c, a)[1]), quantity(onCircle(c, a)[0]))],
  hypot: [
    1,
    Infinity,
    (c, ...values) =>
      sqrt(
        c,
        values.map((a) => c.multiply(a, a)).reduce((a, b) => c.add(a, b)),
      ),
  ],
  mod: [2, 2, mod],
  pow: [2, 2, pow],
  sqrt: [1, 1, sqrt],
};

export function callBuiltIn(name: string, values: readonly Quantity[], c: Calculator): Quantity {
  if (!Object.hasOwn(BUILT_INS, name)) throw c.refusal(`calls ${quote(name)}, which has no exact value here`);
  const [least, most, apply] = BUILT_INS[name];
  if (values.length < least || values.length > most) throw c.refusal(`gives ${name} ${values.length} values`);
  return apply(c, ...values);
}

/** Rounds in one of the ways below, to a whole number or to some decimals. */
function toDecimals(c: Calculator, toWhole: BuiltIn, a: Quantity, decimals: Quantity | undefined): Quantity {
  if (decimals === undefined) return toWhole(c, a);
  const count = c.exact(decimals);
  if (!isRational(count) || count.denominator !== 1n || count.numerator < 0n || count.numerator > 15n)
    throw c.refusal("rounds to other than 0 to 15 decimals");
  const scale = quantity(new Rational(10n ** count.numerator));
  return c.divide(toWhole(c, c.multiply(a, scale)), scale);
}

function ceil(c: Calculator, a: Quantity): Quantity {
  return c.negate(floor(c, c.negate(a)));
}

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

export function mod(c: Calculator, a: Quantity, b: Quantity): Quantity {
  return c.sign(b) === 0 ? a : c.add(a, c.negate(c.multiply(b, floor(c, c.divide(a, b)))));
}

export function pow(c: Calculator, base: Quantity, exponent: Quantity): Quantity {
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
