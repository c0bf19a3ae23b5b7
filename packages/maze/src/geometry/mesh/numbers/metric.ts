import { Real } from "@mirror-maze/reals";
import type { LatticeName } from "../../../model/maze.js";
import { exponentOf, powerOfTwo } from "../../../numbers/magnitude.js";
import { skewOf } from "../../../numbers/real-vector.js";
import { dot, type Point } from "../../../numbers/vector.js";
import { EXACT } from "./precision.js";
import {
  cross,
  crossError,
  type Estimate,
  errorOf,
  exactCross,
  LEAST_ERROR,
  ROUNDING,
  sizeOf,
  type Vector,
} from "./vector.js";

/** A length within `error` of `value`, whose square can be had exactly. */
export interface Length {
  readonly value: number;
  readonly error: number;
  squared(): Real;
}

export const NO_LENGTH: Length = { value: 0, error: 0, squared: () => Real.from(0) };

/** No light is followed this far, so any greater length may as well be this one. */
const FARTHEST = 2 ** 200;

export function givenLength(length: Real): Length {
  const value = Math.min(length.toNumber(), FARTHEST);
  const squared = length.multiply(length);
  return { value, error: errorOf(value, LEAST_ERROR), squared: () => squared };
}

/** The logarithm of a length, to within about a thousandth: from above if `side` is 1, and from below if -1. */
export function logOf({ value, error, squared }: Length, side: 1 | -1): number {
  if (error <= value * 2 ** -10) return Math.log2(value + side * error);
  const square = squared();
  const exponent = exponentOf([square, square]);
  return (exponent + Math.log2(square.multiply(powerOfTwo(-exponent)).toNumber())) / 2 + side * 2 ** -30;
}

export function compareLengths(a: Length, b: Length): number {
  const gap = a.value - b.value;
  const error = 2 * (a.error + b.error);
  return Math.abs(gap) > error || error === 0 ? gap : a.squared().compare(b.squared());
}

/** Lengths and right angles in a lattice's basis. All else that cones need is the same in any basis. */
export class Metric {
  /** Twice the inner product of the two basis vectors. */
  readonly skew: number;
  /** Their inner product. */
  readonly exactSkew: Real;

  constructor(lattice: LatticeName) {
    this.exactSkew = skewOf(lattice);
    this.skew = 2 * this.exactSkew.toNumber();
  }

  roughNorm(x: number, y: number): number {
    return x * x + y * y + this.skew * x * y;
  }

  dot(u: Point<Real>, v: Point<Real>): Real {
    return dot(u, v, this.exactSkew);
  }

  norm(vector: Point<Real>): Real {
    return this.dot(vector, vector);
  }

  /** A length that the vector does not exceed. */
  atMost(vector: Estimate): number {
    return Math.sqrt(this.roughNorm(vector.x, vector.y)) * (1 + 4 * ROUNDING) + 2 * vector.error;
  }

  lengthOf(vector: Vector): Length {
    const value = Math.sqrt(this.roughNorm(vector.x, vector.y));
    let squared: Real | undefined;
    return {
      value,
      error: 2 * vector.error + 4 * ROUNDING * value,
      squared: () => (squared ??= this.norm(vector.in(EXACT))),
    };
  }

  /** How far it is from the origin, in a direction, to the line through `point` along `line`. */
  lengthTo(direction: Vector, point: Vector, line: Vector): Length {
    const step = this.lengthOf(direction);
    const rate = Math.abs(cross(direction, line));
    const rateError = crossError(direction, line);
    const isClear = rate > 2 * rateError;
    const steps = isClear ? Math.abs(cross(point, line)) / rate : 0;
    const stepsError = (2 * (crossError(point, line) + steps * rateError)) / rate;
    const value = steps * step.value;
    const error = errorOf(value, LEAST_ERROR + steps * step.error + stepsError * (step.value + step.error));
    let squared: Real | undefined;
    const square = (): Real => {
      const exactSteps = exactCross(point, line).divide(exactCross(direction, line));
      return exactSteps.multiply(exactSteps).multiply(step.squared());
    };
    return { value, error: isClear ? error : Infinity, squared: () => (squared ??= square()) };
  }

  /** A vector at a right angle to this one, on its right. */
  normal(vector: Vector): Vector {
    const { skew } = this;
    return {
      x: skew * vector.x + 2 * vector.y,
      y: -2 * vector.x - skew * vector.y,
      error: errorOf(2 * sizeOf(vector), 3 * vector.error),
      in(precision) {
        const [x, y] = vector.in(precision);
        const times = (factor: number, value: typeof x) =>
          precision.multiply(precision.integer(factor), value);
        return [precision.add(times(skew, x), times(2, y)), precision.add(times(-2, x), times(-skew, y))];
      },
    };
  }
}
