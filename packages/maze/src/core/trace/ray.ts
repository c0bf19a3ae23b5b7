import type { Exact } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import type { Workload } from "../../work/cost-model.js";
import type { RayInFlow } from "../reduce/flow.js";
import type { Geometry, RayState } from "../rules/geometry.js";
import type { PlainStepper } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";

/** Where a ray is and when, in the maze's own coordinates. */
export interface Reading<N = Exact> {
  readonly point: Point<N>;
  readonly direction: Point<N>;
  readonly time: N;
  /** Set when the exact values were too long to find, and these are rounded. */
  readonly rounded?: true;
}

/** One ray in one maze. In a unit of time it moves by its direction vector. */
export interface MazeRay extends RayInFlow, Workload {
  readonly geometry: Geometry;
  readonly start: RayState;
  /** Of its direction vector. */
  readonly squaredNorm: Exact;
  /** About how many bits a stepped bounce works on. */
  readonly bits: number;
  /** A vector along a state's direction, in doubles. */
  nearDirection(state: RayState): Point<number>;
  /** With a `time`, the ray has gone straight on from the state until then. */
  read(state: RayState, time?: Exact): Reading;
  /** Always exact, however long. */
  timeOf(state: RayState): Exact;
  /** Whether a state's time is strictly later. */
  hasPassed(state: RayState, time: Exact): boolean;
  /** The length flown by a time, to 15 digits. Where the time may have been rounded, its state is given. */
  lengthOf(time: Exact, state?: RayState): string;

  /**
   * Steps in doubles from a state that has just left a span, if this ray's numbers allow that. With `mayRemember`,
   * what earlier rays found may lessen the looks.
   */
  stepperInDoubles?(
    state: RayState,
    span: Span,
    withTargets: boolean,
    mayRemember: boolean,
  ): PlainStepper | undefined;
}
