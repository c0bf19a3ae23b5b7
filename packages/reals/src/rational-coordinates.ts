import { readList } from "./input.js";
import { Real, type RealInput } from "./real.js";
import { coordinateVectors } from "./values/linear.js";

/**
 * For each number, its coordinates over the rationals as a vector of integers: an integer combination of the
 * numbers is 0 exactly when the same combination of the vectors is. It needs no field, so it serves any angle.
 *
 * The basis is made for this list alone, so vectors from different calls do not compare. They all have one
 * length, which is at least the dimension that the numbers span, and is small for a few short sums.
 * @example rationalCoordinates(["cos(22.3deg)", "1", "2 - 3*cos(22.3deg)"]) // [[1n, 0n], [0n, 1n], [-3n, 2n]]
 */
export function rationalCoordinates(numbers: Iterable<RealInput>): bigint[][] {
  return coordinateVectors(readList(numbers, "the numbers").map((number) => Real.from(number).element));
}
