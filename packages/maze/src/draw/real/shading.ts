import type { Point } from "../../numbers/vector.js";
import type { View } from "../view.js";
import { area } from "./areas.js";

/** What the opacities add up to at a typical point that is shaded at all. */
const TYPICAL_DEPTH = 0.7;
const DARKEST = 0.45;
/** The side of the grid on which the typical point is sought. */
const SAMPLES = 16;

/** Convex Cartesian polygons in one colour, each as dark as its weight, and darker where they overlap. */
export function shading(
  view: View,
  fill: string,
  polygons: readonly Point[][],
  weights: readonly number[],
): string[] {
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), Number.MIN_VALUE);
  const relative = weights.map((weight) => weight / heaviest);
  const depth = Math.min(TYPICAL_DEPTH / typicalSum(view, polygons, relative), DARKEST);
  return polygons.map((polygon, i) =>
    area(view, [polygon], { class: "shade", fill, "fill-opacity": (relative[i] * depth).toFixed(4) }),
  );
}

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
