import { CurveError } from "../errors.js";
import { show } from "../input.js";
import type { Triangle } from "../types.js";

/** The edge that a label, `e` or `~e`, names. */
export function edgeOf(label: number): number {
  return label < 0 ? ~label : label;
}

/** A frozen copy of a list of triples of labels. */
export function toTriangles(triples: readonly (readonly number[])[]): readonly Triangle[] {
  if (!Array.isArray(triples) || triples.length === 0) {
    throw new CurveError("bad-value", "A triangulation needs an array of at least one triangle.");
  }
  const triangles: Triangle[] = [];
  for (let index = 0; index < triples.length; index++) triangles.push(toTriangle(triples[index], index));
  return Object.freeze(triangles);
}

const isLabel = (label: unknown): boolean => typeof label === "number" && (label | 0) === label;

function toTriangle(triple: readonly number[], index: number): Triangle {
  if (
    Array.isArray(triple) &&
    triple.length === 3 &&
    isLabel(triple[0]) &&
    isLabel(triple[1]) &&
    isLabel(triple[2])
  ) {
    return Object.freeze([triple[0] | 0, triple[1] | 0, triple[2] | 0] as const);
  }
  const found = Array.isArray(triple) ? `[${triple.map(show).join(", ")}]` : show(triple);
  throw new CurveError("bad-value", `Triangle ${index} must be three edge labels, not ${found}.`, index);
}

/** The number of edges, which must be numbered from 0 and be used once or twice each. */
export function countEdges(triangles: readonly Triangle[]): number {
  // A larger label leaves a gap below it, so it need not be counted.
  const uses = new Uint8Array(3 * triangles.length + 1);
  let edgeCount = 0;
  for (let triangle = 0; triangle < triangles.length; triangle++) {
    for (let slot = 0; slot < 3; slot++) {
      const edge = edgeOf(triangles[triangle][slot]);
      edgeCount = Math.max(edgeCount, edge + 1);
      if (edge >= uses.length || ++uses[edge] <= 2) continue;
      const message = `Triangle ${triangle} uses edge ${edge} a third time; an edge has two sides at most.`;
      throw new CurveError("bad-gluing", message, triangle);
    }
  }
  const unused = uses.indexOf(0);
  if (unused >= edgeCount) return edgeCount;
  throw new CurveError(
    "bad-gluing",
    `No triangle uses edge ${unused}; number the edges from 0, with no gaps.`,
  );
}

/** One of an edge's appearances in a triangle. */
export interface EdgeUse {
  readonly triangle: number;
  /** 0, 1 or 2: where the triangle lists it. */
  readonly slot: number;
  readonly reversed: boolean;
}

/** For each edge, its one or two appearances, in the order listed. */
export function usesOfEdges(triangles: readonly Triangle[], edgeCount: number): EdgeUse[][] {
  const uses = Array.from({ length: edgeCount }, (): EdgeUse[] => []);
  triangles.forEach((labels, triangle) => {
    for (const [slot, label] of labels.entries())
      uses[edgeOf(label)].push({ triangle, slot, reversed: label < 0 });
  });
  return uses;
}

/** Whether an edge with these uses is glued with a twist. */
export function isTwisted(uses: readonly EdgeUse[]): boolean {
  return uses.length === 2 && uses[0].reversed === uses[1].reversed;
}
