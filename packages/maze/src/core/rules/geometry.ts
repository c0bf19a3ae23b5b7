import type { CornerRule } from "../../model/maze.js";
import type { Sign } from "../../numbers/scalar.js";

/**
 * A stretch of one line that is the same all along. Overlapping segments are cut into spans that do not
 * overlap. Each runs one way, which tells its left from its right.
 */
export interface Span {
  /** The first segment that covers it. */
  readonly owner: number;
  readonly mirrorLeft: boolean;
  readonly mirrorRight: boolean;
}

/** A ray on its way, at one point. States never change. */
export interface RayState {
  readonly bounces: bigint;
}

/** A span as it leaves a corner. One that passes through the corner makes two arms. */
export interface Arm<S extends Span> {
  readonly span: S;
  /** Whether the arm points the way that the span runs. */
  readonly forwards: boolean;
}

/** What a ray finds at a point. A target may lie on a span or a corner, or on neither. */
export interface Contact<F extends RayState, S extends Span> {
  /** The ray as it arrives. */
  readonly state: F;
  /** The first of the targets there. */
  readonly target?: number | undefined;
  /** Set inside one span that the ray crosses, away from any other. */
  readonly span?: S | undefined;
  /** Set at a corner: the end of a span, or a crossing. They go anticlockwise, from any one. */
  readonly arms?: readonly Arm<S>[] | undefined;
}

/** All that the rules need to know of a maze. Every answer is exact. */
export interface LocalGeometry<F extends RayState, S extends Span> {
  readonly corners: CornerRule;
  /**
   * A ray gets through a corner only in a wedge of 180° / n, with n bounces at most. The maze's numbers
   * bound n, which spares following a ray down a wedge that is merely thin.
   */
  readonly mostBouncesAtCorner: number;
  /** The first contact strictly ahead, if there is one. */
  cast(state: F, withTargets: boolean): Contact<F, S> | undefined;
  /** The contact at the state's own point. It may hold nothing. */
  contactAt(state: F): Contact<F, S>;
  /** The state after one more bounce, off a span through its point. */
  bounce(state: F, span: S): F;
  /** The side of a span that a state heads for: 1 for its left, -1 for its right, 0 along it. */
  side(span: S, state: F): Sign;
  /** The side of one span that another runs towards, counted in the same way. */
  turn(span: S, other: S): Sign;
  sameDirection(one: F, other: F): boolean;
  /** Whether two segments are neighbouring edges of one polygon; see `Polygons`. */
  areJoined(segment: number, other: number): boolean;
}

/**
 * All that following a whole path needs. `plane/` answers for any straight segments, and `lattice/` is the
 * fast case of the two lattices.
 */
export interface Geometry<F extends RayState, S extends Span> extends LocalGeometry<F, S> {
  readonly segmentCount: number;
  /** How many candidates all casts so far have looked at. It measures the work of stepping. */
  readonly looks: number;
  /** Whether two states of one ray have the same point and direction. */
  sameState(one: F, other: F): boolean;
  /** The segments that a state's point lies on, in rising order. */
  segmentsAt(state: F): number[];
}

/**
 * A maze as a plane graph. Its vertices are the corners, and the targets if they stop rays. Its edges are
 * the spans, cut at the vertices.
 */
export interface Arrangement<S extends Span> {
  readonly vertexCount: number;
  /** For each edge, its span. The edges of a span are consecutive, and follow the way that it runs. */
  readonly spans: readonly S[];
  /** For each edge, its first vertex and then its second. */
  readonly ends: Int32Array;
  /** A span's edges are those from the first number up to and including the second. */
  edgesOf(span: S): [first: number, last: number];
  /** Whether a vertex lies strictly to the left of an edge's line. */
  isLeftOf(vertex: number, edge: number): boolean;
}
