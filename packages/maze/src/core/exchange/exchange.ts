import type { Exact } from "../../numbers/exact.js";

/** A list of fixed length. A typed array will do. */
export interface List<V> {
  readonly length: number;
  [index: number]: V;
}

/** The open interval between two values. */
export interface OpenRange<V> {
  readonly low: V;
  readonly high: V;
}

/**
 * The numbers that tracks and drops are made of: integers, or real algebraic numbers. The reduction's hot loops run
 * on these, so an integer is a plain double where it fits, and its operations are not methods of the value.
 */
export interface Tracks<V> {
  readonly zero: V;
  add(a: V, b: V): V;
  subtract(a: V, b: V): V;
  negate(a: V): V;
  isLess(a: V, b: V): boolean;
  middle(range: OpenRange<V>): V;
  fromBigInt(value: bigint): V;
  toExact(value: V): Exact;
  /** The induction works on about this many of a number's bits at most, since it may round the rest away. */
  readonly mostInducedBits: number;
  /** About how many bits a positive number stands for. */
  bitsOf(a: V): number;
  /** Room for some numbers, none wider than the widest of those given. */
  listFor(count: number, widest: readonly V[]): List<V>;
  /** The exchange whose pieces are these open intervals. It may use up the lists. */
  exchangeOf(size: V, pieces: OpenPieces<V>): WholeExchange<V>;
}

export interface OpenPieces<V> {
  readonly starts: List<V>;
  readonly lengths: List<V>;
  readonly targets: List<V>;
  readonly weights: List<V>;
}

/** A partial interval exchange, with all that earlier queries have left in it. */
export interface Exchange<V> {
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

/** Where some steps take a value, and the sum of their weights. */
export interface Advance<V> {
  readonly value: V;
  readonly weight: V;
}

export type ValueFate =
  { readonly kind: "exit" | "cycle"; readonly steps: bigint } | { readonly kind: "endless" | "undecided" };

/** The map from each plain bounce to the next. */
export interface BounceMap<V> {
  /** To the exit or once round, but perhaps no further than `horizon` steps where the answer is rounded. */
  follow(
    value: V,
    horizon: bigint | undefined,
  ): Advance<V> & { readonly steps: bigint; readonly isCycle: boolean; readonly isRounded: boolean };
  /** What becomes of a value in the end, as far as some effort can tell. Only a rounded exchange leaves that open. */
  fate?(value: V, effort: number): ValueFate;
  advance(value: V, steps: bigint): Advance<V>;
  /** The fewest steps from one value to another. It need not look beyond `most`. */
  stepsBetween(from: V, to: V, most: bigint): bigint | undefined;
  /** For each piece. In a folded exchange, the visits to a link and to its reverse are counted together. */
  totalVisits(stretches: readonly { readonly from: V; readonly steps: bigint }[]): bigint[];
}

/** An exchange that can also list all of its orbits. */
export interface WholeExchange<V> extends Exchange<V> {
  /** `onProgress` hears of the induction's steps, and of the bytes that it keeps for them. */
  orbits(onProgress: (steps: number, bytes: number) => void): Orbits<V>;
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

/** What is left of an exchange beside its paths and the cycles that were found. */
export interface Remainder<V> {
  /** Some of its values. */
  readonly sample: OpenRange<V>;
  /** The integral of the weight over all of it. */
  readonly weight: V;
  /** The same over the part that is proved to hold no cycle. */
  readonly endlessWeight: V;
}

/** All the orbits of one exchange. */
export interface Orbits<V> {
  /** All of them, however long: they are finitely many. Unless `weighed`, their weights may be left at 0. */
  paths(weighed: boolean): PathStrip<V>[];
  /** Every band of at most `horizon` steps, and perhaps longer ones. Only an exact exchange may be given none. */
  cycles(horizon: bigint | undefined): { bands: OrbitStrip<V>[]; remainder?: Remainder<V> | undefined };
}
