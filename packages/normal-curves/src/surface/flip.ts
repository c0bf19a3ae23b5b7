import type { Triangle } from "../types.js";
import type { EdgeUse } from "./labels.js";

/*
 *          R                  R
 *       b / \ a            b /|\ a
 *        P-e>Q     =>       P e Q      e turns a quarter anticlockwise, to run from S to R.
 *       c \ / d            c \|/ d
 *          S                  S
 */

/** The triangles after a flip of `edge`, which lies between two different triangles. */
export function flipped(triangles: readonly Triangle[], edge: number, uses: readonly EdgeUse[]): Triangle[] {
  const [left, right] = uses[0].reversed ? [uses[1], uses[0]] : uses;
  const [a, b] = sidesAfter(triangles, left, false);
  const [c, d] = sidesAfter(triangles, right, true);
  return triangles.with(left.triangle, [edge, b, c]).with(right.triangle, [~edge, d, a]);
}

/** A triangle's other two sides. Across a twist it is turned over first, which leaves the surface as it is. */
function sidesAfter(triangles: readonly Triangle[], use: EdgeUse, reversed: boolean): [number, number] {
  const labels = triangles[use.triangle];
  const [next, last] = [labels[(use.slot + 1) % 3], labels[(use.slot + 2) % 3]];
  return use.reversed === reversed ? [next, last] : [~last, ~next];
}
