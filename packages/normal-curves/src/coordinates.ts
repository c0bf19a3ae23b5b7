import { CurveError } from "./errors.js";
import { toEdgeValues } from "./input.js";
import { TwoColouring } from "./surface/disjoint-sets.js";
import { edgeOf } from "./surface/labels.js";
import type { Triangulation } from "./surface/triangulation.js";
import type { Integer } from "./types.js";

/** Refuses weights that are not the normal coordinates of a curve. */
export function toCoordinates(surface: Triangulation, values: readonly Integer[]): bigint[] {
  const weights = toEdgeValues(values, surface.edgeCount, "weight");
  weights.forEach((weight, edge) => {
    if (weight < 0n) throw new CurveError("bad-value", `The weight of edge ${edge} is negative: ${weight}.`);
  });
  surface.triangles.forEach((labels, triangle) => {
    const a = weights[edgeOf(labels[0])];
    const b = weights[edgeOf(labels[1])];
    const c = weights[edgeOf(labels[2])];
    const sum = a + b + c;
    const strands = sum >> 1n;
    const isUnequal = a > strands || b > strands || c > strands;
    if (!isUnequal && (sum & 1n) === 0n) return;
    const subject = `Triangle ${triangle} has weights ${a}, ${b}, ${c} on edges ${labels.map(edgeOf).join(", ")}`;
    const fault = isUnequal
      ? "one exceeds the sum of the others, against the triangle inequality"
      : "their sum is odd, but its parity must be even";
    throw new CurveError(isUnequal ? "triangle-inequality" : "parity", `${subject}: ${fault}.`, triangle);
  });
  return weights;
}

/** The coordinates of the same curve once `edge` is flipped. */
export function flippedCoordinates(after: Triangulation, weights: readonly bigint[], edge: number): bigint[] {
  // A flip lists its edge first, so the two triangles are [e, b, c] and [~e, d, a], in some order.
  const [[, b, c], [, d, a]] = after.triangles
    .filter((labels) => edgeOf(labels[0]) === edge)
    .map((labels) => labels.map((label) => weights[edgeOf(label)]));
  // The two diagonals add up to the larger sum of opposite sides.
  const diagonals = a + c > b + d ? a + c : b + d;
  return weights.with(edge, diagonals - weights[edge]);
}

/**
 * Whether a connected curve separates. It does exactly when the vertices can be given two colours that
 * differ along the edges it crosses an odd number of times.
 */
export function separates(surface: Triangulation, weights: readonly bigint[]): boolean {
  const banks = new TwoColouring(surface.vertexCount);
  return weights.every((weight, edge) => {
    const [tail, head] = surface.endpoints(edge);
    banks.require(tail, head, (weight & 1n) === 1n);
    return banks.isPossibleAt(tail);
  });
}
