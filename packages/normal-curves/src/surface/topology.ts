import type { Triangle } from "../types.js";
import { DisjointSets, TwoColouring } from "./disjoint-sets.js";
import { type EdgeUse, isTwisted } from "./labels.js";

/** An edge's two vertices. */
export type Endpoints = readonly [tail: number, head: number];

/** The invariants of a surface. */
export interface Topology {
  readonly endpoints: readonly Endpoints[];
  readonly vertexCount: number;
  readonly boundaryCount: number;
  readonly genus: number;
  readonly isConnected: boolean;
  readonly isOrientable: boolean;
}

/** Classifies each connected part of a surface, and adds up. */
export function topologyOf(triangles: readonly Triangle[], uses: readonly EdgeUse[][]): Topology {
  const { vertexCount, endpoints } = findVertices(triangles, uses.length);
  const parts = new DisjointSets(triangles.length);
  const orientations = new TwoColouring(triangles.length);
  const rims = new DisjointSets(vertexCount);
  uses.forEach((use, edge) => {
    if (use.length === 1) rims.unite(...endpoints[edge]);
    else {
      parts.unite(use[0].triangle, use[1].triangle);
      orientations.require(use[0].triangle, use[1].triangle, isTwisted(use));
    }
  });

  // Twice the genus of an orientable part, or the cross-caps of another, is 2 - V + E - F - boundaries.
  const deficits = new Map<number, number>();
  const add = (triangle: number, amount: number): void => {
    const part = parts.find(triangle);
    deficits.set(part, (deficits.get(part) ?? 2) + amount);
  };
  const seenVertices = new Set<number>();
  const seenRims = new Set<number>();
  const countOnce = (seen: Set<number>, item: number, triangle: number): void => {
    if (!seen.has(item)) add(triangle, -1);
    seen.add(item);
  };
  for (const triangle of triangles.keys()) add(triangle, -1);
  uses.forEach(([{ triangle }, glued], edge) => {
    add(triangle, 1);
    for (const vertex of endpoints[edge]) countOnce(seenVertices, vertex, triangle);
    if (!glued) countOnce(seenRims, rims.find(endpoints[edge][0]), triangle);
  });

  let genus = 0;
  for (const [part, deficit] of deficits) genus += orientations.isPossibleAt(part) ? deficit / 2 : deficit;
  return {
    endpoints,
    vertexCount,
    boundaryCount: seenRims.size,
    genus,
    isConnected: deficits.size === 1,
    isOrientable: [...deficits.keys()].every((part) => orientations.isPossibleAt(part)),
  };
}

/** In a triangle each side's head is the next side's tail. Edge e has tail 2e and head 2e + 1. */
function findVertices(
  triangles: readonly Triangle[],
  edgeCount: number,
): { vertexCount: number; endpoints: Endpoints[] } {
  const tailOf = (label: number): number => (label < 0 ? 2 * ~label + 1 : 2 * label);
  const tips = new DisjointSets(2 * edgeCount);
  for (const labels of triangles) {
    for (let slot = 0; slot < 3; slot++) tips.unite(tailOf(~labels[slot]), tailOf(labels[(slot + 1) % 3]));
  }
  const { count, setOf } = tips.numbering();
  return {
    vertexCount: count,
    endpoints: Array.from({ length: edgeCount }, (_, edge) => [setOf[2 * edge], setOf[2 * edge + 1]]),
  };
}
