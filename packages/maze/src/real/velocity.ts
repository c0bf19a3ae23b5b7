import { primitive } from "../lattice/scale.js";
import { divide, type Exact, isRational, sign, ZERO } from "../model/exact.js";
import type { Limits } from "../model/limits.js";
import type { Point } from "../model/maze.js";
import { Rational } from "../model/rational.js";
import { placeInMaze } from "../rules/subject.js";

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
  if (sign(x) === 0) return [ZERO, new Rational(sign(y))];
  const slope = divide(y, x);
  const way = new Rational(sign(x));
  return isRational(slope) ? [way, slope.multiply(way)] : undefined;
}
