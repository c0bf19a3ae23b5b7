import { Real } from "@mirror-maze/reals";
import type { Exact } from "./exact.js";
import { powerOfTwo } from "./magnitude.js";
import type { Point } from "./vector.js";

/** The inner product of the two basis vectors, which have length 1. */
export function skewOf(lattice: "square" | "triangular"): Real {
  return lattice === "square" ? Real.from(0) : powerOfTwo(-1);
}

export function asReals([x, y]: Point<Exact | number | bigint>): Point<Real> {
  return [Real.from(x), Real.from(y)];
}
