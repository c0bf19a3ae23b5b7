import type { Sign } from "../../../numbers/scalar.js";

/**
 * A vector in doubles, with each coordinate within `error` of the truth. An error of 0 promises more: both are
 * integers below 2^53. So in a grid, where ties are everywhere, doubles decide those too.
 */
export interface Estimate {
  readonly x: number;
  readonly y: number;
  readonly error: number;
}

/** Above the relative error of four roundings. */
export const ROUNDING = 2 ** -50;
/** Added to the error of each number that is rounded to a double. Products of errors then never underflow. */
export const LEAST_ERROR = 2 ** -400;

/** The error of a short sum of products whose sizes add up to `size`, given the error that it inherits. */
export function errorOf(size: number, inherited: number): number {
  return inherited === 0 && size <= Number.MAX_SAFE_INTEGER ? 0 : inherited + (inherited + size) * ROUNDING;
}

export function sizeOf({ x, y }: Estimate): number {
  return Math.abs(x) + Math.abs(y);
}

/** The cross product, to within `crossError`. It is positive when `b` points to the left of `a`. */
export function roughCross(a: Estimate, b: Estimate): number {
  return a.x * b.y - a.y * b.x;
}

export function crossError(a: Estimate, b: Estimate): number {
  const inherited = a.error * (sizeOf(b) + 2 * b.error) + b.error * sizeOf(a);
  return errorOf(Math.abs(a.x * b.y) + Math.abs(a.y * b.x), inherited);
}

/** The side of `a` that `b` points to, 1 for its left, if doubles can tell. */
export function evidentSide(a: Estimate, b: Estimate): Sign | undefined {
  const value = roughCross(a, b);
  const error = crossError(a, b);
  return value > error ? 1 : value < -error ? -1 : error === 0 ? 0 : undefined;
}
