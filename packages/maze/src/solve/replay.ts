import type { Flight, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import { isTurn, type Stepper, type Stop, type Turn } from "../rules/stepper.js";
import type { Journey } from "./journey.js";
import type { Photon } from "./photon.js";

/** A straight leg and what it ends in, or a leap. */
type Stage<F extends Flight, S extends Span> =
  | { readonly from: F; readonly event: Turn<F, S> | Stop<F>; readonly leap?: undefined }
  | { readonly leap: Leap<F, S> };

/** Goes over a journey again, as far as some bounces. It steps through the leaps that it is not to take. */
function* replay<F extends Flight, S extends Span>(
  stepper: Stepper<F, S>,
  { milestones }: Journey<F, S>,
  bounces: bigint,
  takes: (leap: Leap<F, S>) => boolean,
): Generator<Stage<F, S>> {
  const leaps = milestones.flatMap(({ leap }) => (leap && takes(leap) ? [leap] : []));
  let next = 0;
  for (let flight = milestones[0].flight; flight.bounces <= bounces; ) {
    const event = stepper.next(flight);
    yield { from: flight, event };
    if (!isTurn(event)) return;
    flight = event.flight;
    if (next < leaps.length && flight.bounces === leaps[next].start.bounces) {
      yield { leap: leaps[next] };
      flight = leaps[next++].end;
    }
  }
}

/** How many of a journey's first bounces are on each segment. */
export function hitsOf<F extends Flight, S extends Span>(
  stepper: Stepper<F, S>,
  journey: Journey<F, S>,
  bounces: bigint,
): bigint[] {
  const hits = new Array<bigint>(stepper.geometry.segmentCount).fill(0n);
  const parts = new Map<HitCounter<F, S>, LeapPart<F, S>[]>();
  for (const stage of replay(stepper, journey, bounces - 1n, () => true)) {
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
export function arrivalsOf<F extends Flight, S extends Span, V>(
  photon: Photon<F, S, V>,
  stepper: Stepper<F, S>,
  journey: Journey<F, S>,
  bounces: bigint,
): (F | undefined)[] {
  const { geometry, start, targetCount } = photon;
  const arrivals = new Array<F | undefined>(targetCount).fill(undefined);
  const arrive = (target: number | undefined, flight: F): void => {
    if (target !== undefined && flight.bounces <= bounces) arrivals[target] ??= flight;
  };
  if (targetCount === 0) return arrivals;
  if (stepper.arriving) arrive(geometry.contactAt(start).target, start);
  for (const stage of replay(stepper, journey, bounces, (leap) => leap.passes !== undefined)) {
    if (stage.leap) {
      for (const [target, flight] of stage.leap.passes?.() ?? []) arrive(target, flight);
      continue;
    }
    const { from, event } = stage;
    // What acts at the start itself ends a leg of no length.
    if (event.kind !== "escaped" && geometry.sameState(isTurn(event) ? event.arrival : event.flight, from))
      continue;
    for (let contact = geometry.cast(from, true); contact; contact = geometry.cast(contact.flight, true)) {
      arrive(contact.target, contact.flight);
      if (contact.span || contact.arms) break;
    }
  }
  // A contact names only the first of the targets at its point.
  return arrivals.map(
    (_, target) => arrivals[geometry.contactAt(photon.arrivalAt(start, target)).target as number],
  );
}
