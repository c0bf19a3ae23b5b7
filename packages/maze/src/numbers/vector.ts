import type { Real } from "@mirror-maze/reals";
import type { Rational } from "./rational.js";
import type { Precision, Scalar, Sign } from "./scalar.js";

/** A point in the maze's own coordinates. `N` is the kind of number: rational unless it is named. */
export type Point<N = Rational> = readonly [x: N, y: N];

/** A matrix, by rows. */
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

export function negated<T extends Scalar<T>>(u: Point<T>): Point<T> {
  return [u[0].negate(), u[1].negate()];
}

export function samePoint(p: Point<Rational | Real>, q: Point<Rational | Real>): boolean {
  return p[0].equals(q[0]) && p[1].equals(q[1]);
}

/** An exact point at some precision. */
export function pointAt<T extends Scalar<T>>(precision: Precision<T>, [x, y]: Point<Real>): Point<T> {
  return [precision.number(x), precision.number(y)];
}

/** Orders points by x, and then by y. */
export function comparePoints(p: Point<Rational | Real>, q: Point<Rational | Real>): Sign {
  return p[0].compare(q[0]) || p[1].compare(q[1]);
}

/** Orders vectors by their angle, anticlockwise from the x axis. */
export function compareAngles(u: Point<Real>, v: Point<Real>): number {
  const half = ([x, y]: Point<Real>): number => y.sign() || x.sign();
  return half(v) - half(u) || cross(v, u).sign();
}

/** Positive when `v` points to the left of `u`. */
export function cross<T extends Scalar<T>>(u: Point<T>, v: Point<T>): T {
  return u[0].multiply(v[1]).subtract(u[1].multiply(v[0]));
}

export function apply<T extends Scalar<T>>([a, b, c, d]: LinearMap<T>, [x, y]: Point<T>): Point<T> {
  return [a.multiply(x).add(b.multiply(y)), c.multiply(x).add(d.multiply(y))];
}

// The formulas below measure lengths, so they need `skew`: the inner product of the two basis vectors.

/** `v` turned a quarter anticlockwise, and shortened by sqrt(1 - skew^2), so that no root is needed. */
export function normal<T extends Scalar<T>>([x, y]: Point<T>, skew: T): Point<T> {
  return [y.add(x.multiply(skew)).negate(), x.add(y.multiply(skew))];
}

export function dot<T extends Scalar<T>>(u: Point<T>, v: Point<T>, skew: T): T {
  return cross(u, normal(v, skew));
}

/** The rotation that takes `u` to `v`. It also stretches, unless they are equally long. */
export function rotationOnto<T extends Scalar<T>>(u: Point<T>, v: Point<T>, skew: T): LinearMap<T> {
  const norm = dot(u, u, skew);
  const [along, across] = [dot(u, v, skew).divide(norm), cross(u, v).divide(norm)];
  const shear = across.multiply(skew);
  return [along.subtract(shear), across.negate(), across, along.add(shear)];
}

/** The reflection in a line along `v`. */
export function reflectionAlong<T extends Scalar<T>>(v: Point<T>, skew: T): LinearMap<T> {
  const n = normal(v, skew);
  const norm = cross(v, n);
  const [x, y] = plus(v, v);
  const diagonal = x.multiply(n[1]).subtract(norm).divide(norm);
  return [diagonal, x.multiply(n[0]).negate().divide(norm), y.multiply(n[1]).divide(norm), diagonal.negate()];
}
