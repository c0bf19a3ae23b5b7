import type { Arrangement, RayState, Span } from "../rules/geometry.js";
import type { ComponentPlan } from "./component.js";
import type { Components } from "./components.js";
import type { TrapezoidGraph } from "./trapezoid-graph.js";

/** 1 after an even number of bounces, and -1 after an odd number. */
export type Handedness = 1 | -1;

/** A list of fixed length. A typed array will do. */
export interface List<V> {
  readonly length: number;
  [index: number]: V;
}

/** The exact numbers that tracks and drops are made of. */
export interface Arithmetic<V> {
  readonly zero: V;
  add(a: V, b: V): V;
  subtract(a: V, b: V): V;
  negate(a: V): V;
  isLess(a: V, b: V): boolean;
  /** About how many bits of the induction a positive number stands for. */
  bitsOf(a: V): number;
  /** Room for some numbers, none wider than the widest of those given. */
  listFor(count: number, widest: readonly V[]): List<V>;
}

/** cross(direction, vertex) for each vertex: which line of rays it is on, rising to their left. */
export interface Offsets<V> {
  readonly values: ArrayLike<V>;
  /** The vertices by rising offset. */
  readonly order: Int32Array;
  /** For each vertex, how many distinct offsets are smaller. */
  readonly ranks: Int32Array;
}

/** Rays that leave a span on one track. */
export interface Departure<S, V> {
  readonly heading: number;
  readonly handedness: Handedness;
  readonly span: S;
  readonly track: V;
}

/**
 * What the reduction needs to know of a maze, for one direction and its finitely many mirror images, the
 * headings. A ray's track is handedness x cross(direction, point). It is constant in flight, and a bounce only
 * shifts it, so parallel rays keep their order and the whole maze is an exchange of intervals.
 */
export interface Flow<F extends RayState, S extends Span, V> {
  readonly numbers: Arithmetic<V>;
  /** For each heading and axis, the heading after a bounce. */
  readonly mirrored: readonly (readonly number[])[];
  /** About how many bytes the arrangement and its sweeps take. */
  graphBytes(): number;
  arrangement(): Arrangement<S>;
  oppositeOf(heading: number): number | undefined;
  /** The axis of a span that has a mirror side. Parallel mirrors share one. */
  axisOf(span: S): number;
  offsets(heading: number): Offsets<V>;
  /** How much dot(direction, point) falls when a ray of one heading bounces off a span. */
  drop(heading: number, span: S): V;
  /** A number no smaller, which as a node's value minus track keeps the exchange's shifts simple. */
  align(value: V): V;
  /** The exchange whose pieces are these open intervals. It may use up the lists. */
  exchangeOf(size: V, pieces: OpenPieces<V>): ComponentExchange<V>;
  /** Plans components that time reversal folds in two, where their numbers and headings allow that. */
  folder?(
    graph: TrapezoidGraph<F, S, V>,
    connected: Components,
  ): { plan(root: number): ComponentPlan<F, S, V> };

  headingOf(state: F): number;
  trackOf(state: F, handedness: Handedness): V;
  /** What a state of some handedness has become at a departure, some steps and drops later. */
  later(state: F, handedness: Handedness, departure: Departure<S, V>, steps: bigint, drops: V): F;
  /** The state some plain bounces before one that has just left a span, where stepping back is cheap. */
  earlier?(state: F, span: S, steps: number): F;
  /** A state that leaves a target against a heading. */
  backFrom(target: number, heading: number): F;
}

export interface OpenPieces<V> {
  readonly starts: List<V>;
  readonly lengths: List<V>;
  readonly targets: List<V>;
  readonly weights: List<V>;
}

/** A component's exchange, with all that earlier queries have left in it. */
export interface ComponentExchange<V> {
  readonly bytesHeld: number;
  dropIndex(): void;
  /** The exchange as one query sees it. */
  open(query: ExchangeQuery): BounceMap<V>;
  /** What following a value would have cost on a new exchange, if that can be told. */
  workToFollow?(value: V, bySurface: boolean): number;
}

export interface ExchangeQuery {
  readonly bySurface: boolean;
  readonly maxIndexBytes: number;
  readonly onProgress: (work: number) => void;
}

/** Where some steps take a value, and the sum of their drops. */
export interface Advance<V> {
  readonly value: V;
  readonly weight: V;
}

/** The map from each plain bounce to the next. */
export interface BounceMap<V> {
  /** To the exit or once round, but perhaps no further than `horizon` steps where the answer is rounded. */
  follow(
    value: V,
    horizon: bigint | undefined,
  ): Advance<V> & { readonly steps: bigint; readonly isCycle: boolean; readonly isRounded: boolean };
  advance(value: V, steps: bigint): Advance<V>;
  /** The fewest steps from one value to another. It need not look beyond `most`. */
  stepsBetween(from: V, to: V, most: bigint): bigint | undefined;
  /** For each link. Those to a link may be counted for its reverse instead. */
  totalVisits(stretches: readonly { readonly from: V; readonly steps: bigint }[]): bigint[];
}
