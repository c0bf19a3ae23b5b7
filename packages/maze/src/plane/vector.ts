import { abs, bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { LatticeName, Point } from "../model/maze.js";
import type { Sign } from "../rules/geometry.js";

/** A `Real`, or a `Ball` round one. Each formula is written once, for both. */
export interface Scalar<T> {
  add(other: T): T;
  subtract(other: T): T;
  multiply(other: T): T;
  /** For a divisor whose sign is known and is not 0. */
  divide(other: T): T;
  negate(): T;
  /** Undefined if it is in doubt. */
  sign(): Sign | undefined;
}

/** The matrix by rows. */
export type LinearMap<T> = readonly [T, T, T, T];

export function plus<T extends Scalar<T>>(u: Point<T>, v: Point<T>): Point<T> {
  return [u[0].add(v[0]), u[1].add(v[1])];
}

export function minus<T extends Scalar<T>>(u: Point<T>, v: Point<T>): Point<T> {
  return [u[0].subtract(v[0]), u[1].subtract(v[1])];
}

export function times<T extends Scalar<T>>(u: Point<T>, factor: T): Point<T> {
  return [u[0].multiply(factor), u[1].multiply(factor)];
}

/** Positive when `v` points to the left of `u`. */
export function cross<T extends Scalar<T>>(u: Point<T>, v: Point<T>): T {
  return u[0].multiply(v[1]).subtract(u[1].multiply(v[0]));
}

export function apply<T extends Scalar<T>>([a, b, c, d]: LinearMap<T>, [x, y]: Point<T>): Point<T> {
  return [a.multiply(x).add(b.multiply(y)), c.multiply(x).add(d.multiply(y))];
}

/** The inner product of the two basis vectors, which have length 1. */
export function skewOf(lattice: LatticeName): Real {
  return lattice === "square" ? Real.from(0) : powerOfTwo(-1);
}

/** `v` turned a quarter anticlockwise, and shortened by sqrt(1 - skew^2), so that no root is needed. */
export function normal<T extends Scalar<T>>([x, y]: Point<T>, skew: T): Point<T> {
  return [y.add(x.multiply(skew)).negate(), x.add(y.multiply(skew))];
}

export function dot<T extends Scalar<T>>(u: Point<T>, v: Point<T>, skew: T): T {
  return cross(u, normal(v, skew));
}

/** The reflection in a line along `v`. */
export function reflectionAlong<T extends Scalar<T>>(v: Point<T>, skew: T): LinearMap<T> {
  const n = normal(v, skew);
  const norm = cross(v, n);
  const [x, y] = plus(v, v);
  const diagonal = x.multiply(n[1]).subtract(norm).divide(norm);
  return [diagonal, x.multiply(n[0]).negate().divide(norm), y.multiply(n[1]).divide(norm), diagonal.negate()];
}

export function samePoint(p: Point<Real>, q: Point<Real>): boolean {
  return p[0].equals(q[0]) && p[1].equals(q[1]);
}

export function powerOfTwo(exponent: number): Real {
  const power = 1n << BigInt(Math.abs(exponent));
  return Real.from(exponent < 0 ? { numerator: 1n, denominator: power } : power);
}

/** For a vector other than 0, an e such that its larger coordinate has a size between 2^(e - 2) and 2^e. */
export function exponentOf([x, y]: Point<Real>): number {
  for (let bits = 32; ; bits *= 2) {
    const length = Math.max(
      bitLength(abs(x.approximate(bits)) + 1n),
      bitLength(abs(y.approximate(bits)) + 1n),
    );
    if (length > 4) return length - bits;
  }
}

/** The same direction, with its larger coordinate between 1/4 and 1 in size. */
export function normalized(v: Point<Real>): Point<Real> {
  return times(v, powerOfTwo(-exponentOf(v)));
}
