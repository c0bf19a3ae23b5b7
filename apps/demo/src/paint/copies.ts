import type { RealMaze } from "@mirror-maze/maze/real";
import { copiesInSight } from "../view/copies.js";
import type { Brush } from "./brush.js";
import { paintSegments } from "./segments.js";

/** More segments and targets than this would make panning stutter, and be too small to tell apart. */
const MOST_PAINTED = 5000;
const MOST_COPIES = 2500;

/** The copies of a repeating maze. They are fainter than the maze itself, which is the one that is edited. */
export function paintCopies(brush: Brush, maze: RealMaze): void {
  const most = Math.min(MOST_COPIES, MOST_PAINTED / (maze.segments.length + maze.targets.length));
  const copies = copiesInSight(maze, brush.viewport, Math.max(16, most)) ?? [];
  const alpha = 0.55 - 0.4 * Math.min(1, copies.length / most);
  for (const vector of copies) {
    const moved = brush.movedBy(vector);
    paintSegments(moved, maze, { alpha });
    for (const target of maze.targets) {
      const at = moved.viewport.pixel(target);
      if (at) moved.disc(at, 5, brush.palette.target, alpha);
    }
  }
}
