import type { Real } from "@mirror-maze/reals";
import type { NearMiss } from "../../geometry/plane/near-miss.js";
import type { DirectionInput, ExactInput, NumberInput, VectorInput } from "../../numbers/inputs.js";
import type { Point } from "../../numbers/vector.js";
import type { Fate } from "../lattice/results.js";
import type { Pass, PrepareOptions, SolveOptions } from "../results.js";

/** The ray at one instant. */
export interface RealMoment {
  /** Bounces so far. */
  readonly bounces: bigint;
  readonly point: Point<Real>;
  /**
   * The velocity: the primitive integer vector where the direction has one. Otherwise it is the unit vector for
   * a direction in degrees, and the vector as written for any other.
   */
  readonly direction: Point<Real>;
  /** The ray moves by its velocity in one unit of time. */
  readonly time: Real;
  /** Set when an exact value would pass the digit limit, or need too large a field. Points, directions and times then have 30 digits. */
  readonly rounded?: true;
}

/**
 * What becomes of a ray, as for the lattices. `undecided` says only that it has met no fate by the horizon:
 * it gives the ray just after that bounce, and unless it is `endless`, the ray may yet end or close.
 */
export interface RealOutcome extends RealMoment {
  readonly fate: Fate | "undecided";
  /** The path's length to 15 significant digits. */
  readonly length: string;
  /** The velocity's squared norm: the path's length is time x sqrt(squaredNorm). */
  readonly squaredNorm: Real;
  /** The segments that `point` lies on, in rising order. */
  readonly segments: readonly number[];
  /** The index of the target passed, for the fate `target`. */
  readonly target?: number;
  /** The bounces on each segment, when the `hits` option is set. */
  readonly hits?: readonly bigint[];
  /** The bounces, with those of one corner counted once. Given unless the corner rule is `stop`. */
  readonly turns?: bigint;
  /** For each target, the ray's first arrival there or `null`, when the `eachTarget` option is set. */
  readonly passes?: readonly (Pass<Real> | null)[];
  /** For a periodic ray in a maze that repeats: the vector to the copy of its start. It is (0, 0) if the path closes. */
  readonly shift?: Point<Real>;
  /** Set for an undecided ray that is proved never to stop, escape or close. */
  readonly endless?: true;
  /** Given for an undecided ray, if the maze only narrowly misses the polynomial method. */
  readonly nearMiss?: NearMiss;
  /** Set for an undecided ray at other slopes that keeps to few directions, so that a far horizon would be cheap. */
  readonly fewDirections?: true;
}

/** A ray as a caller may write it. What is left out is taken from the maze's own. */
export interface RealRayInput {
  readonly start?: VectorInput;
  readonly direction?: DirectionInput;
  /** The ray arrives at its start, so what lies there acts first. */
  readonly meetsStart?: boolean;
}

/** Options for solving one ray. */
export interface RealSolveOptions extends SolveOptions {
  /** The bounces after which a ray is `undecided`. {@link classify} tells the default. */
  readonly horizon?: NumberInput;
  /**
   * Tries to prove that an undecided ray is `endless`, as far as the budget allows. Without it the proof is tried only
   * under the default horizon, and only briefly.
   */
  readonly prove?: boolean;
  /** Rounds points, directions and times to so many significant digits, and writes them as decimals in JSON. */
  readonly digits?: number;
}

/** Options for tracing a maze's ray. */
export interface RealTraceOptions extends RealSolveOptions, PrepareOptions, RealRayInput {}

/** A solved ray. Its questions may go beyond the horizon; the ray is then followed as far as they need. */
export interface RealTracedPath {
  readonly outcome: RealOutcome;
  /**
   * The ray just after bounce `k`; 0 is the start. A periodic ray wraps.
   * @throws {MazeError} `"after-end"` if the ray has fewer bounces.
   */
  atBounce(k: bigint | number): RealMoment;
  /**
   * The ray at a time, after any bounce at that instant. A periodic ray wraps and an escaped ray flies on.
   * @throws {MazeError} `"after-end"` if the ray has stopped before then.
   */
  atTime(time: ExactInput): RealMoment;
  /** Yields `atBounce(k)`, `atBounce(k + 1)` and so on, lazily, for as long as the ray bounces. */
  bouncesFrom(k: bigint | number): IterableIterator<RealMoment>;
  /** The bounces on each segment, of those that the outcome counts. */
  hits(): bigint[];
}

/** A moment of a path. */
export interface PathMoment extends RealMoment {
  /** The segments that `point` lies on, in rising order. After a bounce that is one, except at corners and overlaps. */
  readonly segments: readonly number[];
}

/** A solved ray whose moments name their segments, and which can also be asked by distance. */
export interface MazePath extends RealTracedPath {
  atBounce(k: bigint | number): PathMoment;
  atTime(time: ExactInput): PathMoment;
  /**
   * The ray when it has flown a distance, as `atTime` gives it.
   * @throws {MazeError} `"after-end"` if the ray has stopped before then.
   */
  atLength(length: ExactInput): PathMoment;
  bouncesFrom(k: bigint | number): IterableIterator<PathMoment>;
}

/** How far to follow a polyline. */
export interface PolylineOptions extends RealRayInput {
  /** The most bounces. It ends at the last of them, unless the ray stops or escapes before. */
  readonly bounces: number | bigint;
}

/**
 * A ray's path in doubles. The fate and the segments are exact. A coordinate is rounded: by about 10^-14 of the
 * maze's size after a few bounces, and never by more than 10^-7 of it, beyond the spacing of doubles.
 */
export interface Polyline {
  /** What `trace` gives with `bounces` as its horizon. A periodic ray goes round until it has made them all. */
  readonly fate: Fate | "undecided";
  /** The x and y of the start, of each bounce, and of the stop if there is one. */
  readonly points: Float64Array;
  /**
   * Given if the maze has glued segments: for each of `points`, where the leg before it ends. The two differ at a
   * passage, so draw a line to each arrival and then move to its point.
   */
  readonly arrivals?: Float64Array;
  /** The segment of each bounce. Where several overlap, it is the first. */
  readonly segments: Int32Array;
  /** The ray's direction at its last point, of length 1. For a ray that escapes, it is the way out. */
  readonly direction: Point<number>;
}

/** A maze made ready for many rays. Rays whose directions are mirror images share their work. */
export interface RealPreparedMaze {
  /** The fate of one ray. */
  trace(ray: RealRayInput, options?: RealSolveOptions): RealOutcome;
  /** The path of one ray. */
  tracePath(ray: RealRayInput, options?: RealSolveOptions): RealTracedPath;
}

/** Some cone points of one angle. */
export interface ConeAngle {
  /** A whole number or a fraction, such as `"1080"`, unless it is `rounded`. */
  readonly degrees: string;
  readonly count: number;
  /** Set if the angle is no fraction of a turn. It is then a decimal of 12 digits. */
  readonly rounded?: true;
}

/** A closed surface that is flat but for its cone points. */
export interface Surface {
  readonly genus: number;
  /** By rising angle. A point of 360° is no cone point. */
  readonly coneAngles: readonly ConeAngle[];
  /** Whether it is made of a polygon's mirror images, and not by glue alone. */
  readonly isUnfolded: boolean;
}

/** Which method serves a maze and its ray, and how far it looks. */
export interface Classification {
  /**
   * `lattice`: all numbers are rational, and all segments lie along the lattice's axes. `rational-angles`: the
   * mirrors meet at rational multiples of 180°. Both take polynomial time. At `other-slopes` the time follows the
   * number of directions that the ray meets.
   */
  readonly kind: "lattice" | "rational-angles" | "other-slopes";
  /** The degree of the number field that holds the maze and the ray; `Infinity` if it is too large to build. */
  readonly degree: number;
  /** The default horizon; undefined where every fate is decided. */
  readonly horizon: bigint | undefined;
  /** For `other-slopes`, if the maze only narrowly misses `rational-angles`. */
  readonly nearMiss?: NearMiss;
  /**
   * Given if the maze is nothing but polygons that do not touch, and these either are glued into one closed surface,
   * or are one room whose other sides are mirrors at rational angles.
   */
  readonly surface?: Surface;
}
