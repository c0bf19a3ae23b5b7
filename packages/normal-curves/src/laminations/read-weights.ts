import { CurveError } from "../errors.js";
import { parseInteger, show, toEdgeValues } from "../input.js";
import { edgeOf } from "../surface/labels.js";
import type { Triangulation } from "../surface/triangulation.js";
import type { Integer } from "../types.js";
import { crossings } from "./weights.js";

/** Refuses weights that no lamination has. */
export function readWeights(triangulation: Triangulation, values: readonly (Integer | string)[]): bigint[] {
  if (!Array.isArray(values) && !ArrayBuffer.isView(values)) {
    throw new CurveError("bad-value", `The weights must be an array, not ${show(values)}.`);
  }
  const parsed = Array.from(values, (value, edge) => parseInteger(value, `weight of edge ${edge}`));
  const weights = toEdgeValues(parsed, triangulation.edgeCount, "weight");
  triangulation.triangles.forEach((labels, triangle) => {
    const edges = labels.map(edgeOf);
    const [a, b, c] = edges.map((edge) => crossings(weights[edge]));
    const holdsAnEnd = a > b + c || b > c + a || c > a + b;
    if (holdsAnEnd || (a + b + c) % 2n === 0n) return;
    throw new CurveError(
      "parity",
      `Triangle ${triangle} has weights ${a}, ${b}, ${c} on edges ${edges.join(", ")}: no arc ends in it, so their sum must be even.`,
      triangle,
    );
  });
  return weights;
}
