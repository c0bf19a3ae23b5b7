import type { Exact } from "../../numbers/exact.js";
import { Rational } from "../../numbers/rational.js";
import { minus, type Point, plus, times } from "../../numbers/vector.js";
import type { RayState } from "../rules/geometry.js";
import { isDecided } from "./horizon.js";
import type { Reading } from "./ray.js";
import { hitsOf } from "./replay.js";
import type { Timeline } from "./timeline.js";
import { type Ending, type Recurrence, stepsOf, type Trajectory } from "./trajectory.js";

/** The ray at one instant, before an entry point publishes it. */
export interface PlainMoment extends Reading {
  readonly bounces: bigint;
}

/** What becomes of a ray, before an entry point publishes it. */
export interface PlainOutcome extends PlainMoment {
  readonly fate: Ending["kind"];
  readonly length: string;
  readonly squaredNorm: Exact;
  readonly segments: readonly number[];
  target?: number;
  hits?: readonly bigint[];
  turns?: bigint;
  passes?: readonly ({ readonly bounces: bigint; readonly time: Exact } | null)[];
  shift?: Point<Exact>;
  endless?: true;
  rounded?: true;
}

/** What one least period adds to a ray's bounces and time, and to its place in a maze that repeats. */
export interface Period {
  readonly bounces: bigint;
  readonly time: Exact;
  readonly shift: Point<Exact> | undefined;
}

export function periodOf(timeline: Timeline, recurrence: Recurrence): Period {
  const [from, to] = [timeline.lift(recurrence.from), timeline.lift(recurrence.to)];
  return {
    bounces: to.bounces - from.bounces,
    time: timeline.ray.timeOf(recurrence.to).subtract(timeline.ray.timeOf(recurrence.from)),
    shift: to.shift && from.shift && minus(to.shift, from.shift),
  };
}

/** A lifted state, some periods later. Its time does not change, so that is the caller's to add. */
export function afterPeriods(state: RayState, period: Period | undefined, periods: bigint): RayState {
  if (!period || periods === 0n) return state;
  const shift =
    state.shift && period.shift && plus(state.shift, times<Exact>(period.shift, new Rational(periods)));
  return { ...state, bounces: state.bounces + periods * period.bounces, shift };
}

/** What a caller may ask for beside the fate. */
export interface Extras {
  readonly hits: boolean;
  readonly eachTarget: boolean;
}

/** The outcome of a ray that has some ending. `arrivals` are those at each target, if they were asked for. */
export function outcomeOf(
  timeline: Timeline,
  ending: Ending,
  withHits: boolean,
  arrivals?: readonly (RayState | undefined)[],
): PlainOutcome {
  const { ray } = timeline;
  const period = ending.kind === "periodic" ? periodOf(timeline, ending) : undefined;
  const state = ending.kind === "periodic" ? ray.start : timeline.lift(ending.state);
  const { bounces } = period ?? state;
  const reading = ray.read(state);
  const outcome: PlainOutcome = {
    fate: ending.kind,
    bounces,
    point: reading.point,
    direction: reading.direction,
    time: period ? period.time : reading.time,
    length: period ? ray.lengthOf(period.time) : ray.lengthOf(reading.time, state),
    squaredNorm: ray.squaredNorm,
    segments: ray.geometry.segmentsAt(state),
  };
  let { rounded } = reading;
  if (period?.shift) outcome.shift = period.shift;
  if (ending.kind === "target") outcome.target = ray.geometry.subdivision.targetOf(ending.target);
  if (withHits) outcome.hits = segmentHitsOf(timeline, ending);
  if (ray.geometry.corners !== "stop")
    outcome.turns = bounces - mergedAtCorners(timeline.trajectory, stepsOf(ending));
  if (arrivals) {
    outcome.passes = arrivals.map((arrival) => {
      if (!arrival) return null;
      const there = ray.read(arrival);
      rounded ??= there.rounded;
      return { bounces: timeline.lift(arrival).bounces, time: there.time };
    });
  }
  if (rounded) outcome.rounded = true;
  return outcome;
}

/** A trajectory may have run past its horizon, and what it found there does not count. */
export function endingWithinHorizon(timeline: Timeline): Ending {
  const { ending } = timeline;
  const { horizon } = timeline.trajectory;
  if (horizon === undefined) return ending;
  if (ending.kind !== "undecided" && isDecided(ending.kind, timeline.bouncesOf(ending), horizon))
    return ending;
  return { kind: "undecided", state: timeline.bouncesFrom(horizon).next().value as RayState };
}

/** The bounces on each of the maze's segments, up to an ending or in one period. */
export function segmentHitsOf({ stepper, trajectory }: Timeline, ending: Ending): bigint[] {
  return stepper.geometry.subdivision.bySegment(hitsOf(stepper, trajectory, stepsOf(ending)));
}

/** How many of the first so many steps follow another at the same corner. */
function mergedAtCorners({ cornerBounces }: Trajectory, steps: bigint): bigint {
  let merged = 0n;
  for (const { before, after } of cornerBounces) {
    if (before < steps) merged += (after < steps ? after : steps) - before - 1n;
  }
  return merged;
}
