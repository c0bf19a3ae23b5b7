import { OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON } from "../core/trace/horizon.js";
import type { AnyMaze } from "../geometry/any-maze.js";
import { LatticeRay } from "../geometry/lattice/ray.js";
import type { RealMaze } from "../model/maze.js";
import { withMazeErrors } from "../numbers/number-kind.js";
import { canTakeWholeGroup } from "./parallel/question.js";
import { publish } from "./publish.js";
import { checkedMaze } from "./question.js";
import type { PrepareOptions } from "./results.js";
import { surfaceOf } from "./surface.js";
import type { Classification, RealRayInput } from "./trace/results.js";

/**
 * Tells which method serves a maze and its ray, and the default horizon. With no ray, it answers for one that
 * is rational. It also gives the genus and the cone angles of a glued surface, or of a rational polygon's unfolding.
 * @throws {MazeError} for a bad maze or ray, or a broken limit.
 */
export function classify(given: RealMaze, options: PrepareOptions & RealRayInput = {}): Classification {
  const maze = checkedMaze(given, options);
  const classification = withMazeErrors("ray", () => classificationOf(maze, options));
  const surface = withMazeErrors("segments", () => surfaceOf(maze));
  return publish({ ...classification, ...(surface && { surface }) });
}

function classificationOf(maze: AnyMaze, options: RealRayInput): Classification {
  const { ray: own, lamp } = maze.maze;
  const { start = own?.start ?? lamp?.start ?? [0, 0], direction = own?.direction ?? [2, 1] } = options;
  const ray = maze.ray({ start, direction });
  if (ray instanceof LatticeRay) return { kind: "lattice", degree: 1, horizon: undefined };
  const { geometry } = ray;
  const { degree } = geometry.field.with([...geometry.exact(ray.start).point, ...ray.velocity]);
  if (geometry.hasFiniteGroup) {
    return {
      kind: "rational-angles",
      degree,
      horizon: canTakeWholeGroup(maze) && ray.flow(false).isExact ? undefined : RATIONAL_ANGLES_HORIZON,
    };
  }
  const { nearMiss } = geometry;
  return { kind: "other-slopes", degree, horizon: OTHER_SLOPES_HORIZON, ...(nearMiss && { nearMiss }) };
}
