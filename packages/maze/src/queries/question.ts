import { AnyMaze } from "../geometry/any-maze.js";
import type { RealMaze } from "../model/maze.js";
import { withMazeErrors } from "../numbers/number-kind.js";
import { type Options, readOptions } from "./options.js";
import type { PrepareOptions } from "./results.js";

/** The maze and the options of a call to the entry for any angle. The maze's geometry is built when it is needed. */
export function readCall(maze: RealMaze, given: PrepareOptions): [AnyMaze, Options] {
  const options = readOptions(given);
  return [new AnyMaze(maze, options.limits), options];
}

/** As `readCall`, with any error in the maze's geometry thrown at once. */
export function checkedMaze(maze: RealMaze, given: PrepareOptions): AnyMaze {
  return withMazeErrors("segments", () => readCall(maze, given)[0].checked());
}
