import type { RealMaze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import { snap as snapPoints } from "../model/snap.js";
import { requireMaze } from "../model/validate.js";
import type { NumberInput } from "../numbers/inputs.js";
import { NumberReader } from "../numbers/number-reader.js";
import { reals } from "../numbers/real-kind.js";
import { readOptions } from "./options.js";
import type { PrepareOptions } from "./results.js";

/**
 * The maze with every coordinate rounded to a multiple of `step`. A drawing that was meant to lie on a grid
 * then does, and gets the polynomial method.
 * @throws {MazeError} if the step is not a positive rational, or a segment would shrink to a point.
 */
export function snap(maze: RealMaze, step: NumberInput, options: PrepareOptions = {}): RealMaze {
  const reader = new NumberReader(reals, readOptions(options).limits);
  requireMaze(maze, reader.limits);
  return snapPoints(restoreMaze(maze, reader), reader.rational(step, "snap"));
}
