import type { Corner } from "./ideal-triangulation.js";

/*
 * A weight w >= 0 counts the strands that cross an edge, and a weight -w stands for w arcs that run along it.
 * In a triangle a strand either turns round a corner, or crosses one edge and ends at the opposite corner.
 * The second kind appears just when one edge has more crossings than the other two together.
 */

/** A lamination's weight on each edge. */
export type Weights = readonly bigint[];

export const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** The strands that cross an edge of this weight. */
export const crossings = (weight: bigint): bigint => (weight > 0n ? weight : 0n);
/** The arcs that run along an edge of this weight, or that end in a corner of this weight. */
export const arcs = (weight: bigint): bigint => (weight < 0n ? -weight : 0n);

/** The number of strands that turn round a corner, or minus the number that end in it. */
export function cornerWeight(weights: Weights, [opposite, first, second]: Corner): bigint {
  const a = crossings(weights[first]);
  const b = crossings(weights[second]);
  const excess = a + b - crossings(weights[opposite]);
  return excess <= 0n ? excess : smaller(excess >> 1n, smaller(a, b));
}

/** The number of strands that turn round every one of these corners in a row. There must be a corner. */
export function strandsRound(weights: Weights, corners: readonly Corner[]): bigint {
  let strands = cornerWeight(weights, corners[0]);
  for (let i = 1; i < corners.length && strands > 0n; i++) {
    strands = smaller(strands, cornerWeight(weights, corners[i]));
  }
  return crossings(strands);
}

/** The number of ends of arcs that lie in these corners, or along the first edge of each. */
export function endsIn(weights: Weights, corners: readonly Corner[]): bigint {
  let ends = 0n;
  for (const corner of corners) ends += arcs(cornerWeight(weights, corner)) + arcs(weights[corner[1]]);
  return ends;
}

/** Adds `copies` of the closed curve that passes through these corners in a row, and so crosses their first edges. */
export function addCurve(weights: bigint[], corners: readonly Corner[], copies: bigint): void {
  for (const [, first] of corners) weights[first] += copies;
}

export function totalCrossings(weights: Weights): bigint {
  return weights.reduce((sum, weight) => sum + crossings(weight), 0n);
}

export function areEqual(first: Weights, second: Weights): boolean {
  return first.every((weight, edge) => weight === second[edge]);
}
