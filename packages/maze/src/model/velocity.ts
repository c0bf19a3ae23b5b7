import type { Limits } from "../errors/limits.js";
import { primitive } from "../geometry/lattice/scale.js";
import { divide, type Exact, isRational, ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";
import { placeInMaze } from "./subject.js";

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
