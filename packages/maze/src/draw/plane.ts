import type { LatticeName } from "../model/maze.js";
import { ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import type { Point } from "../numbers/vector.js";

/** An upright rectangle in Cartesian coordinates. */
export interface Box {
  readonly centre: Point;
  readonly width: Rational;
  readonly height: Rational;
}
export const HALF = new Rational(1n, 2n);
/** sqrt(3)/2 to nine digits. The map stays linear and exact, so what meets in the maze meets at any zoom. */
const ROW_HEIGHT = new Rational(18817n, 21728n);

/** A lattice's point or vector in Cartesian coordinates. */
export function cartesian(lattice: LatticeName, [x, y]: Point): Point {
  return lattice === "square" ? [x, y] : [x.add(y.multiply(HALF)), y.multiply(ROW_HEIGHT)];
}

/** The inverse of `cartesian`. */
export function inLattice(lattice: LatticeName, [x, y]: Point): Point {
  if (lattice === "square") return [x, y];
  const rows = y.divide(ROW_HEIGHT);
  return [x.subtract(rows.multiply(HALF)), rows];
}

export function larger(a: Rational, b: Rational): Rational {
  return a.compare(b) < 0 ? b : a;
}

export function smaller(a: Rational, b: Rational): Rational {
  return a.compare(b) < 0 ? a : b;
}

/** The point that lies `times` vectors on from `point`. */
export function along(point: Point, vector: Point, times: Rational): Point {
  return [point[0].add(vector[0].multiply(times)), point[1].add(vector[1].multiply(times))];
}

/** The least box that holds the points; with none, the origin. */
export function boxAround(points: readonly Point[]): Box {
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const values = points.length > 0 ? points.map((point) => point[axis]) : [ZERO];
    const least = values.reduce(smaller);
    const extent = values.reduce(larger).subtract(least);
    return [least.add(extent.multiply(HALF)), extent];
  });
  return { centre: [x, y], width, height };
}

export function cornersOf({ centre: [x, y], width, height }: Box): Point[] {
  const halves = [HALF, HALF.negate()];
  return halves.flatMap((a) =>
    halves.map((b): Point => [x.add(width.multiply(a)), y.add(height.multiply(b))]),
  );
}

/** The longer side of a box. */
export function sizeOf({ width, height }: Box): Rational {
  return larger(width, height);
}
