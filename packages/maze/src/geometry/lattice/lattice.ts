import { combine, type Int, multiply } from "@mirror-maze/integers";
import type { LatticeName } from "../../model/maze.js";
import { type Sector, sectorsOf } from "./sector.js";

/** The linear form a x + b y. */
type Form = readonly [a: number, b: number];

/** A direction that segments may take, and what a bounce off one does to a ray's direction d. */
export interface Axis {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  /** The two coordinates of the reflected direction d'. */
  readonly mirroredX: Form;
  readonly mirroredY: Form;
  /** For any point p of a mirror, cross(d + d', p) is this times the mirror's level. */
  readonly shift: Form;
  /** For any point p of a mirror, dot(d - d', p) is this times the mirror's level. */
  readonly drop: Form;
}

/** All that the geometry knows of a lattice. */
export interface Lattice {
  /** Evenly spaced by rising angle, from the x axis up to but not including its opposite. */
  readonly axes: readonly Axis[];
  readonly sectors: readonly Sector[];
  /** Twice the inner product of the two basis vectors. */
  readonly skew: number;
  /** Scaling integer segments by this makes every coordinate even, those of their crossings too. */
  readonly spacing: bigint;
}

function lattice(skew: number, spacing: bigint, xs: number[], ys: number[]): Lattice {
  const axes = xs.map((x, index) => axisOf(skew, index, x, ys[index]));
  return { axes, sectors: sectorsOf(axes), skew, spacing };
}

/** Each form is read off the two basis vectors. All the numbers are small integers. */
function axisOf(skew: number, index: number, x: number, y: number): Axis {
  const inner = (dx: number, dy: number, px: number, py: number): number =>
    dot({ skew }, dx, dy, px, py) as number;
  // Adding 0 turns -0 into 0, which is a small integer to the engine.
  const form = (value: (dx: number, dy: number) => number): Form => [value(1, 0) + 0, value(0, 1) + 0];
  // d + d' is this many times the axis.
  const shift = (dx: number, dy: number): number => (2 * inner(dx, dy, x, y)) / inner(x, y, x, y);
  const [px, py] = Math.abs(x) === 1 ? [0, x] : [-y, 0];
  return {
    index,
    x,
    y,
    mirroredX: form((dx, dy) => shift(dx, dy) * x - dx),
    mirroredY: form((dx, dy) => shift(dx, dy) * y - dy),
    shift: form(shift),
    drop: form((dx, dy) => inner(2 * dx - shift(dx, dy) * x, 2 * dy - shift(dx, dy) * y, px, py)),
  };
}

export const lattices: Readonly<Record<LatticeName, Lattice>> = {
  square: /* @__PURE__ */ lattice(0, 4n, [1, 1, 0, -1], [0, 1, 1, 1]),
  triangular: /* @__PURE__ */ lattice(1, 12n, [1, 1, 0, -1, -1, -2], [0, 1, 1, 2, 1, 1]),
};

export function evaluate(form: Form, x: Int, y: Int): Int {
  return combine(form[0], x, form[1], y);
}

/** Twice the inner product, which is an integer on both lattices. */
export function dot({ skew }: Pick<Lattice, "skew">, x: Int, y: Int, px: Int, py: Int): Int {
  if (skew === 0) return multiply(2, combine(x, px, y, py));
  return combine(combine(2, x, skew, y), px, combine(2, y, skew, x), py);
}

/** Positive when the point p lies to the left of the vector. */
export function cross(x: Int, y: Int, px: Int, py: Int): Int {
  return combine(x, py, -y, px);
}

/** Names the line along an axis through a point. It rises to the axis's left. */
export function levelOf(axis: Axis, x: Int, y: Int): Int {
  return axis.y === 0 ? y : combine(axis.x, y, -axis.y, x);
}

/** A bound on the bits of a level, which is at most three coordinates. */
export function levelBits(coordinateBits: number): number {
  return coordinateBits + 2;
}

/** The coordinate that orders the points of a line along an axis. */
export function alongOf<T>(axis: Axis, x: T, y: T): T {
  return axis.y === 0 ? x : y;
}
