import type { RealMaze } from "../model/exact.js";
import { resolveLimits } from "../model/limits.js";
import type { PrepareOptions } from "../model/results.js";
import { LatticeShot } from "../solve/lattice-shot.js";
import { AnyMaze } from "./any-maze.js";
import { OTHER_SLOPES_HORIZON, RATIONAL_ANGLES_HORIZON } from "./horizon.js";
import type { Classification, RealRayInput } from "./results.js";

/**
 * Tells which method serves a maze and its ray, and the default horizon. With no ray, it answers for one that
 * is rational.
 * @throws {MazeError} for a bad maze or ray, or a broken limit.
 */
export function classify(given: RealMaze, options: PrepareOptions & RealRayInput = {}): Classification {
  const maze = new AnyMaze(given, resolveLimits(options.limits));
  const { ray, lamp } = maze.maze;
  const { start = ray?.start ?? lamp?.start ?? [0, 0], direction = ray?.direction ?? [2, 1] } = options;
  const shot = maze.shot({ start, direction });
  if (shot instanceof LatticeShot) return { kind: "lattice", degree: 1, horizon: undefined };
  const { degree } = shot.maze.fieldWith([...shot.maze.exact(shot.start).point, ...shot.velocity]);
  if (shot.reducible) {
    const isExact = shot.reducible.chart(false).unit !== undefined;
    return { kind: "rational-angles", degree, horizon: isExact ? undefined : RATIONAL_ANGLES_HORIZON };
  }
  const nearMiss = shot.maze.nearMiss();
  return { kind: "other-slopes", degree, horizon: OTHER_SLOPES_HORIZON, ...(nearMiss && { nearMiss }) };
}
