import type { Real } from "@mirror-maze/reals";

export type Sign = -1 | 0 | 1;

/**
 * The arithmetic that every formula outside the hot loops is written in. A `Rational` and a `Real` do it exactly,
 * and a `Ball` with a bound on its error, so one formula serves both as a filter and as its exact fallback.
 */
export interface Scalar<T> {
  add(other: T): T;
  subtract(other: T): T;
  multiply(other: T): T;
  /** For a divisor whose sign is known and is not 0. */
  divide(other: T): T;
  negate(): T;
  /** Undefined if the error is too large to tell. */
  sign(): Sign | undefined;
}

/** One precision to evaluate a formula at: how exact numbers become its scalars, and how results are read. */
export interface Precision<T extends Scalar<T>> {
  number(value: Real): T;
  /** Two numbers that the value lies between. They are the same object if the value is exact. */
  bounds(value: T): readonly [low: Real, high: Real];
}

export const exactly: Precision<Real> = {
  number: (value) => value,
  bounds: (value) => [value, value],
};

/** The sign of a product or a quotient, or undefined if that of either part is. */
export function signOfProduct(one: Sign | undefined, other: Sign | undefined): Sign | undefined {
  return one === undefined || other === undefined ? undefined : ((one * other || 0) as Sign);
}
