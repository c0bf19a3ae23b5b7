import {
  type Classification,
  classify,
  type Exact,
  type PathMoment,
  type RealMaze,
  type RealMoment,
  type RealOutcome,
  tracePath,
} from "@mirror-maze/maze/real";
import { partnerOf } from "../../editor/gluing.js";
import { gluing } from "../../editor/motions.js";
import { type ExactPoint, plus, times } from "../../numbers/exact.js";
import type { RouteMoment } from "../../view/route.js";
import { type Revision, remember } from "./remember.js";

export interface Solution {
  readonly outcome: RealOutcome;
  /** Which method applies. */
  readonly classification: Classification;
  /** The start and the first bounces. */
  readonly moments: readonly RouteMoment[];
  readonly milliseconds: number;
}

export function solve({ maze, horizon, count }: Revision & { count: number }): Solution {
  const started = performance.now();
  const path = tracePath(maze, { hits: true, horizon });
  const { outcome } = path;
  const milliseconds = performance.now() - started;
  return {
    outcome,
    classification: classify(maze),
    moments: take(maze, path.bouncesFrom(0n), count),
    milliseconds,
  };
}

export const pathOf = remember(({ maze, horizon }: Revision) => tracePath(maze, { horizon }));

export function bounces(input: Revision & { from: bigint; count: number }): RouteMoment[] {
  return take(input.maze, pathOf(input).bouncesFrom(input.from), input.count);
}

function take(maze: RealMaze, path: Iterable<PathMoment>, count: number): RouteMoment[] {
  const moments: RouteMoment[] = [];
  for (const moment of path) {
    const before = moments.at(-1);
    const arrival = before && arrivalAt(maze, moment, before);
    if (moments.push({ ...moment, arrival }) > count) break;
  }
  return moments;
}

/** Where the ray went in, if it comes out of a glued segment at this moment. */
function arrivalAt(maze: RealMaze, moment: PathMoment, before: RealMoment): ExactPoint | undefined {
  const exit = moment.segments.find((index) => partnerOf(maze, index) !== undefined);
  if (exit === undefined) return undefined;
  // Far along a path, rounded times are too coarse to subtract. The gluing serves, unless the exit may be a copy.
  if (moment.rounded && !maze.repeat) {
    const [one, other] = [exit, partnerOf(maze, exit) as number].map((index) => maze.segments[index]);
    return gluing(one, other, maze.lattice).point(moment.point);
  }
  return plus<Exact>(before.point, times<Exact>(before.direction, moment.time.subtract(before.time)));
}
