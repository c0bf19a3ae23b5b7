import { lcm } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { exponentOf, powerOfTwo } from "../../numbers/magnitude.js";
import type { Point } from "../../numbers/vector.js";

/** Leaves doubles room for the images of integer points to stay exact. */
const LARGEST_INTEGER = 1n << 40n;

/**
 * What to multiply the points by, so that doubles serve them well: their common denominator, if that makes
 * them small integers, and otherwise a power of two that brings the farthest near to 1.
 */
export function scaleFor(points: readonly Point<Real>[]): Real {
  let extent = Real.from(0);
  let common: bigint | undefined = 1n;
  for (const value of points.flat()) {
    if (value.abs().compare(extent) > 0) extent = value.abs();
    const denominator: bigint | undefined = common && value.toFraction()?.denominator;
    if (!common || !denominator || common > LARGEST_INTEGER) common = undefined;
    else common = lcm(common, denominator);
  }
  if (common && extent.multiply(common).compare(LARGEST_INTEGER) < 0) return Real.from(common);
  return powerOfTwo(-exponentOf([extent, extent]));
}
