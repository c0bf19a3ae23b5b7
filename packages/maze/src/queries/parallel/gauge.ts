import type { Real } from "@mirror-maze/reals";
import type { ComponentExchange, Flow } from "../../core/reduce/flow.js";
import type { Arrangement, RayState, Span } from "../../core/rules/geometry.js";
import type { Point } from "../../numbers/vector.js";

/** A maze's graph, and where its vertices lie in the maze's own coordinates. */
export interface Ground {
  readonly arrangement: Arrangement<Span>;
  point(vertex: number): Point<Real>;
  /** For each vertex, 1 if it lies to the left of the line from one vertex to another, -1 to the right, 0 on it. */
  sidesOf(from: Point<Real>, to: Point<Real>): Int8Array;
}

/** The open interval between two values. */
export interface OpenRange<V> {
  readonly low: V;
  readonly high: V;
}

/** Orbits side by side: those of the range's values, which take so many steps and gather so much weight. */
export interface OrbitStrip<V> extends OpenRange<V> {
  readonly steps: bigint;
  readonly weight: V;
}

/** Orbits from values with no preimage to their exits, which lie `shift` further on. */
export interface PathStrip<V> extends OrbitStrip<V> {
  readonly shift: V;
}

/** What is left of an exchange beside its passages and the cycles that were found. */
export interface Remainder<V> {
  /** Some of its values. */
  readonly sample: OpenRange<V>;
  /** The integral of the weight over all of it. */
  readonly weight: Real;
}

/** All the orbits of one exchange. */
export interface Orbits<V> {
  /** All of them, however long: they are finitely many. Unless `weighed`, their weights may be left at 0. */
  passages(weighed: boolean): PathStrip<V>[];
  /** Every band of at most `horizon` steps, and perhaps longer ones. Only an exact exchange may be given none. */
  cycles(horizon: bigint | undefined): { bands: OrbitStrip<V>[]; remainder?: Remainder<V> | undefined };
}

/** What questions about all rays at once need of a flow, beside what one ray does. */
export interface Gauge<F extends RayState, S extends Span, V> {
  readonly flow: Flow<F, S, V>;
  readonly ground: Ground;
  /** The velocity of each heading. */
  readonly directions: readonly Point<Real>[];
  /** The horizon if the caller gives none; undefined where every fate is decided. */
  readonly horizon: bigint | undefined;
  /** A track of this size is 1 in the maze's coordinates. */
  readonly scale: Real;
  /** The drops of a closed path, for each unit of its time. */
  readonly pace: Real;
  real(value: V): Real;
  /** A count as a weight. */
  whole(count: bigint): V;
  middle(range: OpenRange<V>): V;
  /** Whether a track is sure never to meet a vertex or a target, nor to be the middle of a band. */
  isGeneric(track: Real): boolean;
  /** `onProgress` hears of the induction's steps, and of the bytes that it keeps for them. */
  orbitsOf(exchange: ComponentExchange<V>, onProgress: (steps: number, bytes: number) => void): Orbits<V>;
}
