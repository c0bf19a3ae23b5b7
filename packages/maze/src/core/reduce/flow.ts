import type { Real } from "@mirror-maze/reals";
import type { Exact } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import type { Tracks } from "../exchange/exchange.js";
import type { Arrangement } from "../rules/arrangement.js";
import type { Geometry, RayState } from "../rules/geometry.js";
import type { Span } from "../rules/sides.js";

/** 1 after an even number of reflections, and -1 after an odd number. */
export type Handedness = 1 | -1;

/** Stands for a direction that is not among a flow's headings. */
export const OUTSIDE = -1;

/** cross(direction, vertex) for each vertex: which line of rays it is on, rising to their left. */
export interface Offsets<V> {
  readonly values: ArrayLike<V>;
  /** The vertices by rising offset. */
  readonly order: Int32Array;
  /** For each vertex, how many distinct offsets are smaller. */
  readonly ranks: Int32Array;
}

/** Rays that leave a span on one track. */
export interface Departure<V, S extends Span = Span> {
  readonly heading: number;
  readonly handedness: Handedness;
  readonly span: S;
  readonly track: V;
}

/**
 * The flow of light through a maze in one direction and its mirror images. This is all that the reduction needs of a
 * geometry. The directions are numbered, and such a number is called a heading.
 *
 * A ray's track is handedness x cross(direction, point). It is constant in flight, and a bounce only shifts it, so
 * parallel rays keep their order and the whole maze is an exchange of intervals.
 */
export interface Flow<V> {
  readonly numbers: Tracks<V>;
  /** Whether it was made to hold all the images of its direction. Otherwise it has some, and can be widened. */
  readonly isWhole: boolean;
  /** At most so many. */
  readonly headingCount: number;
  /** For each heading and symmetry, the heading after a bounce, or `OUTSIDE`. */
  readonly images: readonly (readonly number[])[];
  /** Whether its exchanges need no rounding, so that every fate is decided. */
  readonly isExact: boolean;
  /** Whether time reversal can fold its exchanges in two: tracks are integers, and each heading has an opposite. */
  readonly canFold: boolean;
  /** A track of this size is 1 in the maze's coordinates. */
  readonly scale: Exact;
  /** The drops of a closed path, for each unit of its time. */
  readonly pace: Exact;
  /** About how many bytes the arrangement and its sweeps take. */
  graphBytes(): number;
  arrangement(): Arrangement;

  /**
   * A flow with this one's headings and more, `count` in all: those of a ray from a state on, as it bounces off some
   * spans, and then those nearest to its first.
   */
  widened?(state: RayState, ahead: Iterable<Span>, count: number): Flow<V>;

  /** The velocity of a heading. */
  directionOf(heading: number): Point<Exact>;
  oppositeOf(heading: number): number | undefined;
  /** Numbers what a span does to directions. Parallel mirrors share a symmetry, as do glued spans that turn rays alike. */
  symmetryOf(span: Span): number;
  /** Whether a symmetry is a reflection, which changes a ray's handedness. */
  reflects(symmetry: number): boolean;
  offsets(heading: number): Offsets<V>;
  /** How much dot(direction, point) falls when a ray of one heading bounces off a span. */
  drop(heading: number, span: Span): V;
  /** A number no smaller, which as a node's value minus track keeps the exchange's shifts simple. */
  align(value: V): V;
  /** Whether a track is sure never to meet a vertex or a target, nor to be the middle of a band. */
  isGeneric(track: Real): boolean;

  /** It may be `OUTSIDE`. */
  headingOf(state: RayState): number;
  trackOf(state: RayState, handedness: Handedness): V;
  /** What a state of some handedness has become at a departure, some steps and drops later. */
  later(state: RayState, handedness: Handedness, departure: Departure<V>, steps: bigint, drops: V): RayState;
  /** The state some plain bounces before one that has just left a span, where stepping back is cheap. */
  earlier?(state: RayState, span: Span, steps: number): RayState;
  /** A ray that leaves a target against a heading. */
  backFrom(target: number, heading: number): RayState;
}

/** What the reduction needs of one ray. */
export interface RayInFlow {
  readonly geometry: Geometry;
  /** Whether the mirrors' group is small enough for a single ray to be given the whole flow. */
  readonly hasSmallGroup: boolean;
  /** Equal for two rays only when one's whole flow serves the other. */
  flowKey(withTargets: boolean): string;
  /** The whole flow in its direction, if the group is finite. Targets are vertices of it only `withTargets`. */
  flow(withTargets: boolean): Flow<unknown>;
  /** A flow with no heading yet, where the group is not small. */
  emptyFlow?(withTargets: boolean): Flow<unknown>;
  /** The ray gone straight on from a state to a target on its line. */
  arrivalAt(state: RayState, target: number): RayState;
}
