import { bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { Ball, inBalls } from "../../../numbers/ball.js";
import type { Rational } from "../../../numbers/rational.js";
import { exactly, type Sign } from "../../../numbers/scalar.js";
import { minus, type Point, times } from "../../../numbers/vector.js";
import { Trigonometry } from "../angles.js";
import { type Estimate, evidentSide } from "../filter/estimate.js";
import { directionOf, exactCross, KnownVector, type LazyVector, sideOf } from "../filter/lazy-vector.js";
import type { Metric } from "../filter/metric.js";

/** One side of a cone: the direction of a vertex, which it leaves out, or an edge of the range, which it includes. */
export type Bound = LazyVector | RangeEdge;

/** The side of a bound that a vector points to, 1 for its left. */
export function sideOfBound(bound: Bound, vector: LazyVector): Sign {
  return (
    evidentSide(bound, vector) ?? (bound instanceof RangeEdge ? bound.sideOf(vector) : sideOf(bound, vector))
  );
}

const FIRST_BITS = 128;
const GUARD_BITS = 64;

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
  private readonly facing: LazyVector;
  private readonly degrees: Rational;
  private readonly metric: Metric;
  private readonly neighbours = new Map<number, LazyVector>();

  /** The range is `degrees` wide, above 0 and below 360. */
  constructor(facing: LazyVector, degrees: Rational, hand: 1 | -1, metric: Metric) {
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
  beside(side: number, bits = FIRST_BITS): LazyVector {
    const known = this.neighbours.get(side * bits);
    if (known) return known;
    const trigonometry = new Trigonometry(bits + GUARD_BITS);
    const balls = inBalls(trigonometry.bits);
    const halfTurns = balls.number(Real.from(this.degrees).divide(360 * this.hand));
    const offset = new Ball(BigInt(side) << BigInt(GUARD_BITS), 0n, halfTurns.bits);
    const [cos, sin] = trigonometry.unitVector(trigonometry.halfTurn.multiply(halfTurns).add(offset));
    // The normal is longer than the facing by sqrt(4 - skew).
    const leftwards = sin.divide(balls.number(Real.sqrt(4 - this.metric.skew)));
    const right = this.metric.rightNormal(this.facing).at(balls);
    // The errors lie within the guard bits, so any point of the balls is on the same side.
    const [x, y] = minus(times(this.facing.at(balls), cos), times(right, leftwards));
    const vector = new KnownVector([x.ends()[0], y.ends()[0]]);
    this.neighbours.set(side * bits, vector);
    return vector;
  }

  sideOf(vector: LazyVector): Sign {
    for (let bits = FIRST_BITS; ; bits *= 2) {
      const side = exactCross(this.beside(1, bits), vector).sign();
      if (side === exactCross(this.beside(-1, bits), vector).sign()) return side;
      if (this.isShownAlong(vector.at(exactly), bits)) return 0;
    }
  }

  /**
   * Whether a vector within about 2^-bits radians of this line can be shown to lie on it, with numbers of that size.
   * If the range is k / n of a turn, the vector is on the line just when n times its doubled angle to the facing is
   * whole turns, since such angles lie a half turn / n apart.
   */
  private isShownAlong(vector: Point<Real>, bits: number): boolean {
    const { metric } = this;
    const parts = Real.from(this.degrees).divide(360).toFraction()?.denominator as bigint;
    if (2 * bitLength(parts) > bits) return false;
    const facing = this.facing.at(exactly);
    const dot = metric.dot(facing, vector);
    const squaredCosine = dot.multiply(dot).divide(metric.norm(facing).multiply(metric.norm(vector)));
    return chebyshev(parts, squaredCosine.multiply(2).subtract(1), bits)?.equals(1) ?? false;
  }
}

/**
 * cos(n t) from cos(t), or undefined if a number on the way is too long. They stay short if t is a rational part of
 * a turn, and otherwise they double in length with each bit of n.
 */
function chebyshev(n: bigint, cosine: Real, mostDigits: number): Real | undefined {
  let pair = [Real.from(1), cosine];
  const doubled = (value: Real): Real => value.multiply(value).multiply(2).subtract(1);
  for (let bit = bitLength(n) - 1; bit >= 0; bit--) {
    if (pair[1].digits > mostDigits) return undefined;
    const odd = pair[0].multiply(pair[1]).multiply(2).subtract(cosine);
    pair = (n >> BigInt(bit)) & 1n ? [odd, doubled(pair[1])] : [doubled(pair[0]), odd];
  }
  return pair[0];
}

/** The directions that a lamp shines in, edges included. */
export class LampRange {
  readonly facing: LazyVector;
  private readonly right: RangeEdge;
  private readonly left: RangeEdge;
  private readonly sideways: LazyVector;

  constructor(facing: Point<Real>, degrees: Rational, metric: Metric) {
    this.facing = directionOf(facing);
    this.sideways = metric.rightNormal(this.facing);
    this.right = new RangeEdge(this.facing, degrees, -1, metric);
    this.left = new RangeEdge(this.facing, degrees, 1, metric);
  }

  includes(direction: LazyVector): boolean {
    return this.excess(direction) <= 0;
  }

  /** The part of an open cone that is in range. The line of the facing must not cut the cone. */
  clip(right: LazyVector, left: LazyVector, inside: LazyVector): [right: Bound, left: Bound] | undefined {
    const isOnLeft = sideOf(this.facing, inside) > 0;
    if (this.excess(isOnLeft ? right : left) >= 0) return undefined;
    if (this.excess(isOnLeft ? left : right) <= 0) return [right, left];
    return isOnLeft ? [right, this.left] : [this.right, left];
  }

  /** Negative inside the range, and 0 on an edge. */
  private excess(direction: LazyVector): number {
    const hand = sideOf(this.facing, direction);
    if (hand === 0) return -sideOf(this.sideways, direction);
    return hand * sideOfBound(hand > 0 ? this.left : this.right, direction);
  }
}
