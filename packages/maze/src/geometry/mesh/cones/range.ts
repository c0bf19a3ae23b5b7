import { abs, bitLength } from "@mirror-maze/integers";
import { NumberField, Real } from "@mirror-maze/reals";
import type { Rational } from "../../../numbers/rational.js";
import type { Sign } from "../../../numbers/scalar.js";
import type { Point } from "../../../numbers/vector.js";
import type { Metric } from "../numbers/metric.js";
import { EXACT } from "../numbers/precision.js";
import { Protractor } from "../numbers/protractor.js";
import {
  type Estimate,
  evidentSide,
  exactCross,
  Given,
  headingOf,
  sideOf,
  type Vector,
} from "../numbers/vector.js";

/** One side of a cone: the direction of a vertex, which it leaves out, or an edge of the range, which it includes. */
export type Bound = Vector | RangeEdge;

/** The side of a bound that a vector points to, 1 for its left. */
export function sideOfBound(bound: Bound, vector: Vector): Sign {
  return (
    evidentSide(bound, vector) ?? (bound instanceof RangeEdge ? bound.sideOf(vector) : sideOf(bound, vector))
  );
}

const FIRST_BITS = 128;
const GUARD_BITS = 64;
/** The degree of cos(360° / n) is phi(n) / 2, which is above n / 16 wherever it could be a field's degree. */
const MOST_PARTS_A_DEGREE = 16n;

/**
 * The direction at a rational angle to another. Its coordinates may need a field of any degree, as at 36.001°,
 * so they are never formed. It is known instead by the directions just to its left and right.
 */
export class RangeEdge implements Estimate {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  /** 1 for the range's left edge, and -1 for its right. */
  readonly hand: 1 | -1;
  private readonly facing: Vector;
  private readonly degrees: Rational;
  private readonly metric: Metric;
  private readonly neighbours = new Map<number, Vector>();

  /** The range is `degrees` wide, above 0 and below 360. */
  constructor(facing: Vector, degrees: Rational, hand: 1 | -1, metric: Metric) {
    this.facing = facing;
    this.degrees = degrees;
    this.hand = hand;
    this.metric = metric;
    const near = this.beside(1, FIRST_BITS);
    this.x = near.x;
    this.y = near.y;
    this.error = near.error + 2 ** -100;
  }

  /** A direction about 2^-bits radians to the left (1) or right (-1) of this one. */
  beside(side: number, bits = FIRST_BITS): Vector {
    const known = this.neighbours.get(side * bits);
    if (known) return known;
    const protractor = new Protractor(bits + GUARD_BITS);
    const angle = (protractor.halfTurn * this.degrees.numerator) / (360n * this.degrees.denominator);
    const turn = BigInt(this.hand) * angle + (BigInt(side) << BigInt(GUARD_BITS));
    const [cos, sin] = protractor.unitVector(abs(turn));
    const { fixed } = protractor;
    // The normal is longer than the facing by sqrt(4 - skew).
    const rightwards = fixed.divide(turn < 0n ? sin : -sin, fixed.of(Real.sqrt(4 - this.metric.skew)));
    const [ahead, right] = [this.facing.in(fixed), this.metric.normal(this.facing).in(fixed)];
    const along = (axis: number): Real =>
      Real.from(cos * ahead[axis] + rightwards * right[axis]).divide(1n << BigInt(2 * fixed.bits));
    const vector = new Given([along(0), along(1)]);
    this.neighbours.set(side * bits, vector);
    return vector;
  }

  sideOf(vector: Vector): Sign {
    for (let bits = FIRST_BITS; ; bits *= 2) {
      const side = exactCross(this.beside(1, bits), vector).sign();
      if (side === exactCross(this.beside(-1, bits), vector).sign()) return side;
      if (bits === FIRST_BITS && this.isAlong(vector.in(EXACT))) return 0;
    }
  }

  /**
   * For a vector that is very nearly on this line. If the range is k / n of a turn, the vector is on it just
   * when n times its doubled angle to the facing is whole turns, as such angles lie far apart.
   */
  private isAlong(vector: Point<Real>): boolean {
    const { metric } = this;
    const facing = this.facing.in(EXACT);
    const dot = metric.dot(facing, vector);
    const cosine = dot
      .multiply(dot)
      .divide(metric.norm(facing).multiply(metric.norm(vector)))
      .multiply(2)
      .subtract(1);
    const parts = Real.from(this.degrees).divide(360).toFraction()?.denominator as bigint;
    if (
      parts >
      MOST_PARTS_A_DEGREE * BigInt(NumberField.containing([cosine], { maxDegree: Infinity }).degree)
    )
      return false;
    return chebyshev(parts, cosine).equals(1);
  }
}

/** cos(n t) from cos(t). */
function chebyshev(n: bigint, cosine: Real): Real {
  let pair = [Real.from(1), cosine];
  const doubled = (value: Real): Real => value.multiply(value).multiply(2).subtract(1);
  for (let bit = bitLength(n) - 1; bit >= 0; bit--) {
    const odd = pair[0].multiply(pair[1]).multiply(2).subtract(cosine);
    pair = (n >> BigInt(bit)) & 1n ? [odd, doubled(pair[1])] : [doubled(pair[0]), odd];
  }
  return pair[0];
}

/** The directions that a lamp shines in, edges included. */
export class LampRange {
  readonly facing: Vector;
  private readonly right: RangeEdge;
  private readonly left: RangeEdge;
  private readonly sideways: Vector;

  constructor(facing: Point<Real>, degrees: Rational, metric: Metric) {
    this.facing = headingOf(facing);
    this.sideways = metric.normal(this.facing);
    this.right = new RangeEdge(this.facing, degrees, -1, metric);
    this.left = new RangeEdge(this.facing, degrees, 1, metric);
  }

  includes(direction: Vector): boolean {
    return this.excess(direction) <= 0;
  }

  /** The part of an open cone that is in range. The line of the facing must not cut the cone. */
  clip(right: Vector, left: Vector, inside: Vector): [right: Bound, left: Bound] | undefined {
    const isOnLeft = sideOf(this.facing, inside) > 0;
    if (this.excess(isOnLeft ? right : left) >= 0) return undefined;
    if (this.excess(isOnLeft ? left : right) <= 0) return [right, left];
    return isOnLeft ? [right, this.left] : [this.right, left];
  }

  /** Negative inside the range, and 0 on an edge. */
  private excess(direction: Vector): number {
    const hand = sideOf(this.facing, direction);
    if (hand === 0) return -sideOf(this.sideways, direction);
    return hand * sideOfBound(hand > 0 ? this.left : this.right, direction);
  }
}
