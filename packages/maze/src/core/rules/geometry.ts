import type { CornerRule } from "../../model/maze.js";
import type { Subdivision } from "../../model/subdivision.js";
import type { Exact } from "../../numbers/exact.js";
import type { Sign } from "../../numbers/scalar.js";
import type { Point } from "../../numbers/vector.js";
import type { Span } from "./sides.js";

/** A ray on its way, at one point. A state never changes. */
export interface RayState {
  /** Each passage through a glued span counts as one. So does a seam, until `LiftedTimeline` takes those off. */
  readonly bounces: bigint;
  /** In a maze that repeats, the vector from the cell to the ray's true place, where that is known. */
  readonly shift?: Point<Exact> | undefined;
}

/** A span as it leaves a corner. One that passes through the corner makes two arms. */
export interface Arm<S extends Span = Span> {
  readonly span: S;
  /** Whether the arm points the way that the span runs. */
  readonly forwards: boolean;
}

/** What a ray finds at a point. A target may lie on a span or a corner, or on neither. */
export interface Contact<F extends RayState = RayState, S extends Span = Span> {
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
export interface LocalGeometry<F extends RayState = RayState, S extends Span = Span> {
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
  /** The state after one more bounce, off a span through its point, or through that span to its partner. */
  bounce(state: F, span: S): F;
  /** The side of a span that a state heads for: 1 for its left, -1 for its right, 0 along it. */
  side(span: S, state: F): Sign;
  /** The side of one span that another runs towards, counted in the same way. */
  turn(span: S, other: S): Sign;
  sameDirection(one: F, other: F): boolean;
  /** Whether two segments are neighbouring edges of one polygon. */
  areJoined(segment: number, other: number): boolean;
}

/**
 * All that following a whole path needs. `geometry/plane` answers for any straight segments, and `geometry/lattice`
 * is the fast case of the two lattices.
 */
export interface Geometry<F extends RayState = RayState, S extends Span = Span> extends LocalGeometry<F, S> {
  readonly subdivision: Subdivision;
  /** Of the subdivision's segments and targets. */
  readonly segmentCount: number;
  readonly targetCount: number;
  /** How many candidates all casts so far have looked at. It measures the work of stepping. */
  readonly looks: number;
  /** Whether two states of one ray have the same point and direction. */
  sameState(one: F, other: F): boolean;
  /** The segments of the maze as it was written that a state's point lies on, in rising order. */
  segmentsAt(state: F): number[];
  /** The first of the targets at a target's point. */
  firstTargetAt(target: number): number;
  /** The maze's crossings if they are at most `most`, and otherwise `most`. It is only an estimate of the work. */
  crossingsUpTo(most: number): number;
}
