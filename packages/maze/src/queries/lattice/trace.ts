import { limitsIn } from "../../errors/limits.js";
import { LatticeGeometry } from "../../geometry/lattice/geometry.js";
import type { Maze, RayInput } from "../../model/maze.js";
import { withMazeErrors } from "../../numbers/number-kind.js";
import { refuseSlips } from "../options.js";
import type { PrepareOptions, SolveOptions, WithHits } from "../results.js";
import { chooseRay } from "../trace/choose-ray.js";
import { LatticeSolver, latticeRay } from "./prepare.js";
import { WholeReduction } from "./reduction.js";
import type { Outcome, PreparedMaze, RayOptions, Reduction, TracedPath, TraceOptions } from "./results.js";

/** As the other form, with `hits` known to be there. */
export function trace(maze: Maze, options: TraceOptions & { readonly hits: true }): WithHits<Outcome>;
/**
 * The exact fate of a maze's ray.
 *
 * @example
 * const box = parseMaze('{ "polygons": [{ "points": [[0, 0], [7, 0], [7, 4], [0, 4]] }] }');
 * trace(box, { start: [0, 0], direction: [1, 1] }).bounces; // 9n
 * @throws {MazeError} for a bad maze or ray, a broken limit or a spent budget.
 */
export function trace(maze: Maze, options?: TraceOptions): Outcome;
export function trace(maze: Maze, options: TraceOptions = {}): Outcome {
  return prepare(maze, options).trace({}, options);
}

/** As the other form, with the outcome's `hits` known to be there. */
export function tracePath(
  maze: Maze,
  options: TraceOptions & { readonly hits: true },
): TracedPath & { readonly outcome: WithHits<Outcome> };
/**
 * The whole path of a maze's ray: its fate, and where it is at any bounce or time.
 * @throws {MazeError} as {@link trace} does.
 */
export function tracePath(maze: Maze, options?: TraceOptions): TracedPath;
export function tracePath(maze: Maze, options: TraceOptions = {}): TracedPath {
  return prepare(maze, options).tracePath({}, options);
}

/**
 * Makes a maze ready for many rays.
 * @throws {MazeError} for a bad maze or a broken limit.
 */
export function prepare(
  maze: Maze,
  options: PrepareOptions = {},
): {
  trace(ray: Partial<RayInput>, options: SolveOptions & { readonly hits: true }): WithHits<Outcome>;
} & PreparedMaze & {
    /** Options may also stand beside the ray's start and direction, and those among the options. */
    trace(ray: RayOptions & SolveOptions, options?: RayOptions & SolveOptions): Outcome;
    tracePath(ray: RayOptions & SolveOptions, options?: RayOptions & SolveOptions): TracedPath;
  } {
  return new LatticeSolver(maze, limitsIn(options)) as PreparedMaze as ReturnType<typeof prepare>;
}

/**
 * The maze as a partial interval exchange, for rays in one direction and its mirror images. The start
 * plays no part.
 * @throws {MazeError} for a bad maze or direction, or a broken limit.
 */
export function reduce(maze: Maze, options: PrepareOptions & RayOptions = {}): Reduction {
  const limits = limitsIn(options);
  refuseSlips(options, ["direction", "limits"]);
  return withMazeErrors("direction", () => {
    const geometry = new LatticeGeometry(maze, limits);
    const { lattice } = maze;
    const aimed = chooseRay(maze, { start: [0, 0], direction: options.direction });
    const flow = latticeRay(geometry, lattice, aimed).flow(true);
    return new WholeReduction(geometry, flow, (ray) => latticeRay(geometry, lattice, ray).start);
  });
}
