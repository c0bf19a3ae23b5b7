import type { Flight, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import { isTurn, type Stepper, type Stop } from "../rules/stepper.js";

/** A known state of the ray, and the leap that begins there, if one does. */
export interface Milestone<F extends Flight, S extends Span> {
  readonly flight: F;
  readonly leap: Leap<F, S> | undefined;
}

/** Two flights in the same state, one least period apart. */
export interface Period<F extends Flight> {
  readonly kind: "periodic";
  readonly from: F;
  readonly to: F;
}

/** The ray goes on from a flight beyond the horizon. */
export interface Unfinished<F extends Flight> {
  readonly kind: "undecided";
  readonly flight: F;
}

/** The bounces of one corner, where there are several: those after `before`, up to and including `after`. */
export interface Flurry {
  readonly before: bigint;
  readonly after: bigint;
}

/** How far to follow a ray. A default horizon is there only because of rounding, so exact leaps may pass it. */
export interface Horizon {
  readonly bounces: bigint;
  readonly bindsExactLeaps: boolean;
}

/** A ray followed to its end, through one whole period at least, or past its horizon. */
export interface Journey<F extends Flight, S extends Span> {
  readonly ending: Stop<F> | Period<F> | Unfinished<F>;
  /** In order, from the start. Between two, the ray makes a leap or a few steps. */
  readonly milestones: readonly Milestone<F, S>[];
  readonly flurries: readonly Flurry[];
  /** The horizon, if it binds. An ending that is not before it does not count. */
  readonly horizon: bigint | undefined;
}

/** Chooses the way through a ray's plain bounces; see `Strategy`. */
export interface Guide<F extends Flight, S extends Span> {
  stepped(): void;
  leap(flight: F, span: S, horizon: bigint | undefined): Leap<F, S> | undefined;
}

const EVENTS_A_MILESTONE = 64;

/**
 * Follows a ray by stepping, and by a leap after any plain bounce where the guide has one.
 *
 * A path can be run backwards, so a ray that repeats any state is periodic from its start. It is thus enough
 * to watch for one state, the anchor: the first that no leap could jump over. To see a period as long as the
 * horizon, the journey goes that far beyond the anchor.
 */
export function travel<F extends Flight, S extends Span>(
  stepper: Stepper<F, S>,
  start: F,
  guide: Guide<F, S>,
  horizon: Horizon | undefined,
): Journey<F, S> {
  const milestones: Milestone<F, S>[] = [{ flight: start, leap: undefined }];
  const flurries: Flurry[] = [];
  let bound = horizon?.bindsExactLeaps ? horizon.bounces : undefined;
  const finish = (ending: Journey<F, S>["ending"]): Journey<F, S> => ({
    ending,
    milestones,
    flurries,
    horizon: bound,
  });
  let anchor: F | undefined;
  let isAnchorPlain = false;
  let flight = start;
  let lastBounce = start;
  for (let events = 1; ; events++) {
    const event = stepper.next(flight);
    if (!isTurn(event))
      return finish(event.kind === "escaped" ? { kind: "escaped", flight: lastBounce } : event);
    guide.stepped();
    flight = event.flight;
    if (event.spans.length > 1) flurries.push({ before: event.arrival.bounces, after: flight.bounces });
    if (anchor && stepper.geometry.sameState(flight, anchor))
      return finish({ kind: "periodic", from: anchor, to: flight });

    const leap = event.kind === "mirror" ? guide.leap(flight, event.spans[0], horizon?.bounces) : undefined;
    if (leap) {
      milestones.push({ flight, leap });
      if (leap.isRounded) bound = horizon?.bounces;
      if (leap.isCycle) return finish({ kind: "periodic", from: flight, to: leap.end });
      if (isAnchorPlain) anchor = undefined;
      flight = leap.end;
    } else if (!anchor) {
      anchor = flight;
      isAnchorPlain = event.kind === "mirror";
    } else if (events % EVENTS_A_MILESTONE === 0) milestones.push({ flight, leap });
    if (event.spans.length > 0) lastBounce = flight;
    if (bound === undefined) continue;
    // With no anchor, only the last leap has watched for a period.
    const longestRuledOut = anchor
      ? flight.bounces - anchor.bounces - 1n
      : flight.bounces - event.flight.bounces;
    if (longestRuledOut >= bound) return finish({ kind: "undecided", flight });
  }
}
