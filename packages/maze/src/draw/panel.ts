import type { RealMaze } from "../model/maze.js";
import type { Painting } from "./overlay.js";
import type { Projection } from "./projection.js";
import { hatching, lines, markIn } from "./symbols.js";
import type { Pixel, View } from "./view.js";

/** What a view shows of a maze and its light, as SVG elements from back to front. */
export function panel(
  view: View,
  maze: RealMaze,
  projection: Projection,
  paint: Painting | undefined,
): string[] {
  return [
    ...(paint?.behind(view) ?? []),
    ...segments(view, maze, projection),
    ...maze.targets.map((point) => markIn(view, "goal", projection.point(point))),
    ...(paint?.inFront?.(view) ?? []),
  ];
}

function segments(view: View, maze: RealMaze, projection: Projection): string[] {
  // With y down the picture is a mirror image, so a segment's left is drawn on its right.
  const leftSide = view.scale[1].numerator < 0n ? 1 : -1;
  const drawn: [Pixel, Pixel][] = [];
  const walls: [Pixel, Pixel][] = [];
  for (const { from, to, left, right } of maze.segments) {
    const line = view.line(projection.point(from), projection.point(to));
    if (!line) continue;
    drawn.push(line);
    if (left === "wall") walls.push(hatching(line, leftSide));
    if (right === "wall") walls.push(hatching(line, -leftSide));
  }
  return [lines("walls", walls), lines("segments", drawn)];
}
