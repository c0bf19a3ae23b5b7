import type { RealMaze, Segment } from "../model/maze.js";
import type { Point } from "../numbers/vector.js";
import { boundsOf } from "./framing.js";
import { type LegendSymbol, mazeLegend } from "./legend.js";
import type { Box } from "./plane.js";
import type { Projection } from "./projection.js";
import type { Attributes } from "./svg.js";
import { hatching, lines, markIn } from "./symbols.js";
import type { Pixel, View } from "./view.js";

/** How a picture shows the maze itself. */
export interface Scenery {
  readonly legend: readonly LegendSymbol[];
  /** The box that the overview must hold, given the Cartesian points that the light needs. */
  bounds(landmarks: readonly Point[]): Box;
  /** SVG elements for the segments and the targets. */
  elements(view: View): string[];
  /** What the caption must say of the maze in its overview. */
  note?(view: View): string;
}

/** A maze that is neither glued nor repeats. */
export function plainScenery(maze: RealMaze, projection: Projection): Scenery {
  return {
    legend: mazeLegend(maze),
    bounds: (landmarks) => boundsOf(maze, projection, landmarks),
    elements: (view) => [
      ...segmentLines(view, maze.segments, (point) => projection.point(point)),
      ...maze.targets.map((point) => markIn(view, "goal", projection.point(point))),
    ],
  };
}

/** Segments with the hatching of their wall sides. `place` takes an end to the Cartesian plane. */
export function segmentLines<N>(
  view: View,
  segments: readonly Segment<N>[],
  place: (end: Point<N>) => Point,
  style?: Attributes,
): string[] {
  // With y down the picture is a mirror image, so a segment's left is drawn on its right.
  const leftSide = view.scale[1].numerator < 0n ? 1 : -1;
  const drawn: [Pixel, Pixel][] = [];
  const walls: [Pixel, Pixel][] = [];
  for (const { from, to, left, right } of segments) {
    const line = view.line(place(from), place(to));
    if (!line) continue;
    drawn.push(line);
    if (left === "wall") walls.push(hatching(line, leftSide));
    if (right === "wall") walls.push(hatching(line, -leftSide));
  }
  return [lines("walls", walls), lines("segments", drawn, style)];
}
