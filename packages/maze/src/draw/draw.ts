import { resolveLimits } from "../errors/limits.js";
import type { Maze } from "../model/maze.js";
import { restoreMaze } from "../model/restore.js";
import { rationals } from "../numbers/number-kind.js";
import { NumberReader } from "../numbers/number-reader.js";
import type { TracedPath, TraceOptions } from "../queries/lattice/results.js";
import { tracePath } from "../queries/lattice/trace.js";
import { legLimit } from "./legs.js";
import { pathOverlay } from "./path.js";
import { type PictureOptions, picture } from "./picture.js";

/** What to draw, and how to trace the ray. */
export interface DrawOptions extends TraceOptions, PictureOptions {
  /** A path already traced in this maze. It is drawn as it is, and the options for tracing are ignored. */
  readonly path?: TracedPath;
  /**
   * The most legs to draw, up to 1,000,000; 80 by default. A longer path shows half of them at each end.
   * Each bounce starts a leg, so two bounces in one corner have a leg of no length between them.
   */
  readonly legs?: bigint | number;
}

/**
 * Draws a maze and its ray's path as an SVG document, with a legend and a caption. Wall sides are hatched.
 * A maze with no ray is drawn bare. A very thin maze is stretched, and an end of the path that is too small
 * to see gets a close-up; the picture says so. Its `<desc>` holds every count in full, and its
 * `<metadata>` the maze's file, so that `parseMaze` opens the picture as the maze.
 *
 * @example
 * const svg = drawMaze(parseMaze(text), { legs: 200, width: 800 });
 * @throws {MazeError} if an option is out of range, or as `tracePath` does.
 */
export function drawMaze(maze: Maze, options: DrawOptions = {}): string {
  const restored = restoreMaze(maze, new NumberReader(rationals, resolveLimits(options.limits)));
  return picture(restored, options, rationals, () => {
    const limit = legLimit(options.legs);
    const hasRay = (maze.ray ?? options.start ?? options.direction) !== undefined;
    const path = options.path ?? (hasRay ? tracePath(maze, options) : undefined);
    return path && pathOverlay(restored, path, limit);
  });
}
