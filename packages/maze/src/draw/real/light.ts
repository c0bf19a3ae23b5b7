import type { RealMaze } from "../../model/maze.js";
import type { Point } from "../../numbers/vector.js";
import { litRegion } from "../../queries/aim/lit-region.js";
import { readQuestion } from "../../queries/aim/question.js";
import { readCall } from "../../queries/question.js";
import { markEntry } from "../legend.js";
import type { Overlay } from "../overlay.js";
import { Projection } from "../projection.js";
import { markIn } from "../symbols.js";
import { counted } from "../wording.js";
import { area, areaEntry } from "./areas.js";
import { boundsInWords } from "./bounds.js";
import type { RealDrawOptions } from "./options.js";

/** The light of 0, 1, 2 and more bounces. Each covers the next, so a point shows the fewest that reach it. */
const SHADES = ["#f59e2b", "#fbbd57", "#fdd889", "#feeab9"];

/** The region that the start lights. */
export function lightOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const question = readQuestion(...readCall(maze, options));
  const { patches, complete } = litRegion(maze, options);
  const projection = new Projection(maze, [question.lamp.start]);
  const start = projection.point(question.lamp.start);
  const last = SHADES.length - 1;
  const layers = SHADES.map((fill, bounces) => ({
    style: { class: "light", fill },
    meaning:
      bounces === 0
        ? "direct light"
        : `${counted(BigInt(bounces), "bounce", String)}${bounces === last ? " or more" : ""}`,
    polygons: patches
      .filter((patch) => Math.min(patch.bounces, last) === bounces)
      .map(({ outline }): Point[] => outline.map((point) => projection.point(point))),
  })).filter(({ polygons }) => polygons.length > 0);
  // A maze that repeats has no size to frame the picture, so its light does, unless that may escape without bound.
  const framesLight =
    maze.repeat?.length === 2 || (maze.repeat?.length === 1 && question.within !== undefined);
  return {
    projection,
    landmarks: [start, ...(framesLight ? layers.flatMap(({ polygons }) => polygons.flat()) : [])],
    legend: [markEntry("start", "start"), ...layers.map(({ style, meaning }) => areaEntry(style, meaning))],
    behind: (view) => layers.map(({ polygons, style }) => area(view, polygons, style)).reverse(),
    inFront: (view) => [markIn(view, "start", start)],
    summary(write) {
      const region = `The region that the start lights${boundsInWords(question, projection, write)}.`;
      if (complete) return region;
      return `${region} Only the nearest ${write(BigInt(patches.length))} of its patches are drawn, so what looks dark may be lit.`;
    },
  };
}
