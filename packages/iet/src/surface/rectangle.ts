/*
 * The surface of an exchange is a rectangle, its top glued to its bottom piece by piece and its left
 * side to its right. Each fork fills a box, with an upright edge on each side and two sloping ones:
 *
 *     +--a--+--b--+--c--+--d--+
 *     |   /   \   |   /   \   |        D--E--F      D--E
 *     +-----------+-----------+        | / \ |      | /|
 *     |      /         \      |        A-----B      A--B
 *     +=======================+
 *     |      \         /      |        A box of the upper half, for a fork
 *     +-----------+-----------+        with two branches and with one.
 *     |   \   /   |   \   /   |
 *     +--b--+--d--+--c--+--a--+
 *
 * The curve runs straight up, so it misses the upright edges, and crosses two others at each level. The sloping
 * edges run from left to right, as the level ones do.
 */
import { type CurveData, type Fork, type Forks, reflected } from "./forks.js";

/** A vertex as drawn: its level, negative below the central edge, and how many pieces lie to its left. */
export type GridPoint = readonly [level: number, column: number];

/** The triangulated rectangle of an exchange. */
export interface Rectangle extends CurveData {
  readonly forks: Forks;
  /** From the bottom up. */
  readonly sideEdges: readonly number[];
}

/** It has about six triangles to a piece. */
export function rectangleOf(forks: Forks): Rectangle {
  const weights = [...forks.weights];
  const [upper, lower] = [forks.upper, forks.lower].map((half) => boxesOf(half, forks.top.length, weights));
  return {
    forks,
    triangles: [...upper.triangles, ...lower.triangles.map(reflected)],
    weights,
    centralEdge: forks.centralEdge,
    stride: 4 * forks.levels,
    sideEdges: [...lower.sideEdges, ...upper.sideEdges.toReversed()],
  };
}

/** The triangles AED, ABE and BFE of each box, by their labels. New edges are appended to `weights`. */
function boxesOf(
  half: readonly Fork[],
  columns: number,
  weights: bigint[],
): { triangles: number[][]; sideEdges: number[] } {
  const addEdge = (weight: bigint): number => weights.push(weight) - 1;
  const triangles: number[][] = [];
  const sideEdges: number[] = [];
  let rightUpright = 0;
  for (const { base, first, second } of half) {
    if (base.left === 0) sideEdges.push(addEdge(0n));
    const side = sideEdges[sideEdges.length - 1];
    const leftUpright = base.left === 0 ? side : rightUpright;
    rightUpright = base.right === columns ? side : addEdge(0n);
    const rise = addEdge(weights[first.edge]);
    triangles.push([rise, ~first.edge, ~leftUpright]);
    if (second) {
      const fall = addEdge(weights[second.edge]);
      triangles.push([base.edge, ~fall, ~rise], [rightUpright, ~second.edge, fall]);
    } else triangles.push([base.edge, rightUpright, ~rise]);
  }
  return { triangles, sideEdges };
}

/** Each of the rectangle's triangles, by its corners. Its side i leaves corner i. */
export function cornersOf({ upper, lower }: Forks): GridPoint[][] {
  const ofBox = ({ level, base, first, second }: Fork): GridPoint[][] => {
    const [a, b] = [base.left, base.right].map((column): GridPoint => [level, column]);
    const [d, e, f] = [base.left, first.right, base.right].map((column): GridPoint => [level + 1, column]);
    return [
      [a, e, d],
      [a, b, e],
      [b, f, e],
    ].slice(0, second ? 3 : 2);
  };
  const below = (corners: GridPoint[]) => [0, 2, 1].map((i): GridPoint => [-corners[i][0], corners[i][1]]);
  return [...upper.flatMap(ofBox), ...lower.flatMap(ofBox).map(below)];
}
