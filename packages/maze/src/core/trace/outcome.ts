import type { Exact } from "../../numbers/exact.js";
import type { Meter } from "../../work/meter.js";
import type { RayState } from "../rules/geometry.js";
import { isDecided } from "./horizon.js";
import type { MazeRay, Reading } from "./ray.js";
import { arrivalsOf, hitsOf } from "./replay.js";
import type { Timeline } from "./timeline.js";
import type { Recurrence, Trajectory } from "./trajectory.js";

/** The ray at one instant, before an entry point publishes it. */
export interface PlainMoment extends Reading {
  readonly bounces: bigint;
}

/** What becomes of a ray, before an entry point publishes it. */
export interface PlainOutcome extends PlainMoment {
  readonly fate: Trajectory["ending"]["kind"];
  readonly length: string;
  readonly squaredNorm: Exact;
  readonly segments: readonly number[];
  target?: number;
  hits?: readonly bigint[];
  turns?: bigint;
  passes?: readonly ({ readonly bounces: bigint; readonly time: Exact } | null)[];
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

/** It closes the meter, once the work that the meter should count is done. */
export function outcomeOf(timeline: Timeline, extras: Extras, meter: Meter): PlainOutcome {
  const { ray, trajectory, stepper } = timeline;
  const ending = endingWithinHorizon(timeline);
  const period = ending.kind === "periodic" ? periodOf(ray, ending) : undefined;
  const state = ending.kind === "periodic" ? ray.start : ending.state;
  const bounces = period ? period.bounces : state.bounces;
  const lastBounce = ending.kind === "undecided" ? bounces - 1n : bounces;
  const arrivals = extras.eachTarget ? arrivalsOf(timeline, lastBounce, meter) : undefined;
  meter.close();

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
  if (extras.hits) outcome.hits = hitsOf(stepper, trajectory, bounces);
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
export function endingWithinHorizon(timeline: Timeline): Trajectory["ending"] {
  const { ending, horizon } = timeline.trajectory;
  if (horizon === undefined) return ending;
  const bounces = ending.kind === "periodic" ? ending.to.bounces - ending.from.bounces : ending.state.bounces;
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
