import type { Meter } from "../../work/meter.js";
import type { RayState } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import { isTurn, type Stepper, type Stop, type Turn } from "../rules/stepper.js";
import type { Timeline } from "./timeline.js";
import type { Trajectory } from "./trajectory.js";

/** A straight leg and what it ends in, or a leap. */
type Stage =
  | { readonly from: RayState; readonly event: Turn | Stop; readonly leap?: undefined }
  | { readonly leap: Leap };

/** Goes over a trajectory again, as far as some bounces. It steps through the leaps that it is not to take. */
function* replay(
  stepper: Stepper,
  { checkpoints }: Trajectory,
  bounces: bigint,
  takes: (leap: Leap) => boolean,
): Generator<Stage> {
  const leaps = checkpoints.flatMap(({ leap }) => (leap && takes(leap) ? [leap] : []));
  let next = 0;
  for (let state = checkpoints[0].state; state.bounces <= bounces; ) {
    const event = stepper.next(state);
    yield { from: state, event };
    if (!isTurn(event)) return;
    state = event.state;
    if (next < leaps.length && state.bounces === leaps[next].start.bounces) {
      yield { leap: leaps[next] };
      state = leaps[next++].end;
    }
  }
}

/** How many of a trajectory's first bounces are on each segment. */
export function hitsOf(stepper: Stepper, trajectory: Trajectory, bounces: bigint): bigint[] {
  const hits = new Array<bigint>(stepper.geometry.segmentCount).fill(0n);
  const leaps: Leap[] = [];
  for (const stage of replay(stepper, trajectory, bounces - 1n, () => true)) {
    if (stage.leap) leaps.push(stage.leap);
    else if (isTurn(stage.event)) {
      for (const { owner } of stage.event.spans.slice(0, Number(bounces - stage.from.bounces))) hits[owner]++;
    }
  }
  for (const [counter, parts] of partsByCounter(leaps, bounces)) counter.addHits(hits, parts);
  return hits;
}

/** The states in which a whole trajectory arrives at the vertices that it passes. */
export function* vertexPassagesOf(stepper: Stepper, trajectory: Trajectory): Generator<RayState> {
  const { ending } = trajectory;
  const { bounces } = ending.kind === "periodic" ? ending.to : ending.state;
  for (const stage of replay(stepper, trajectory, bounces, () => true)) {
    if (!stage.leap && stage.event.kind === "through-corner") yield stage.event.arrival;
  }
}

/** The parts of some leaps that come up to a bounce, grouped so that each counter is asked once. */
export function partsByCounter(leaps: readonly Leap[], lastBounce: bigint): Map<HitCounter, LeapPart[]> {
  const groups = new Map<HitCounter, LeapPart[]>();
  for (const leap of leaps) {
    if (leap.start.bounces >= lastBounce) continue;
    const steps = (leap.end.bounces < lastBounce ? leap.end.bounces : lastBounce) - leap.start.bounces;
    if (!groups.get(leap.counter)?.push({ leap, steps })) groups.set(leap.counter, [{ leap, steps }]);
  }
  return groups;
}

/** For each target, the ray's first arrival there after at most some bounces. Targets stopped nothing. */
export function arrivalsOf(
  { ray, stepper, trajectory }: Timeline,
  bounces: bigint,
  meter: Meter,
): (RayState | undefined)[] {
  const { geometry, start } = ray;
  const { targetCount } = geometry;
  const arrivals = new Array<RayState | undefined>(targetCount).fill(undefined);
  const arrive = (target: number | undefined, state: RayState): void => {
    if (target !== undefined && state.bounces <= bounces) arrivals[target] ??= state;
  };
  if (targetCount === 0) return arrivals;
  if (stepper.arriving) arrive(geometry.contactAt(start).target, start);
  for (const stage of replay(stepper, trajectory, bounces, (leap) => leap.passes !== undefined)) {
    if (stage.leap) {
      for (const [target, state] of stage.leap.passes?.() ?? []) arrive(target, state);
      continue;
    }
    const { from, event } = stage;
    meter.repeat();
    // What acts at the start itself ends a leg of no length.
    if (event.kind !== "escaped" && geometry.sameState(isTurn(event) ? event.arrival : event.state, from))
      continue;
    for (let contact = geometry.cast(from, true); contact; contact = geometry.cast(contact.state, true)) {
      meter.repeat();
      arrive(contact.target, contact.state);
      if (contact.span || contact.arms) break;
    }
  }
  // A contact names only the first of the targets at its point.
  const firsts = new Array<RayState | undefined>(geometry.subdivision.whole.targets.length).fill(undefined);
  for (let target = 0; target < targetCount; target++) {
    meter.step();
    const arrival = arrivals[geometry.firstTargetAt(target)];
    // A target on a glued segment is also reached at its image.
    const written = geometry.subdivision.targetOf(target);
    const known = firsts[written];
    if (arrival && (!known || ray.hasPassed(known, ray.timeOf(arrival)))) firsts[written] = arrival;
  }
  return firsts;
}
