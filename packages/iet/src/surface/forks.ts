/*
 * Each value of an exchange is one strand of a curve. The strands start side by side on a central edge. Going up, they
 * fork level by level into the pieces; going down, into the pieces' images. Each piece is glued to its image.
 *
 *       a   b   c   d       level 2
 *        \ /     \ /
 *        ab      cd         level 1
 *          \    /
 *          ======           level 0, the central edge
 *          /    \
 *        bd      ca
 *        / \     / \
 *       b   d   c   a
 *
 * Every name in the picture is an edge that runs from left to right, so that positions on it count as the
 * exchange's values do. Every piece lies equally deep, so each step of the exchange is as many crossings.
 */
import { sortedOrder } from "@mirror-maze/integers";
import type { Piece } from "../types.js";

/** An edge of one level, and how many pieces lie to the left of each of its ends. */
export interface LevelEdge {
  readonly edge: number;
  readonly left: number;
  readonly right: number;
}

/** An edge, and the two on the next level that share its strands. The last fork of a level may have only one. */
export interface Fork {
  readonly level: number;
  readonly base: LevelEdge;
  readonly first: LevelEdge;
  readonly second: LevelEdge | undefined;
}

/** The forks of an exchange. Piece i is edge i. */
export interface Forks {
  readonly weights: readonly bigint[];
  readonly centralEdge: number;
  /** The levels in each half. */
  readonly levels: number;
  /** The pieces from left to right, along the top and along the bottom. */
  readonly top: readonly number[];
  readonly bottom: readonly number[];
  /** Each half's forks, from the pieces to the central edge and from left to right. */
  readonly upper: readonly Fork[];
  readonly lower: readonly Fork[];
}

/** Triangles, by their labels, and a curve on them that crosses the central edge once in `stride` steps. */
export interface CurveData {
  readonly triangles: readonly (readonly number[])[];
  readonly weights: readonly bigint[];
  readonly centralEdge: number;
  readonly stride: number;
}

/** The exchange must be total, and have at least one piece. */
export function forksOf(size: bigint, pieces: readonly Piece[]): Forks {
  const weights = [...pieces.map(({ length }) => length), size];
  const centralEdge = pieces.length;
  const levels = Math.max(1, 32 - Math.clz32(pieces.length - 1));
  const top = Array.from(sortedOrder(pieces.map(({ start }) => start)));
  const bottom = Array.from(sortedOrder(pieces.map(({ target }) => target)));
  const [upper, lower] = [top, bottom].map((row) => {
    const forks: Fork[] = [];
    let edges: LevelEdge[] = row.map((edge, left) => ({ edge, left, right: left + 1 }));
    for (let level = levels - 1; level >= 0; level--) {
      const bases: LevelEdge[] = [];
      for (let i = 0; i < edges.length; i += 2) {
        const first = edges[i];
        const second = edges.at(i + 1);
        const width = weights[first.edge] + (second ? weights[second.edge] : 0n);
        const edge = level === 0 ? centralEdge : weights.push(width) - 1;
        const base = { edge, left: first.left, right: (second ?? first).right };
        forks.push({ level, base, first, second });
        bases.push(base);
      }
      edges = bases;
    }
    return forks;
  });
  return { weights, centralEdge, levels, top, bottom, upper, lower };
}

/** A triangle of the upper half as the lower half has it: reflected, and still listed anticlockwise. */
export function reflected([x, y, z]: readonly number[]): number[] {
  return [~z, ~y, ~x];
}

/**
 * The fewest triangles that carry the curve: one for each fork. Where a fork has no second branch, a boundary edge
 * that no strand crosses takes its place. They cannot be drawn flat, as the rectangle's can, but are a third as many.
 */
export function fewestTriangles({
  weights: forkWeights,
  centralEdge,
  levels,
  upper,
  lower,
}: Forks): CurveData {
  const weights = [...forkWeights];
  const triangle = ({ base, first, second }: Fork) => [
    base.edge,
    ~(second?.edge ?? weights.push(0n) - 1),
    ~first.edge,
  ];
  const triangles = [...upper.map(triangle), ...lower.map((fork) => reflected(triangle(fork)))];
  return { triangles, weights, centralEdge, stride: 2 * levels };
}
