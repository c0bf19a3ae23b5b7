import { MazeError } from "../../errors/maze-error.js";
import type { AnyMaze } from "../../geometry/any-maze.js";
import { readDirection } from "../../model/directions.js";
import { zeroDirection } from "../../model/validate.js";
import type { Exact } from "../../numbers/exact.js";
import { NumberReader } from "../../numbers/number-reader.js";
import { reals } from "../../numbers/real-kind.js";
import type { Point } from "../../numbers/vector.js";

/** Mirrors at half degrees have a group of this order. The work grows faster than its square. */
const MOST_ORDER_WITHOUT_FIELD = 720;

/** Reads the direction of all the rays in question. */
export function readParallelDirection({ maze, limits }: AnyMaze, given: unknown, path: string): Point<Exact> {
  const direction = readDirection(given, path, maze.lattice, new NumberReader(reals, limits));
  if (direction.some((part) => part.sign() !== 0)) return direction;
  throw zeroDirection(() => ({ path }));
}

/** The refusal of a job that needs all of the mirrors' group. */
export function needsWholeGroup(maze: AnyMaze, job: string): MazeError {
  const { hasFiniteGroup, groupOrder } = maze.plane;
  if (hasFiniteGroup) {
    const count = groupOrder.toLocaleString("en");
    const problem = `${job} needs all the directions that the mirrors give a ray, and these give ${count}, which are too many`;
    return new MazeError("limit", problem, undefined, "follow a beam or a ray instead");
  }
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

/** Whether the flow in all of a direction's images can be built. Decimal angles give groups that are too large. */
export function canTakeWholeGroup(maze: AnyMaze): boolean {
  if (maze.lattice) return true;
  const { plane } = maze;
  return (
    plane.hasFiniteGroup && (plane.field.degree < Infinity || plane.groupOrder <= MOST_ORDER_WITHOUT_FIELD)
  );
}
