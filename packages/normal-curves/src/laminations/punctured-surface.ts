import { CurveError } from "../errors.js";
import { edgeOf, isTwisted, usesOfEdges } from "../surface/labels.js";
import { Triangulation } from "../surface/triangulation.js";
import type { Triangle } from "../types.js";
import { type Corner, IdealTriangulation } from "./ideal-triangulation.js";

/** A connected part of a surface. */
export interface Part {
  readonly edges: readonly number[];
  readonly genus: number;
  readonly punctures: number;
}

/** An oriented surface without boundary, whose vertices are punctures. All its laminations share it. */
export interface PuncturedSurface {
  readonly triangulation: Triangulation;
  /** Never flipped: flips are made in a copy. */
  readonly ideal: IdealTriangulation;
  /** The corners round each puncture. */
  readonly punctures: readonly (readonly Corner[])[];
  readonly parts: readonly Part[];
}

const known = /* @__PURE__ */ new WeakMap<Triangulation, PuncturedSurface>();

/** Refuses a triangulation that has boundary or is not orientable. */
export function toPuncturedSurface(given: Triangulation): PuncturedSurface {
  const remembered = known.get(given);
  if (remembered) return remembered;
  if (!Array.isArray(given?.triangles)) {
    throw new CurveError("bad-value", "Expected a surface from Triangulation.fromTriangles.");
  }
  // A structured clone has the triangles, but no methods.
  if (typeof given.flip !== "function")
    return toPuncturedSurface(Triangulation.fromTriangles(given.triangles));
  refuseUnsupported(given);
  const oriented = orientedParts(given);
  const ideal = IdealTriangulation.fromTriangles(oriented.flat());
  const parts = oriented.map((triangles) => describePart(given, triangles));
  const surface = { triangulation: given, ideal, punctures: cornersOfPunctures(ideal), parts };
  known.set(given, surface);
  return surface;
}

/** Whether the triangles are the same, in whatever order and from whichever side they are listed. */
export function isSameSurface(first: PuncturedSurface, second: PuncturedSurface): boolean {
  return first === second || first.ideal.equals(second.ideal);
}

/** Refuses two surfaces on which the same weights would mean different things. */
export function checkSameSurface(first: PuncturedSurface, second: PuncturedSurface, subject: string): void {
  if (isSameSurface(first, second)) return;
  throw new CurveError("different-surfaces", `${subject} lie on different triangulations.`);
}

function refuseUnsupported(triangulation: Triangulation): void {
  for (let edge = 0; edge < triangulation.edgeCount; edge++) {
    if (!triangulation.isBoundary(edge)) continue;
    throw new CurveError(
      "has-boundary",
      `The surface has boundary: only one triangle lists edge ${edge}. Laminations need a surface without boundary.`,
    );
  }
  if (triangulation.isOrientable()) return;
  throw new CurveError(
    "non-orientable",
    "The surface is non-orientable. Laminations need an orientable one.",
  );
}

/** The triangles of each connected part, turned over where they disagree with the part's first one. */
function orientedParts({ triangles, edgeCount }: Triangulation): Triangle[][] {
  const uses = usesOfEdges(triangles, edgeCount);
  const isTurned: (boolean | undefined)[] = triangles.map(() => undefined);
  const parts: Triangle[][] = [];
  for (const first of triangles.keys()) {
    if (isTurned[first] !== undefined) continue;
    isTurned[first] = false;
    const reached = [first];
    for (const here of reached) {
      for (const label of triangles[here]) {
        const gluing = uses[edgeOf(label)];
        const there = gluing.find(({ triangle }) => isTurned[triangle] === undefined)?.triangle;
        if (there === undefined) continue;
        isTurned[there] = isTurned[here] !== isTwisted(gluing);
        reached.push(there);
      }
    }
    parts.push(reached.map((index) => (isTurned[index] ? turnedOver(triangles[index]) : triangles[index])));
  }
  return parts;
}

const turnedOver = ([a, b, c]: Triangle): Triangle => [~c, ~b, ~a];

function describePart(triangulation: Triangulation, triangles: readonly Triangle[]): Part {
  const edges = triangles.flat().filter((label) => label >= 0);
  const punctures = new Set(edges.flatMap((edge) => triangulation.endpoints(edge))).size;
  return { edges, punctures, genus: (2 - punctures + edges.length - triangles.length) / 2 };
}

function cornersOfPunctures(ideal: IdealTriangulation): Corner[][] {
  const isSeen = new Uint8Array(ideal.sideCount);
  const punctures: Corner[][] = [];
  for (let first = 0; first < ideal.sideCount; first++) {
    if (isSeen[first]) continue;
    const sides = ideal.fan(first);
    for (const side of sides) isSeen[side] = 1;
    punctures.push(sides.map((side) => ideal.cornerAt(side)));
  }
  return punctures;
}
