import type { RealMaze } from "../../model/maze.js";
import { rayRegion } from "../../queries/parallel/regions/ray-region.js";
import { tracePath } from "../../queries/trace/trace.js";
import { legLimit } from "../legs.js";
import type { Overlay } from "../overlay.js";
import { fateSummary, pathOverlay } from "../path.js";
import { COOL } from "../symbols.js";
import { areaEntry } from "./areas.js";
import type { RealDrawOptions } from "./options.js";
import { shading } from "./shading.js";

/** The shading counts legs from mirror to mirror, so the first and the last are drawn as lines. */
const END_LEGS = 2;

/** One ray's whole path, as each region shaded by how often the ray crosses it. */
export function densityOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const limit = legLimit(options.legs ?? END_LEGS);
  const exact = { ...options, digits: undefined };
  const { outcome, patches, complete } = rayRegion(maze, exact);
  const ends = pathOverlay(maze, tracePath(maze, exact), limit);
  const polygons = patches.map(({ outline }) => outline.map((point) => ends.projection.point(point)));
  const densities = patches.map(({ density }) => density);
  return {
    ...ends,
    legend: [
      ...ends.legend,
      areaEntry({ fill: COOL, "fill-opacity": 0.15 }, "seldom crossed"),
      areaEntry({ fill: COOL, "fill-opacity": 0.7 }, "often crossed"),
    ],
    behind: (view) => [...shading(view, COOL, polygons, densities), ...ends.behind(view)],
    summary: (write) =>
      `${fateSummary(outcome, write)} Each region is shaded by how often the ray crosses it${
        complete ? "." : `, but only the ${write(BigInt(patches.length))} most crossed are drawn.`
      }`,
  };
}
