import type { RayState, Span } from "../rules/geometry.js";
import type { Time } from "./clock.js";
import type { Notation, PlainOutcome } from "./notation.js";
import type { Timeline } from "./timeline.js";
import type { Period, Trajectory } from "./trajectory.js";

/** What one least period adds to a ray's bounces and time. */
export interface Lap<N> {
  readonly bounces: bigint;
  readonly time: N;
}

export function lapOf<F extends RayState, N extends Time<N>, D>(
  { from, to }: Period<F>,
  { clock }: Notation<F, N, D>,
): Lap<N> {
  return { bounces: to.bounces - from.bounces, time: clock.timeOf(to).subtract(clock.timeOf(from)) };
}

/** The fate of a trajectory, with none of the facts that must be asked for. */
export function outcomeOf<F extends RayState, S extends Span, N extends Time<N>, D>(
  timeline: Timeline<F, S>,
  notation: Notation<F, N, D>,
): PlainOutcome<N, D> {
  const { trajectory, stepper } = timeline;
  const { geometry } = stepper;
  const ending = isDecided(trajectory)
    ? trajectory.ending
    : ({
        kind: "undecided",
        state: timeline.bouncesFrom(trajectory.horizon as bigint).next().value as F,
      } as const);
  const lap = ending.kind === "periodic" ? lapOf(ending, notation) : undefined;
  const state = ending.kind === "periodic" ? timeline.start : ending.state;
  const reading = notation.clock.read(state);
  const outcome: PlainOutcome<N, D> = {
    fate: ending.kind,
    bounces: lap ? lap.bounces : state.bounces,
    point: reading.point,
    direction: reading.direction,
    time: lap ? lap.time : reading.time,
    length: lap ? notation.lengthOf(lap.time) : notation.lengthOf(reading.time, state),
    squaredNorm: notation.squaredNorm,
    segments: geometry.segmentsAt(state),
  };
  if (ending.kind === "target") outcome.target = ending.target;
  if (geometry.corners !== "stop") outcome.turns = turnsOf(trajectory, outcome.bounces);
  if (reading.rounded) outcome.rounded = true;
  return outcome;
}

/** A stop or an escape comes after the last bounce, so it must not be the horizon's. A period may end there. */
function isDecided<F extends RayState, S extends Span>({ ending, horizon }: Trajectory<F, S>): boolean {
  if (ending.kind === "undecided") return false;
  if (horizon === undefined) return true;
  return ending.kind === "periodic"
    ? ending.to.bounces - ending.from.bounces <= horizon
    : ending.state.bounces < horizon;
}

function turnsOf<F extends RayState, S extends Span>(
  { cornerBounces }: Trajectory<F, S>,
  bounces: bigint,
): bigint {
  let turns = bounces;
  for (const { before, after } of cornerBounces) {
    if (before < bounces) turns -= (after < bounces ? after : bounces) - before - 1n;
  }
  return turns;
}
