import { abs, gcd, type Int, narrow, shortGcd } from "@mirror-maze/integers";
import type { Limits } from "../errors/limits.js";
import { divide, type Exact, isRational, ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import { isShort, SHORT_DIGITS, type ShortPair } from "../numbers/short-numeral.js";
import type { Point } from "../numbers/vector.js";
import { type PlaceOf, placeInMaze } from "./subject.js";
import { requireDigits, zeroDirection } from "./validate.js";

/** A direction's primitive integer vector if it has one, and otherwise the vector itself. */
export function velocityOf(direction: Point<Exact>, limits: Limits): Point<Exact> {
  const rational = rationalMultiple(direction);
  if (!rational) return direction;
  const [dx, dy] = primitive(rational, limits, placeInMaze);
  return [new Rational(dx), new Rational(dy)];
}

/** A rational vector in the same direction, if there is one. */
export function rationalMultiple([x, y]: Point<Exact>): Point | undefined {
  if (isRational(x) && isRational(y)) return [x, y];
  if (x.sign() === 0) return [ZERO, new Rational(y.sign())];
  const slope = divide(y, x);
  const way = new Rational(x.sign());
  return isRational(slope) ? [way, slope.multiply(way)] : undefined;
}

/** The primitive integer vector of a direction. */
export function primitive(
  direction: Point | ShortPair,
  limits: Limits,
  placeOf: PlaceOf,
): [dx: Int, dy: Int] {
  const { 0: x, 1: y } = isShort(direction) ? direction : wholeMultiple(direction);
  if (x === 0 && y === 0) throw zeroDirection(placeOf);
  if (typeof x === "number" && typeof y === "number" && limits.maxDigits > SHORT_DIGITS) {
    const common = shortGcd(Math.abs(x), Math.abs(y));
    return [x / common + 0, y / common + 0];
  }
  const common = gcd(BigInt(x), BigInt(y));
  const [wholeX, wholeY] = [BigInt(x) / common, BigInt(y) / common];
  requireDigits(abs(wholeX) > abs(wholeY) ? abs(wholeX) : abs(wholeY), limits, placeOf, {
    kind: "direction",
  });
  return [narrow(wholeX), narrow(wholeY)];
}

function wholeMultiple({ 0: x, 1: y }: Point): Point<Int> {
  if (x.denominator === y.denominator) return [narrow(x.numerator), narrow(y.numerator)];
  return [narrow(x.numerator * y.denominator), narrow(y.numerator * x.denominator)];
}
