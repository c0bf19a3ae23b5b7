import type { RayState, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import { isTurn, type Stepper, type Stop, type Turn } from "../rules/stepper.js";
import type { MazeRay } from "./ray.js";
import type { Trajectory } from "./trajectory.js";

/** A straight leg and what it ends in, or a leap. */
type Stage<F extends RayState, S extends Span> =
  | { readonly from: F; readonly event: Turn<F, S> | Stop<F>; readonly leap?: undefined }
  | { readonly leap: Leap<F, S> };

/** Goes over a trajectory again, as far as some bounces. It steps through the leaps that it is not to take. */
function* replay<F extends RayState, S extends Span>(
  stepper: Stepper<F, S>,
  { checkpoints }: Trajectory<F, S>,
  bounces: bigint,
  takes: (leap: Leap<F, S>) => boolean,
): Generator<Stage<F, S>> {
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
export function hitsOf<F extends RayState, S extends Span>(
  stepper: Stepper<F, S>,
  trajectory: Trajectory<F, S>,
  bounces: bigint,
): bigint[] {
  const hits = new Array<bigint>(stepper.geometry.segmentCount).fill(0n);
  const parts = new Map<HitCounter<F, S>, LeapPart<F, S>[]>();
  for (const stage of replay(stepper, trajectory, bounces - 1n, () => true)) {
    const { leap } = stage;
    if (leap) {
      if (!parts.has(leap.counter)) parts.set(leap.counter, []);
      const last = leap.end.bounces < bounces ? leap.end.bounces : bounces;
      parts.get(leap.counter)?.push({ leap, steps: last - leap.start.bounces });
    } else if (isTurn(stage.event)) {
      for (const { owner } of stage.event.spans.slice(0, Number(bounces - stage.from.bounces))) hits[owner]++;
    }
  }
  for (const [counter, group] of parts) counter.addHits(hits, group);
  return hits;
}

/** For each target, the ray's first arrival there after at most some bounces. Targets stopped nothing. */
export function arrivalsOf<F extends RayState, S extends Span, V>(
  photon: MazeRay<F, S, V>,
  stepper: Stepper<F, S>,
  trajectory: Trajectory<F, S>,
  bounces: bigint,
): (F | undefined)[] {
  const { geometry, start, targetCount } = photon;
  const arrivals = new Array<F | undefined>(targetCount).fill(undefined);
  const arrive = (target: number | undefined, state: F): void => {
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
    // What acts at the start itself ends a leg of no length.
    if (event.kind !== "escaped" && geometry.sameState(isTurn(event) ? event.arrival : event.state, from))
      continue;
    for (let contact = geometry.cast(from, true); contact; contact = geometry.cast(contact.state, true)) {
      arrive(contact.target, contact.state);
      if (contact.span || contact.arms) break;
    }
  }
  // A contact names only the first of the targets at its point.
  return arrivals.map(
    (_, target) => arrivals[geometry.contactAt(photon.arrivalAt(start, target)).target as number],
  );
}
