import type { Exact } from "../../numbers/exact.js";
import type { RayState } from "../rules/geometry.js";
import { isDecided } from "./horizon.js";
import type { MazeRay, Reading } from "./ray.js";
import { hitsOf } from "./replay.js";
import type { Timeline } from "./timeline.js";
import { bouncesOf, type Ending, type Recurrence, type Trajectory } from "./trajectory.js";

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
  endless?: true;
  rounded?: true;
}

/** What one least period adds to a ray's bounces and time. */
export interface Period {
  readonly bounces: bigint;
  readonly time: Exact;
}

export function periodOf(ray: MazeRay, { from, to }: Recurrence): Period {
  return { bounces: to.bounces - from.bounces, time: ray.timeOf(to).subtract(ray.timeOf(from)) };
}

/** What a caller may ask for beside the fate. */
export interface Extras {
  readonly hits: boolean;
  readonly eachTarget: boolean;
}

/** The outcome of a ray that has some ending. `arrivals` are those at each target, if they were asked for. */
export function outcomeOf(
  { ray, trajectory, stepper }: Timeline,
  ending: Ending,
  withHits: boolean,
  arrivals?: readonly (RayState | undefined)[],
): PlainOutcome {
  const period = ending.kind === "periodic" ? periodOf(ray, ending) : undefined;
  const state = ending.kind === "periodic" ? ray.start : ending.state;
  const bounces = bouncesOf(ending);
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
  if (ending.kind === "target") outcome.target = ending.target;
  if (withHits) outcome.hits = hitsOf(stepper, trajectory, bounces);
  if (ray.geometry.corners !== "stop") outcome.turns = turnsOf(trajectory, bounces);
  if (arrivals) {
    outcome.passes = arrivals.map((arrival) => {
      if (!arrival) return null;
      const there = ray.read(arrival);
      rounded ??= there.rounded;
      return { bounces: arrival.bounces, time: there.time };
    });
  }
  if (rounded) outcome.rounded = true;
  return outcome;
}

/** A trajectory may have run past its horizon, and what it found there does not count. */
export function endingWithinHorizon(timeline: Timeline): Ending {
  const { ending, horizon } = timeline.trajectory;
  if (horizon === undefined) return ending;
  const bounces = bouncesOf(ending);
  if (ending.kind !== "undecided" && isDecided(ending.kind, bounces, horizon)) return ending;
  return { kind: "undecided", state: timeline.bouncesFrom(horizon).next().value as RayState };
}

function turnsOf({ cornerBounces }: Trajectory, bounces: bigint): bigint {
  let turns = bounces;
  for (const { before, after } of cornerBounces) {
    if (before < bounces) turns -= (after < bounces ? after : bounces) - before - 1n;
  }
  return turns;
}
