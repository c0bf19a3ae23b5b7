import type { Limits } from "../../errors/limits.js";
import { refuseGlue } from "../../model/glue.js";
import type { Maze } from "../../model/maze.js";
import type { PlaceOf } from "../../model/subject.js";
import { primitive } from "../../model/velocity.js";
import { placeSegments } from "./layout.js";

/** Throws the error that tracing this maze would, with a place in the reader's own input. */
export function checkMaze(maze: Maze, limits: Limits, placeOf: PlaceOf): void {
  refuseGlue(maze);
  placeSegments(maze, limits, placeOf);
  if (maze.ray) primitive(maze.ray.direction, limits, placeOf);
}
