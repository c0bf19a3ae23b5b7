import type { PartialIntervalExchange } from "@mirror-maze/iet";
import type { Direction, PointInput, Ray, RayInput } from "../../model/maze.js";
import type { NumberInput } from "../../numbers/inputs.js";
import type { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { Pass, PrepareOptions, SolveOptions } from "../results.js";

/** The ray at one instant. */
export interface Moment {
  /** Bounces so far. */
  readonly bounces: bigint;
  readonly point: Point;
  readonly direction: Direction;
  /** The ray moves by its primitive direction vector in one unit of time. */
  readonly time: Rational;
  /** The segments that `point` lies on, in rising order. A traced path always gives them. */
  readonly segments?: readonly number[];
}

interface Ending<Name extends string> extends Moment {
  readonly fate: Name;
  /** The path's length to 15 significant digits, with an exponent when it is very large or small. */
  readonly length: string;
  /** The direction's squared norm: the path's length is exactly time x sqrt(squaredNorm). */
  readonly squaredNorm: bigint;
  /** The segments that `point` lies on, in rising order. */
  readonly segments: readonly number[];
  /** The bounces on each segment, when the `hits` option is set. */
  readonly hits?: readonly bigint[];
  /** The bounces, with those of one corner counted once. Given unless the corner rule is `stop`. */
  readonly turns?: bigint;
  /** For each target, the ray's first arrival there or `null`, when the `eachTarget` option is set. */
  readonly passes?: readonly (Pass | null)[];
}

/**
 * What becomes of a ray. `absorbed`, `corner` and `target` give the stop and the direction of arrival;
 * `escaped` the last bounce (or the start) and the direction of leaving; `periodic` the start and one
 * least period.
 */
export type Outcome =
  | Ending<"absorbed">
  | Ending<"corner">
  | (Ending<"target"> & {
      /** The index of the target passed. */
      readonly target: number;
    })
  | Ending<"escaped">
  | Ending<"periodic">;

/** The name of an outcome. */
export type Fate = Outcome["fate"];

/** Options that stand in for the maze's own ray, or for a part of it. */
export interface RayOptions {
  readonly start?: PointInput;
  readonly direction?: PointInput;
}

/** Options for tracing a maze's ray. */
export interface TraceOptions extends SolveOptions, PrepareOptions, RayOptions {}

/** A solved ray. It answers any number of questions from one induction. */
export interface TracedPath {
  readonly outcome: Outcome;
  /**
   * The ray just after bounce `k`; 0 is the start. A periodic ray wraps.
   * @throws {MazeError} `"after-end"` if the ray has fewer bounces.
   */
  atBounce(k: bigint | number): Moment;
  /**
   * The ray at a time, after any bounce at that instant. A periodic ray wraps and an escaped ray flies on.
   * @throws {MazeError} `"after-end"` if the ray has stopped before then.
   */
  atTime(time: NumberInput): Moment;
  /**
   * Yields `atBounce(k)`, `atBounce(k + 1)` and so on, lazily, up to the last bounce: without end
   * if the ray is periodic.
   */
  bouncesFrom(k: bigint | number): IterableIterator<Moment>;
  /** The bounces on each segment; for a periodic ray, in one period. */
  hits(): bigint[];
}

/** A maze made ready for many rays. Rays whose directions are mirror images share their work. */
export interface PreparedMaze {
  /** The fate of one ray. A part of it that is left out is taken from the maze's own. */
  trace(ray: Partial<RayInput>, options?: SolveOptions): Outcome;
  /** The path of one ray. */
  tracePath(ray: Partial<RayInput>, options?: SolveOptions): TracedPath;
}

/** Where a beam meets a segment. */
export interface BeamEnd {
  readonly segment: number;
  /** The ends of the stretch it covers, in the same left-right order at both ends of the beam. */
  readonly points: readonly [Point, Point];
}

/** An open trapezoid of parallel rays that meet no corner or target. */
export interface Beam {
  /** Where its rays come from; undefined if from infinity. */
  readonly from: BeamEnd | undefined;
  /** Where its rays arrive; undefined if they escape. */
  readonly to: BeamEnd | undefined;
  /** Its index in the exchange's pieces; undefined unless both ends are mirrors. */
  readonly piece: number | undefined;
}

/**
 * A maze as a partial interval exchange. A value is a ray leaving a mirror, and the exchange takes it to
 * the ray after the next bounce. It exits where the ray next meets a wall, a corner, a target or nothing.
 */
export interface Reduction {
  readonly exchange: PartialIntervalExchange;
  /** The ray's direction in each frame: its images under the lattice's 8 or 12 symmetries. */
  readonly directions: readonly Direction[];
  /** The trapezoids of one frame, an index into {@link directions}. */
  beams(frame: number): Beam[];
  /** The frame of a value. */
  frameOf(value: bigint | number): number;
  /**
   * The ray that a value stands for. The first value of each stretch of mirror is the ray from its corner,
   * which is in neither the domain nor the codomain.
   */
  rayOf(value: bigint | number): Ray;
  /**
   * The value of a ray that leaves a mirror, away from its corners, in one of {@link directions};
   * otherwise undefined. Where two frames share the direction, `frame` picks one.
   */
  valueFor(ray: RayInput, frame?: number): bigint | undefined;
}
