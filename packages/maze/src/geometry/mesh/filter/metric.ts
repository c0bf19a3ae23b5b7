import { Real } from "@mirror-maze/reals";
import type { LatticeName } from "../../../model/maze.js";
import { skewOf } from "../../../numbers/real-vector.js";
import { exactly } from "../../../numbers/scalar.js";
import { dot, normal, type Point, times } from "../../../numbers/vector.js";
import { crossError, type Estimate, errorOf, LEAST_ERROR, ROUNDING, roughCross, sizeOf } from "./estimate.js";
import { exactCross, type LazyVector } from "./lazy-vector.js";
import type { Length } from "./length.js";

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

  lengthOf(vector: LazyVector): Length {
    const value = Math.sqrt(this.roughNorm(vector.x, vector.y));
    let squared: Real | undefined;
    return {
      value,
      error: 2 * vector.error + 4 * ROUNDING * value,
      squared: () => (squared ??= this.norm(vector.at(exactly))),
    };
  }

  /** How far it is from the origin, in a direction, to the line through `point` along `line`. */
  lengthTo(direction: LazyVector, point: LazyVector, line: LazyVector): Length {
    const step = this.lengthOf(direction);
    const rate = Math.abs(roughCross(direction, line));
    const rateError = crossError(direction, line);
    const isClear = rate > 2 * rateError;
    const steps = isClear ? Math.abs(roughCross(point, line)) / rate : 0;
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

  /** A vector at a right angle to this one, on its right. It is whole if this one is. */
  rightNormal(vector: LazyVector): LazyVector {
    const { skew, exactSkew } = this;
    return {
      x: skew * vector.x + 2 * vector.y,
      y: -2 * vector.x - skew * vector.y,
      error: errorOf(2 * sizeOf(vector), 3 * vector.error),
      at: (precision) =>
        times(normal(vector.at(precision), precision.number(exactSkew)), precision.number(Real.from(-2))),
    };
  }
}
