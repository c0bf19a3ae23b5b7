import { requireOptions } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { type LatticeName, latticeNames, type RealMaze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import { snap as snapPoints } from "../model/snap.js";
import { requireMaze } from "../model/validate.js";
import type { NumberInput } from "../numbers/inputs.js";
import { NumberReader } from "../numbers/number-reader.js";
import { reals } from "../numbers/real-kind.js";
import { readOptions } from "./options.js";
import type { PrepareOptions } from "./results.js";

/** How to round a maze. */
export interface SnapOptions extends PrepareOptions {
  /**
   * The lattice to round to; by default the maze's own. The result is in that lattice's coordinates. For a drawing
   * of triangles or hexagons, give `"triangular"` and the length of a side as the step: a side may be level or
   * upright, and the drawing is moved by less than a step so that its first point lies on the lattice.
   */
  readonly lattice?: LatticeName;
}

/**
 * The maze with every coordinate rounded to a multiple of `step`. A drawing that was meant to lie on a grid
 * then does, and gets the polynomial method.
 * @throws {MazeError} if the step is not a positive rational, or a segment would shrink to a point.
 */
export function snap(maze: RealMaze, step: NumberInput, options: SnapOptions = {}): RealMaze {
  requireOptions(options);
  const { lattice, ...others } = options;
  if (lattice !== undefined && !latticeNames.includes(lattice)) {
    const problem = `lattice must be ${latticeNames.map(quote).join(" or ")}, not ${quote(lattice)}`;
    throw new MazeError("bad-value", problem, { path: "lattice" });
  }
  const reader = new NumberReader(reals, readOptions(others).limits);
  requireMaze(maze, reader.limits);
  const [restored, size] = [restoreMaze(maze, reader), reader.rational(step, "snap")];
  return reader.compute("", () => snapPoints(restored, size, lattice));
}
