import type { Exact } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import type { Span } from "./sides.js";

/**
 * A maze as a plane graph. Its vertices are the corners, and the targets if they stop rays. Its edges are
 * the spans, cut at the vertices.
 */
export interface Arrangement<S extends Span = Span> {
  readonly vertexCount: number;
  /** For each edge, its span. The edges of a span are consecutive, and follow the way that it runs. */
  readonly spans: readonly S[];
  /** For each edge, its first vertex and then its second. */
  readonly ends: Int32Array;
  /** A span's edges are those from the first number up to and including the second. */
  edgesOf(span: S): [first: number, last: number];
  /** Whether a vertex lies strictly to the left of an edge's line. */
  isLeftOf(vertex: number, edge: number): boolean;
  /** A vertex in the maze's own coordinates. Along any line, vertices are numbered in order. */
  pointOf(vertex: number): Point<Exact>;
  /** For each vertex, 1 if it lies to the left of the line through two of the vertices' points, -1 to the right, 0 on it. */
  sidesOf(from: Point<Exact>, to: Point<Exact>): Int8Array;
}
