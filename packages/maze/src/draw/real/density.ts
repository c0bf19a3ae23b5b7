import { rayRegion } from "../../beam/index.js";
import type { RealMaze } from "../../model/exact.js";
import type { Point } from "../../model/maze.js";
import { tracePath } from "../../real/trace.js";
import { legLimit } from "../legs.js";
import type { Overlay } from "../overlay.js";
import { fateSummary, pathOverlay } from "../path.js";
import { COOL } from "../symbols.js";
import type { View } from "../view.js";
import { areaEntry, shading } from "./areas.js";
import type { RealDrawOptions } from "./options.js";

/** The shading counts legs from mirror to mirror, so the first and the last are drawn as lines. */
const END_LEGS = 2;
/** What the opacities add up to at a typical point that the ray comes near. */
const TYPICAL_DEPTH = 0.8;
const DARKEST = 0.6;

/** One ray's whole path, as each region shaded by how often the ray crosses it. */
export function densityOverlay(maze: RealMaze, options: RealDrawOptions): Overlay {
  const limit = legLimit(options.legs ?? END_LEGS);
  const exact = { ...options, digits: undefined };
  const { outcome, patches, complete } = rayRegion(maze, exact);
  const ends = pathOverlay(maze, tracePath(maze, exact), limit);
  const polygons = patches.map(({ outline }) => outline.map((point) => ends.projection.point(point)));
  return {
    ...ends,
    legend: [
      ...ends.legend,
      areaEntry({ fill: COOL, "fill-opacity": 0.15 }, "seldom crossed"),
      areaEntry({ fill: COOL, "fill-opacity": 0.7 }, "often crossed"),
    ],
    behind(view) {
      const depth = Math.min(
        TYPICAL_DEPTH /
          typicalSum(
            view,
            polygons,
            patches.map(({ density }) => density),
          ),
        DARKEST,
      );
      const shades = patches.map(({ density }, i) => ({
        polygon: polygons[i],
        fill: COOL,
        opacity: density * depth,
      }));
      return [...shading(view, "density", shades), ...ends.behind(view)];
    },
    summary: (write) =>
      `${fateSummary(outcome, write)} Each region is shaded by how often the ray crosses it${
        complete ? "." : `, but only the ${write(BigInt(patches.length))} most crossed are drawn.`
      }`,
  };
}

const SAMPLES = 16;

/** The mean, over the points of a grid that some polygon covers, of the weights of those that do. */
function typicalSum(view: View, polygons: readonly Point[][], weights: readonly number[]): number {
  const sums = new Array<number>(SAMPLES ** 2).fill(0);
  for (const [i, polygon] of polygons.entries()) {
    const pixels = polygon.map((point) => view.pixel(point));
    for (const sample of sums.keys()) {
      const x = (((sample % SAMPLES) + 0.5) * view.width) / SAMPLES;
      const y = ((Math.floor(sample / SAMPLES) + 0.5) * view.height) / SAMPLES;
      const sides = pixels.map(([u, v], corner) => {
        const [p, q] = pixels[(corner + 1) % pixels.length];
        return (p - u) * (y - v) - (q - v) * (x - u);
      });
      if (sides.every((side) => side > 0) || sides.every((side) => side < 0)) sums[sample] += weights[i];
    }
  }
  const covered = sums.filter((sum) => sum > 0);
  return covered.reduce((total, sum) => total + sum, 0) / covered.length || 1;
}
