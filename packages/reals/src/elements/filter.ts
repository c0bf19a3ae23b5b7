import type { FieldElement } from "./element.js";

/** A number lies within `error` of `value`. Both are NaN where doubles cannot hold it, so that no test passes. */
export interface DoubleEstimate {
  readonly value: number;
  readonly error: number;
}

export const EPSILON = 2 ** -52;
/** Keeps every sum and quotient clear of overflow and underflow. */
export const LARGEST = 2 ** 900;
export const NONE: DoubleEstimate = { value: Number.NaN, error: Number.NaN };

/**
 * With `size` the sum of |numerator| (1 + |basis element|), the basis contributes EPSILON x size to the error.
 * Each rounding contributes half as much: one for the conversions, one for the products, one for each
 * addition and two for the division. The bound is twice that, which covers the rounding in a comparison.
 */
export function estimate({ tower, numerators, denominator }: FieldElement): DoubleEstimate {
  const basis = tower.doubles;
  let sum = 0;
  let size = 0;
  for (let i = 0; i < numerators.length; i++) {
    const numerator = Number(numerators[i]);
    sum += numerator * basis[i];
    size += Math.abs(numerator) * (1 + Math.abs(basis[i]));
  }
  const divisor = Number(denominator);
  if (!(size < LARGEST && divisor < LARGEST)) return NONE;
  return { value: sum / divisor, error: ((numerators.length + 6) * EPSILON * size) / divisor };
}
