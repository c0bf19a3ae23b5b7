import { Real } from "@mirror-maze/reals";
import { normalized } from "../../../numbers/magnitude.js";
import type { Sign } from "../../../numbers/scalar.js";
import type { Point } from "../../../numbers/vector.js";
import * as plane from "../../../numbers/vector.js";
import { EXACT, type Precision } from "./precision.js";

/**
 * Two coordinates, each within `error` of the truth. An error of 0 promises more: both are integers below
 * 2^53. So in a grid, where ties are everywhere, doubles decide those too.
 */
export interface Estimate {
  readonly x: number;
  readonly y: number;
  readonly error: number;
}

/** An estimate that can be worked out in full. */
export interface Vector extends Estimate {
  in<N>(precision: Precision<N>): Point<N>;
}

/** Above the relative error of four roundings. */
export const ROUNDING = 2 ** -50;
/** Added to each given error. Products of errors then never underflow. */
export const LEAST_ERROR = 2 ** -400;

/** The error of a short sum of products whose sizes add up to `size`, given the error that it inherits. */
export function errorOf(size: number, inherited: number): number {
  return inherited === 0 && size <= Number.MAX_SAFE_INTEGER ? 0 : inherited + (inherited + size) * ROUNDING;
}

export function sizeOf({ x, y }: Estimate): number {
  return Math.abs(x) + Math.abs(y);
}

/** A vector whose exact value is at hand. */
export class Given implements Vector {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  private readonly exact: Point<Real>;
  private last: { readonly precision: unknown; readonly value: unknown } | undefined;

  constructor(exact: Point<Real>) {
    this.exact = exact;
    this.x = exact[0].toNumber();
    this.y = exact[1].toNumber();
    const isWhole = exact.every((value) => value.toFraction()?.denominator === 1n);
    this.error = errorOf(sizeOf(this), isWhole ? 0 : LEAST_ERROR);
  }

  in<N>(precision: Precision<N>): Point<N> {
    if (this.last?.precision !== precision) {
      this.last = { precision, value: this.exact.map((value) => precision.of(value)) };
    }
    return this.last.value as Point<N>;
  }
}

/** Any vector but zero as one of about length 1, in the same direction, so that doubles can hold it. */
export function headingOf(vector: Point<Real>): Vector {
  return new Given(normalized(vector));
}

export function integers(x: number, y: number): Vector {
  return new Given([Real.from(x), Real.from(y)]);
}

class Combination implements Vector {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  private readonly a: Vector;
  private readonly b: Vector;
  private readonly times: number;

  constructor(a: Vector, b: Vector, times: number) {
    this.x = a.x + times * b.x;
    this.y = a.y + times * b.y;
    this.error = errorOf(sizeOf(a) + Math.abs(times) * sizeOf(b), a.error + Math.abs(times) * b.error);
    this.a = a;
    this.b = b;
    this.times = times;
  }

  in<N>(precision: Precision<N>): Point<N> {
    const [a, b, factor] = [this.a.in(precision), this.b.in(precision), precision.integer(this.times)];
    const along = (axis: number): N => precision.add(a[axis], precision.multiply(factor, b[axis]));
    return [along(0), along(1)];
  }
}

/** `a` plus `times` `b`, for a small integer. */
export function plus(a: Vector, b: Vector, times = 1): Vector {
  return new Combination(a, b, times);
}

export function minus(a: Vector, b: Vector): Vector {
  return plus(a, b, -1);
}

export function opposite(vector: Vector): Vector {
  return plus(vector, vector, -2);
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Estimate, b: Estimate): number {
  return a.x * b.y - a.y * b.x;
}

export function crossError(a: Estimate, b: Estimate): number {
  const inherited = a.error * (sizeOf(b) + 2 * b.error) + b.error * sizeOf(a);
  return errorOf(Math.abs(a.x * b.y) + Math.abs(a.y * b.x), inherited);
}

export function exactCross(a: Vector, b: Vector): Real {
  return plane.cross(a.in(EXACT), b.in(EXACT));
}

/** The side of `a` that `b` points to, 1 for its left, if doubles can tell. */
export function evidentSide(a: Estimate, b: Estimate): Sign | undefined {
  const value = cross(a, b);
  const error = crossError(a, b);
  return value > error ? 1 : value < -error ? -1 : error === 0 ? 0 : undefined;
}

export function sideOf(a: Vector, b: Vector): Sign {
  return evidentSide(a, b) ?? (a === b ? 0 : exactCross(a, b).sign());
}

/** 1 if three points turn left, -1 if right, and 0 if they lie on a line. */
export function orientation(p: Vector, q: Vector, r: Vector): Sign {
  return sideOf(minus(q, p), minus(r, p));
}
