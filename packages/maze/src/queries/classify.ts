import { AnyMaze } from "../geometry/any-maze.js";
import { LatticeRay } from "../geometry/lattice/ray.js";
import type { RealMaze } from "../model/maze.js";
import { OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON } from "./horizon.js";
import type { PrepareOptions } from "./lattice/results.js";
import { readOptions } from "./options.js";
import { withJson } from "./publish.js";
import type { Classification, RealRayInput } from "./trace/results.js";

/**
 * Tells which method serves a maze and its ray, and the default horizon. With no ray, it answers for one that
 * is rational.
 * @throws {MazeError} for a bad maze or ray, or a broken limit.
 */
export function classify(given: RealMaze, options: PrepareOptions & RealRayInput = {}): Classification {
  return withJson(classificationOf(new AnyMaze(given, readOptions(options)), options), function () {
    return { ...this, horizon: this.horizon?.toString() };
  });
}

function classificationOf(maze: AnyMaze, options: RealRayInput): Classification {
  const { ray, lamp } = maze.maze;
  const { start = ray?.start ?? lamp?.start ?? [0, 0], direction = ray?.direction ?? [2, 1] } = options;
  const photon = maze.photon({ start, direction });
  if (photon instanceof LatticeRay) return { kind: "lattice", degree: 1, horizon: undefined };
  const { degree } = photon.maze.fieldWith([...photon.maze.exact(photon.start).point, ...photon.velocity]);
  if (photon.reducible) {
    const isExact = photon.reducible.flow(false).unit !== undefined;
    return { kind: "rational-angles", degree, horizon: isExact ? undefined : RATIONAL_ANGLES_HORIZON };
  }
  const nearMiss = photon.maze.nearMiss();
  return { kind: "other-slopes", degree, horizon: OTHER_SLOPES_HORIZON, ...(nearMiss && { nearMiss }) };
}
