import type { Limits } from "../errors/limits.js";
import { isGlued } from "../model/glue.js";
import { Subdivisions } from "../model/gluing/subdivisions.js";
import type { Maze, RealMaze } from "../model/maze.js";
import type { PlaceOf } from "../model/subject.js";
import { requireMaze, zeroDirection, zeroLength } from "../model/validate.js";
import { isRational } from "../numbers/exact.js";
import type { Rational } from "../numbers/rational.js";
import { checkPlane } from "./plane/check.js";

/** Throws the error that tracing this maze would, with a place in the reader's own input. */
export function checkRealMaze(maze: RealMaze, limits: Limits, placeOf: PlaceOf): void {
  requireMaze(maze, limits);
  checkSegments(maze, limits, placeOf);
  if (isGlued(maze)) new Subdivisions(maze, limits).first;
}

/** Checks all but the gluing. */
export function checkSegments(maze: RealMaze, limits: Limits, placeOf: PlaceOf): void {
  const { ray } = maze;
  if (!hasRationalPoints(maze) || (ray && ![...ray.start, ...ray.direction].every(isRational))) {
    checkPlane(maze, limits, placeOf);
    return;
  }
  // Rational numbers need no field, so a large lattice maze is spared making one number of each.
  const point = maze.segments.findIndex(({ from, to }) => isSame(from[0], to[0]) && isSame(from[1], to[1]));
  if (point >= 0) throw zeroLength(maze.segments[point], point, placeOf);
  if (ray?.direction.every((part) => part.sign() === 0)) throw zeroDirection(placeOf);
}

function isSame(a: Rational, b: Rational): boolean {
  return a.numerator === b.numerator && a.denominator === b.denominator;
}

/** Whether the segments and the targets are all rational. */
export function hasRationalPoints(maze: RealMaze): maze is Maze {
  return (
    maze.segments.every(
      ({ from, to }) => isRational(from[0]) && isRational(from[1]) && isRational(to[0]) && isRational(to[1]),
    ) && maze.targets.every(([x, y]) => isRational(x) && isRational(y))
  );
}
