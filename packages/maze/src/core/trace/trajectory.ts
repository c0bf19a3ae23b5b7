import type { RayState, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import { isTurn, type Stepper, type Stop } from "../rules/stepper.js";

/** A known state of the ray, and the leap that begins there, if one does. */
export interface Checkpoint<F extends RayState, S extends Span> {
  readonly state: F;
  readonly leap: Leap<F, S> | undefined;
}

/** Two states in the same state, one least period apart. */
export interface Period<F extends RayState> {
  readonly kind: "periodic";
  readonly from: F;
  readonly to: F;
}

/** The ray goes on from a state beyond the horizon. */
export interface Unfinished<F extends RayState> {
  readonly kind: "undecided";
  readonly state: F;
}

/** The bounces of one corner, where there are several: those after `before`, up to and including `after`. */
export interface CornerBounces {
  readonly before: bigint;
  readonly after: bigint;
}

/** How far to follow a ray. A default horizon is there only because of rounding, so exact leaps may pass it. */
export interface Horizon {
  readonly bounces: bigint;
  readonly bindsExactLeaps: boolean;
}

/** A ray followed to its end, through one whole period at least, or past its horizon. */
export interface Trajectory<F extends RayState, S extends Span> {
  readonly ending: Stop<F> | Period<F> | Unfinished<F>;
  /** In order, from the start. Between two, the ray makes a leap or a few steps. */
  readonly checkpoints: readonly Checkpoint<F, S>[];
  readonly cornerBounces: readonly CornerBounces[];
  /** The horizon, if it binds. An ending that is not before it does not count. */
  readonly horizon: bigint | undefined;
}

/** Chooses the way through a ray's plain bounces; see `Strategy`. */
export interface Guide<F extends RayState, S extends Span> {
  stepped(): void;
  leap(state: F, span: S, horizon: bigint | undefined): Leap<F, S> | undefined;
}

const EVENTS_A_CHECKPOINT = 64;

/**
 * Follows a ray by stepping, and by a leap after any plain bounce where the guide has one.
 *
 * A path can be run backwards, so a ray that repeats any state is periodic from its start. It is thus enough
 * to watch for one state, the anchor: the first that no leap could jump over. To see a period as long as the
 * horizon, the trajectory goes that far beyond the anchor.
 */
export function travel<F extends RayState, S extends Span>(
  stepper: Stepper<F, S>,
  start: F,
  guide: Guide<F, S>,
  horizon: Horizon | undefined,
): Trajectory<F, S> {
  const checkpoints: Checkpoint<F, S>[] = [{ state: start, leap: undefined }];
  const cornerBounces: CornerBounces[] = [];
  let bound = horizon?.bindsExactLeaps ? horizon.bounces : undefined;
  const finish = (ending: Trajectory<F, S>["ending"]): Trajectory<F, S> => ({
    ending,
    checkpoints,
    cornerBounces,
    horizon: bound,
  });
  let anchor: F | undefined;
  let isAnchorPlain = false;
  let state = start;
  let lastBounce = start;
  for (let events = 1; ; events++) {
    const event = stepper.next(state);
    if (!isTurn(event))
      return finish(event.kind === "escaped" ? { kind: "escaped", state: lastBounce } : event);
    guide.stepped();
    state = event.state;
    if (event.spans.length > 1) cornerBounces.push({ before: event.arrival.bounces, after: state.bounces });
    if (anchor && stepper.geometry.sameState(state, anchor))
      return finish({ kind: "periodic", from: anchor, to: state });

    const leap = event.kind === "mirror" ? guide.leap(state, event.spans[0], horizon?.bounces) : undefined;
    if (leap) {
      checkpoints.push({ state, leap });
      if (leap.isRounded) bound = horizon?.bounces;
      if (leap.isCycle) return finish({ kind: "periodic", from: state, to: leap.end });
      if (isAnchorPlain) anchor = undefined;
      state = leap.end;
    } else if (!anchor) {
      anchor = state;
      isAnchorPlain = event.kind === "mirror";
    } else if (events % EVENTS_A_CHECKPOINT === 0) checkpoints.push({ state, leap });
    if (event.spans.length > 0) lastBounce = state;
    if (bound === undefined) continue;
    // With no anchor, only the last leap has watched for a period.
    const longestRuledOut = anchor
      ? state.bounces - anchor.bounces - 1n
      : state.bounces - event.state.bounces;
    if (longestRuledOut >= bound) return finish({ kind: "undecided", state });
  }
}
