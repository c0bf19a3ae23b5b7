import { bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { exponentOf, powerOfTwo } from "../../numbers/magnitude.js";
import type { Sign } from "../../numbers/scalar.js";
import { minus, type Point, plus, samePoint, times } from "../../numbers/vector.js";

/**
 * Bounds the error of a determinant or inner product of two differences of vertices, in doubles. Each
 * difference is under 9/8 and off by under 2^-51, so the result is off by under 2^-48.
 */
export const ROUNDING = 2 ** -47;

const FILTER_BITS = 60;
const CENTRE_BITS = 4;
const FAR = 4;

/**
 * Local coordinates, in which all of a maze lies within 9/16 of the origin on both axes, whatever its size
 * and place. They differ from the maze's own by a shift and a power of two.
 */
export class UnitSquare {
  readonly centre: Point<Real>;
  /** Its side is 2^exponent. */
  readonly exponent: number;
  readonly unit: Real;
  private readonly roundedCentre: readonly bigint[];

  constructor(points: readonly Point<Real>[]) {
    const zero = Real.from(0);
    const extreme = (axis: number, sign: Sign): Real =>
      points.reduce(
        (best, p) => (p[axis].compare(best) === sign ? p[axis] : best),
        points[0]?.[axis] ?? zero,
      );
    const low: Point<Real> = [extreme(0, -1), extreme(1, -1)];
    const high: Point<Real> = [extreme(0, 1), extreme(1, 1)];
    this.exponent = samePoint(low, high) ? 0 : exponentOf(minus(high, low));
    this.unit = powerOfTwo(this.exponent);
    const [x, y] = plus(low, high).map((twice) => twice.approximate(CENTRE_BITS - this.exponent - 1));
    this.centre = times([Real.from(x), Real.from(y)], powerOfTwo(this.exponent - CENTRE_BITS));
    this.roundedCentre = [x, y].map((value) => value << BigInt(FILTER_BITS - CENTRE_BITS));
  }

  /** The centre, if it is few enough sixteenths of a side from the origin for doubles to hold it exactly. */
  centreInDoubles(): Point<number> | undefined {
    const isShort = this.roundedCentre.every((value) => bitLength(value) - FILTER_BITS + CENTRE_BITS <= 53);
    return isShort ? [this.centre[0].toNumber(), this.centre[1].toNumber()] : undefined;
  }

  local(point: Point<Real>): Point<Real> {
    const [x, y] = minus(point, this.centre);
    return [x.divide(this.unit), y.divide(this.unit)];
  }

  /** The coordinate of the maze for a local one. */
  global(value: Real, axis: number): Real {
    return value.multiply(this.unit).add(this.centre[axis]);
  }

  vertex(point: Point<Real>): PlaneVertex {
    const bits = FILTER_BITS - this.exponent;
    const x = point[0].approximate(bits) - this.roundedCentre[0];
    const y = point[1].approximate(bits) - this.roundedCentre[1];
    const [nearX, nearY] = [Number(x) / 2 ** FILTER_BITS, Number(y) / 2 ** FILTER_BITS];
    if (Math.abs(nearX) <= FAR && Math.abs(nearY) <= FAR) return new PlaneVertex(this, point, nearX, nearY);
    const excess = BigInt(Math.max(bitLength(x), bitLength(y)) - FILTER_BITS);
    const [farX, farY] = [Number(x >> excess), Number(y >> excess)];
    const shrink = FAR / Math.max(Math.abs(farX), Math.abs(farY));
    return new PlaneVertex(this, point, farX * shrink, farY * shrink);
  }
}

/**
 * An exact point, with doubles for the filters: its local coordinates, to within 2^-53 inside the maze. A far
 * start's doubles are drawn in towards the origin, where they still come before or after the whole maze.
 */
export class PlaneVertex {
  /** In the maze's own coordinates. */
  readonly point: Point<Real>;
  readonly x: number;
  readonly y: number;
  private readonly square: UnitSquare;
  private inSquare: Point<Real> | undefined;

  constructor(square: UnitSquare, point: Point<Real>, x: number, y: number) {
    this.square = square;
    this.point = point;
    this.x = x;
    this.y = y;
    this.inSquare = undefined;
  }

  get local(): Point<Real> {
    this.inSquare ??= this.square.local(this.point);
    return this.inSquare;
  }

  /** Whether it lies as near the origin as the maze does, which the filters' error bounds assume. */
  get isNear(): boolean {
    return Math.abs(this.x) <= 9 / 16 && Math.abs(this.y) <= 9 / 16;
  }

  /** Orders the maze's vertices by x, and then by y. */
  compare(other: PlaneVertex): Sign {
    if (Math.abs(this.x - other.x) > ROUNDING) return this.x < other.x ? -1 : 1;
    return this.point[0].compare(other.point[0]) || this.point[1].compare(other.point[1]);
  }
}
