import type { Real } from "@mirror-maze/reals";
import { normalized } from "../../../numbers/magnitude.js";
import { asReals } from "../../../numbers/real-vector.js";
import { exactly, type Precision, type Scalar, type Sign } from "../../../numbers/scalar.js";
import { cross, minus, type Point, plus, pointAt } from "../../../numbers/vector.js";
import { type Estimate, errorOf, evidentSide, LEAST_ERROR, sizeOf } from "./estimate.js";

/** A `Real` or a `Ball`. The digits that it holds measure the cost of working with it. */
export type SizedScalar<T> = Scalar<T> & { readonly digits: number };

/** An estimate that remembers how it was made, so that it can be worked out again when doubles leave a doubt. */
export interface LazyVector extends Estimate {
  at<T extends SizedScalar<T>>(precision: Precision<T>): Point<T>;
}

/** A vector whose exact value is at hand. */
export class KnownVector implements LazyVector {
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

  at<T extends SizedScalar<T>>(precision: Precision<T>): Point<T> {
    if (this.last?.precision !== precision) this.last = { precision, value: pointAt(precision, this.exact) };
    return this.last.value as Point<T>;
  }
}

/** The direction of any vector but zero, as a vector of about length 1, so that doubles can hold it. */
export function directionOf(vector: Point<Real>): LazyVector {
  return new KnownVector(normalized(vector));
}

export function wholeVector(x: number, y: number): LazyVector {
  return new KnownVector(asReals([x, y]));
}

class Sum implements LazyVector {
  readonly x: number;
  readonly y: number;
  readonly error: number;
  private readonly a: LazyVector;
  private readonly b: LazyVector;
  private readonly sign: number;

  constructor(a: LazyVector, b: LazyVector, sign: 1 | -1) {
    this.x = a.x + sign * b.x;
    this.y = a.y + sign * b.y;
    this.error = errorOf(sizeOf(a) + sizeOf(b), a.error + b.error);
    this.a = a;
    this.b = b;
    this.sign = sign;
  }

  at<T extends SizedScalar<T>>(precision: Precision<T>): Point<T> {
    return (this.sign > 0 ? plus : minus)(this.a.at(precision), this.b.at(precision));
  }
}

export function sum(a: LazyVector, b: LazyVector): LazyVector {
  return new Sum(a, b, 1);
}

export function difference(a: LazyVector, b: LazyVector): LazyVector {
  return new Sum(a, b, -1);
}

export function opposite(vector: LazyVector): LazyVector {
  return difference(wholeVector(0, 0), vector);
}

export function exactCross(a: LazyVector, b: LazyVector): Real {
  return cross(a.at(exactly), b.at(exactly));
}

/** The side of `a` that `b` points to, 1 for its left. */
export function sideOf(a: LazyVector, b: LazyVector): Sign {
  return evidentSide(a, b) ?? (a === b ? 0 : exactCross(a, b).sign());
}

/** 1 if three points turn left, -1 if right, and 0 if they lie on a line. */
export function orientation(p: LazyVector, q: LazyVector, r: LazyVector): Sign {
  if (p.error + q.error + r.error === 0) {
    // Whole points, as in a grid. A difference that was rounded makes its product 0 or too large, so this is exact.
    const forwards = (q.x - p.x) * (r.y - p.y);
    const backwards = (q.y - p.y) * (r.x - p.x);
    if (Math.abs(forwards) + Math.abs(backwards) <= Number.MAX_SAFE_INTEGER)
      return forwards > backwards ? 1 : forwards < backwards ? -1 : 0;
  }
  return sideOf(difference(q, p), difference(r, p));
}
