import type { MazeRay } from "../../core/trace/ray.js";
import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { readDirection } from "../../model/directions.js";
import { zeroDirection } from "../../model/validate.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import type { Point } from "../../numbers/vector.js";

/** Reads the direction of all the rays in question. */
export function readParallelDirection({ maze, limits }: AnyMaze, given: unknown, path: string): Point<Exact> {
  const direction = readDirection(given, path, maze.lattice, new NumberReader(reals, limits));
  if (direction.some((part) => part.sign() !== 0)) return direction;
  throw zeroDirection(() => ({ path }));
}

/** The refusal of a job that needs the mirrors' group to be finite. */
export function otherSlopes(maze: AnyMaze, job: string): MazeError {
  const miss = maze.plane.nearMiss;
  const found = miss ? `segment ${miss.segment} is ${miss.degrees} degrees off` : "these do not";
  const problem = `${job} needs mirrors that meet at rational multiples of 180 degrees, but ${found}`;
  const place = miss && { path: `segments[${miss.segment}]` };
  return new MazeError(
    "bad-angle",
    problem,
    place,
    miss ? "write its ends exactly" : "follow a beam or a ray instead",
  );
}

export function hasFiniteGroup(ray: MazeRay): boolean {
  return ray.frameCount !== Number.POSITIVE_INFINITY;
}
