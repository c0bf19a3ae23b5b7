import fc from "fast-check";
import { createMaze, Real } from "../../../src/real.js";
import { tangles } from "../../mazes.js";

export const ZERO = Real.from(0);
export const sum = (terms) => terms.reduce((total, term) => total.add(term), ZERO);
export const written = (result) => JSON.parse(JSON.stringify(result));
export const cross = ([a, b], [c, d]) => a * d - b * c;
export const briefly = (numRuns) => ({ seed: 1995, numRuns, endOnFailure: true });

export const regular = (sides, rest = {}) =>
  createMaze({ polygons: [{ regular: { sides, from: [0, 0], to: [1, 0] } }], ...rest });

/** The area of a polygon, in its own coordinates. */
export const areaOf = (points) =>
  sum(
    points.map(([x, y], i) => {
      const [u, v] = points[(i + 1) % points.length];
      return Real.from(x).multiply(v).subtract(Real.from(y).multiply(u));
    }),
  )
    .divide(2)
    .abs();

const int = (min, max) => fc.noBias(fc.integer({ min, max }));
export const smallDirections = fc.tuple(int(-3, 3), int(-3, 3)).filter(([x, y]) => x !== 0 || y !== 0);

/** A tangle, and an opening at any slope, which often crosses its segments or lies along them. */
export const litTangles = (lattice) =>
  fc
    .tuple(tangles(lattice), fc.tuple(int(0, 4), int(0, 4)), smallDirections, smallDirections)
    .filter(([, , along, direction]) => cross(along, direction) !== 0)
    .map(([maze, from, along, direction]) => {
      return [maze, { from, to: [from[0] + along[0], from[1] + along[1]], direction }];
    });

/** The same maze, turned through an angle. */
export function turned(degrees) {
  const [cos, sin] = [Real.cos(degrees), Real.sin(degrees)];
  const point = ([x, y]) => [cos.multiply(x).subtract(sin.multiply(y)), sin.multiply(x).add(cos.multiply(y))];
  const maze = ({ segments, targets }) =>
    createMaze({
      segments: segments.map((segment) => ({ ...segment, from: point(segment.from), to: point(segment.to) })),
      targets: targets.map(point),
    });
  return { point, maze };
}
