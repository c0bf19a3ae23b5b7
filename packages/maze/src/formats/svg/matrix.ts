import { add, type Exact, multiply, ONE, ZERO } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Point } from "../../numbers/vector.js";

/** Takes (x, y) to (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: Exact, b: Exact, c: Exact, d: Exact, e: Exact, f: Exact];

export const IDENTITY: Matrix = [ONE, ZERO, ZERO, ONE, ZERO, ZERO];

export function apply(matrix: Matrix, point: Point<Exact>): Point<Exact> {
  if (matrix === IDENTITY) return point;
  const [[a, b, c, d, e, f], [x, y]] = [matrix, point];
  return [add(add(multiply(a, x), multiply(c, y)), e), add(add(multiply(b, x), multiply(d, y)), f)];
}

/** `inner`, and then `outer`. */
export function compose(outer: Matrix, inner: Matrix, reader: NumberReader): Matrix {
  if (outer === IDENTITY || inner === IDENTITY) return outer === IDENTITY ? inner : outer;
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], ZERO, ZERO];
  const column = (matrix: Matrix, first: number): Point<Exact> =>
    reader.derivedPoint(apply(matrix, [inner[first], inner[first + 1]]), "");
  return [...column(linear, 0), ...column(linear, 2), ...column(outer, 4)];
}

export function translation([x, y]: Point<Exact>): Matrix {
  return x.sign() === 0 && y.sign() === 0 ? IDENTITY : [ONE, ZERO, ZERO, ONE, x, y];
}

/** The map that acts about `centre` as `matrix` does about the origin. */
export function about([x, y]: Point<Exact>, matrix: Matrix, reader: NumberReader): Matrix {
  return compose(translation([x, y]), compose(matrix, translation([x.negate(), y.negate()]), reader), reader);
}

export function isTranslation([a, b, c, d]: Matrix): boolean {
  return a.equals(ONE) && d.equals(ONE) && b.sign() === 0 && c.sign() === 0;
}

/** Whether it flattens the plane. A browser shows nothing under such a map. */
export function isSingular(matrix: Matrix): boolean {
  return matrix !== IDENTITY && multiply(matrix[0], matrix[3]).equals(multiply(matrix[1], matrix[2]));
}
