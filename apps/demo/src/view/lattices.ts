import type { LatticeName, Point, Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { HALF, product, sum, ZERO } from "../numbers/exact.js";

type Axis = readonly [x: number, y: number];

/** How a lattice lies on the page. */
export interface Lattice {
  /** The y axis's unit vector is (lean, rise). */
  readonly lean: number;
  readonly rise: number;
  readonly exactLean: Rational;
  /** The least turn that takes the lattice to itself. */
  readonly turnDegrees: number;
  /** The directions of the grid's lines. */
  readonly gridAxes: readonly Axis[];
  /** The directions that segments snap to. */
  readonly axes: readonly Axis[];
}

const X: Axis = [1, 0];
const Y: Axis = [0, 1];
const UP: Axis = [1, 1];
const DOWN: Axis = [1, -1];

export const lattices: Record<LatticeName, Lattice> = {
  square: { lean: 0, rise: 1, exactLean: ZERO, turnDegrees: 90, gridAxes: [X, Y], axes: [X, Y, UP, DOWN] },
  triangular: {
    lean: 1 / 2,
    rise: Math.sqrt(3) / 2,
    exactLean: HALF,
    turnDegrees: 60,
    gridAxes: [X, Y, DOWN],
    axes: [X, Y, UP, DOWN, [2, -1], [1, -2]],
  },
};

/** The dot product of two vectors as they lie on the page. */
export function dot<N extends Exact>([a, b]: Point<N>, [c, d]: Point<N>, { exactLean }: Lattice): N {
  const mixed = sum(product(a, d), product(b, c));
  return sum(sum(product(a, c), product(b, d)), product(mixed, exactLean as N));
}
