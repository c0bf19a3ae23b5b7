import type { Crossing } from "@mirror-maze/normal-curves";
import { guardOverflow } from "../overflow.js";
import type { Integer } from "../types.js";
import { cornersOf, type GridPoint, type Rectangle } from "./rectangle.js";

/** Drawing coordinates in the unit square, with y up. */
export type Point = readonly [x: number, y: number];

/** An edge as drawn, from its tail to its head. */
export interface DrawnEdge {
  /** Its number in the triangulation. A piece's edge has the piece's index. */
  readonly edge: number;
  /** Pieces' edges and sides lie on the rim, and are drawn twice: the two are glued. */
  readonly role: "central" | "piece" | "side" | "inner";
  readonly from: Point;
  readonly to: Point;
}

/** A picture of an exchange's surface, cut open into the unit square. */
export interface SurfaceLayout {
  /** Each triangle's corners, anticlockwise. Its side i leaves corner i. */
  readonly triangles: readonly (readonly Point[])[];
  readonly edges: readonly DrawnEdge[];
  /** The curve from x to its image, as two lines: from the central edge to the top, and from the bottom back. */
  strand(x: Integer): [upper: Point[], lower: Point[]];
}

/** No piece is drawn much narrower than this share of an average one. */
const LEAST_WIDTH = 0.25;

/** Lays out a rectangle. `crossingsFrom(x)` lists the crossings from x to its image, both included. */
export function layOut(rectangle: Rectangle, crossingsFrom: (x: Integer) => Crossing[]): SurfaceLayout {
  const { forks, weights } = rectangle;
  const { levels } = forks;
  const [top, bottom] = [forks.top, forks.bottom].map((row) => columnsOf(row, rectangle));
  const pointOf = ([level, column]: GridPoint): Point => [
    (level < 0 ? bottom : top)[column],
    (level + levels) / (2 * levels),
  ];
  const triangles = cornersOf(forks).map((corners) => corners.map(pointOf));

  // Each edge as the triangle on its left draws it, and as the one on its right does.
  const [asLeft, asRight]: DrawnEdge[][] = [[], []];
  rectangle.triangles.forEach((labels, triangle) => {
    labels.forEach((label, i) => {
      const [from, to] = [triangles[triangle][i], triangles[triangle][(i + 1) % 3]];
      if (label >= 0) asLeft[label] = { edge: label, role: roleOf(label, rectangle), from, to };
      else asRight[~label] = { edge: ~label, role: roleOf(~label, rectangle), from: to, to: from };
    });
  });

  const pointOn = (drawn: readonly DrawnEdge[], { edge, position }: Crossing): Point => {
    const { from, to } = drawn[edge];
    const along = guardOverflow(() => ratio(2n * position + 1n, 2n * weights[edge]));
    return [from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])];
  };
  return {
    triangles,
    edges: [...asLeft, ...asRight.filter(({ role }) => role === "piece" || role === "side")],
    strand(x) {
      const crossings = crossingsFrom(x);
      return [
        crossings.slice(0, 2 * levels + 1).map((crossing) => pointOn(asRight, crossing)),
        crossings.slice(2 * levels).map((crossing) => pointOn(asLeft, crossing)),
      ];
    },
  };
}

function roleOf(edge: number, { centralEdge, sideEdges, forks }: Rectangle): DrawnEdge["role"] {
  if (edge < forks.top.length) return "piece";
  if (edge === centralEdge) return "central";
  return sideEdges.includes(edge) ? "side" : "inner";
}

/** The x of each end of a row's pieces, from 0 to 1. */
function columnsOf(row: readonly number[], { weights, centralEdge }: Rectangle): number[] {
  const ends = [0];
  for (const [i, piece] of row.entries()) {
    ends.push(ends[i] + Math.max(ratio(weights[piece], weights[centralEdge]), LEAST_WIDTH / row.length));
  }
  return ends.map((end) => end / ends[row.length]);
}

/** part / whole as a drawing coordinate, even where neither fits a double. */
function ratio(part: bigint, whole: bigint): number {
  return Number(guardOverflow(() => (part << 53n) / whole)) / 2 ** 53;
}
