import type { RealMaze } from "../../model/maze.js";
import { prepare } from "../prepare.js";
import type { WithHits } from "../results.js";
import type { MazePath, RealOutcome, RealTraceOptions } from "./results.js";

/** As the other form, with `hits` known to be there. */
export function trace(
  maze: RealMaze,
  options: RealTraceOptions & { readonly hits: true },
): WithHits<RealOutcome>;
/**
 * The exact fate of a ray among any straight segments, as far as the horizon.
 *
 * @example
 * const pentagon = createMaze({ polygons: [{ regular: { sides: 5, from: [0, 0], to: [1, 0] } }] });
 * trace(pentagon, { start: ["1/200", 0], direction: [1, "sin(72deg)"] }).bounces; // 230n
 * @throws {MazeError} for a bad maze or ray, a broken limit or a spent budget.
 */
export function trace(maze: RealMaze, options?: RealTraceOptions): RealOutcome;
export function trace(maze: RealMaze, options: RealTraceOptions = {}): RealOutcome {
  return prepare(maze, options).trace({}, options);
}

/**
 * The whole path of a maze's ray: its fate, and where it is at any bounce or time. If only the latter is
 * wanted, a `horizon` of 0 spares the search for the fate.
 * @throws {MazeError} as {@link trace} does.
 */
export function tracePath(maze: RealMaze, options: RealTraceOptions = {}): MazePath {
  return prepare(maze, options).tracePath({}, options);
}
