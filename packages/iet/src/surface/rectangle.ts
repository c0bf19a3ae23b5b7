/*
 * The surface of an exchange is a rectangle, its top glued to its bottom piece by piece and its left
 * side to its right. From the central edge, each half forks level by level into the pieces:
 *
 *     +--a--+--b--+--c--+--d--+  level 2
 *     |   /   \   |   /   \   |
 *     +-----------+-----------+  level 1
 *     |      /         \      |
 *     +=======================+  level 0, the central edge
 *     |      \         /      |
 *     +-----------+-----------+
 *     |   \   /   |   \   /   |
 *     +--b--+--d--+--c--+--a--+
 *
 * The curve runs straight up, so it misses the upright edges and crosses two edges to a level. All other
 * edges run from left to right, so that positions on them count as the exchange's values do.
 */
import { sortedOrder } from "@mirror-maze/integers";
import type { Piece } from "../types.js";

/** A level edge, and how many pieces lie to the left of each of its ends. */
interface Rung {
  readonly edge: number;
  readonly left: number;
  readonly right: number;
}

/**
 * The triangles of the upper half between a base and the one or two rungs above it.
 *
 *     d--e--f      d--e
 *     | / \ |      | /|
 *     a-----b      a--b
 */
interface Bay {
  readonly level: number;
  readonly base: Rung;
  /** From d to e, and from e to f. */
  readonly first: Rung;
  readonly second: Rung | undefined;
  /** The edge from a to e. The one from e to b, if there is one, has the next number. */
  readonly rise: number;
  readonly leftWall: number;
  readonly rightWall: number;
}

/** A vertex as drawn: its level, negative below the central edge, and how many pieces lie to its left. */
export type GridPoint = readonly [level: number, column: number];

/** The triangulated rectangle of an exchange. Piece i is edge i. */
export interface Rectangle {
  /** Each triangle's labels, anticlockwise. */
  readonly triangles: readonly (readonly number[])[];
  readonly weights: readonly bigint[];
  readonly centralEdge: number;
  /** From the bottom up. */
  readonly sideEdges: readonly number[];
  /** The levels in each half. */
  readonly levels: number;
  /** The pieces from left to right, along the top and along the bottom. */
  readonly top: readonly number[];
  readonly bottom: readonly number[];
  /** Each triangle's corners. Its side i leaves corner i. */
  corners(): GridPoint[][];
}

/** The rectangle of a total exchange with at least one piece. It has about six triangles to a piece. */
export function rectangleOf(size: bigint, pieces: readonly Piece[]): Rectangle {
  const weights = [...pieces.map(({ length }) => length), size];
  const centralEdge = pieces.length;
  const top = Array.from(sortedOrder(pieces.map(({ start }) => start)));
  const bottom = Array.from(sortedOrder(pieces.map(({ target }) => target)));
  const levels = Math.max(1, 32 - Math.clz32(pieces.length - 1));
  // The lower half is built as an upper one, and then reflected in the central edge.
  const [upper, lower] = [top, bottom].map((row) => upperHalf(row, levels, centralEdge, weights));
  const triangles: number[][] = [];
  for (const bay of upper.bays) addTriangles(bay, (x, y, z) => triangles.push([x, y, z]));
  for (const bay of lower.bays) addTriangles(bay, (x, y, z) => triangles.push([~z, ~y, ~x]));
  const reflected = (corners: GridPoint[]) =>
    [0, 2, 1].map((i): GridPoint => [-corners[i][0], corners[i][1]]);
  return {
    triangles,
    weights,
    centralEdge,
    sideEdges: [...lower.sideEdges, ...upper.sideEdges.toReversed()],
    levels,
    top,
    bottom,
    corners: () => [...upper.bays.flatMap(cornersOf), ...lower.bays.flatMap(cornersOf).map(reflected)],
  };
}

/** Joins a row of pieces in pairs, level by level, down to the central edge. Appends new edges to `weights`. */
function upperHalf(
  row: readonly number[],
  levels: number,
  centralEdge: number,
  weights: bigint[],
): { bays: Bay[]; sideEdges: number[] } {
  const addEdge = (weight: bigint): number => weights.push(weight) - 1;
  const bays: Bay[] = [];
  const sideEdges: number[] = [];
  let rungs: Rung[] = row.map((edge, left) => ({ edge, left, right: left + 1 }));
  for (let level = levels - 1; level >= 0; level--) {
    const side = addEdge(0n);
    const bases: Rung[] = [];
    for (let i = 0, leftWall = side; i < rungs.length; i += 2) {
      const first = rungs[i];
      const second = rungs.at(i + 1);
      const width = weights[first.edge] + (second ? weights[second.edge] : 0n);
      const base = {
        edge: level === 0 ? centralEdge : addEdge(width),
        left: first.left,
        right: (second ?? first).right,
      };
      const rightWall = base.right === row.length ? side : addEdge(0n);
      const rise = addEdge(weights[first.edge]);
      if (second) addEdge(weights[second.edge]);
      bays.push({ level, base, first, second, rise, leftWall, rightWall });
      bases.push(base);
      leftWall = rightWall;
    }
    sideEdges.push(side);
    rungs = bases;
  }
  return { bays, sideEdges };
}

/** The triangles aed, abe and bfe, by their labels. */
function addTriangles(
  { base, first, second, rise, leftWall, rightWall }: Bay,
  add: (x: number, y: number, z: number) => void,
): void {
  const fall = rise + 1;
  add(rise, ~first.edge, ~leftWall);
  add(base.edge, second ? ~fall : rightWall, ~rise);
  if (second) add(rightWall, ~second.edge, fall);
}

/** The same triangles, by their corners. */
function cornersOf({ level, base, first, second }: Bay): GridPoint[][] {
  const [a, b] = [base.left, base.right].map((column): GridPoint => [level, column]);
  const [d, e, f] = [base.left, first.right, base.right].map((column): GridPoint => [level + 1, column]);
  return [
    [a, e, d],
    [a, b, e],
    [b, f, e],
  ].slice(0, second ? 3 : 2);
}
