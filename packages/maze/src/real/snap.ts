import type { RealMaze } from "../model/exact.js";
import type { NumberInput } from "../model/maze.js";
import { NumberReader } from "../model/number-reader.js";
import { reals } from "../model/real-kind.js";
import { restoreMaze } from "../model/restore.js";
import type { PrepareOptions } from "../model/results.js";
import { snap as snapPoints } from "../plane/snap.js";
import { requireMaze } from "../rules/sound.js";
import { readOptions } from "./options.js";

/**
 * The maze with every coordinate rounded to a multiple of `step`. A drawing that was meant to lie on a grid
 * then does, and gets the polynomial method.
 * @throws {MazeError} if the step is not a positive rational, or a segment would shrink to a point.
 */
export function snap(maze: RealMaze, step: NumberInput, options: PrepareOptions = {}): RealMaze {
  const reader = new NumberReader(reals, readOptions(options));
  requireMaze(maze, reader.limits);
  return snapPoints(restoreMaze(maze, reader), reader.rational(step, "snap"));
}
