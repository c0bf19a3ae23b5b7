import type { RayState } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import { isTurn, type Stepper, type Stop } from "../rules/stepper.js";
import type { Horizon } from "./horizon.js";

/** A known state of the ray, and the leap that begins there, if one does. */
export interface Checkpoint {
  readonly state: RayState;
  readonly leap: Leap | undefined;
}

/** Two states in the same state, one least period apart. */
export interface Recurrence {
  readonly kind: "periodic";
  readonly from: RayState;
  readonly to: RayState;
}

/** The ray goes on from a state beyond the horizon. */
export interface Unfinished {
  readonly kind: "undecided";
  readonly state: RayState;
}

/** The bounces of one corner, where there are several: those after `before`, up to and including `after`. */
export interface CornerBounces {
  readonly before: bigint;
  readonly after: bigint;
}

export type Ending = Stop | Recurrence | Unfinished;

/** The bounces up to an ending, or in one period, with those through seams. */
export function stepsOf(ending: Ending): bigint {
  return ending.kind === "periodic" ? ending.to.bounces - ending.from.bounces : ending.state.bounces;
}

/** A ray followed to its end, through one whole period at least, or past its horizon. */
export interface Trajectory {
  readonly ending: Ending;
  /** In order, from the start. Between two, the ray makes a leap or a few steps. */
  readonly checkpoints: readonly Checkpoint[];
  readonly cornerBounces: readonly CornerBounces[];
  /** The horizon, if it binds. An ending that is not before it does not count. */
  readonly horizon: bigint | undefined;
}

/** What `travel` needs of a strategy. */
export interface LeapChooser {
  stepped(): void;
  leap(state: RayState, span: Span, horizon: bigint | undefined): Leap | undefined;
}

const EVENTS_A_CHECKPOINT = 64;

/**
 * Follows a ray by stepping, and by a leap after any plain bounce where the strategy has one.
 *
 * A path can be run backwards, so a ray that repeats any state is periodic from its start. It is thus enough
 * to watch for one state, the anchor: the first that no leap could jump over. To see a period as long as the
 * horizon, the trajectory goes that far beyond the anchor.
 */
export function travel(
  stepper: Stepper,
  start: RayState,
  strategy: LeapChooser,
  horizon: Horizon | undefined,
): Trajectory {
  const checkpoints: Checkpoint[] = [{ state: start, leap: undefined }];
  const cornerBounces: CornerBounces[] = [];
  let bound = horizon?.bindsExactLeaps ? horizon.bounces : undefined;
  const finish = (ending: Ending): Trajectory => ({
    ending,
    checkpoints,
    cornerBounces,
    horizon: bound,
  });
  let anchor: RayState | undefined;
  let isAnchorPlain = false;
  let state = start;
  let lastBounce = start;
  for (let events = 1; ; events++) {
    const event = stepper.next(state);
    if (!isTurn(event))
      return finish(event.kind === "escaped" ? { kind: "escaped", state: lastBounce } : event);
    strategy.stepped();
    state = event.state;
    if (event.spans.length > 1 && !event.spans.some(({ glue }) => glue?.isSeam))
      cornerBounces.push({ before: event.arrival.bounces, after: state.bounces });
    if (anchor && stepper.geometry.sameState(state, anchor))
      return finish({ kind: "periodic", from: anchor, to: state });

    const wanted = horizon?.isGoal ? horizon.bounces - state.bounces : horizon?.bounces;
    if (horizon?.isGoal && state.bounces >= horizon.bounces) return finish({ kind: "undecided", state });
    const leap = event.kind === "mirror" ? strategy.leap(state, event.spans[0], wanted) : undefined;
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
    if ((horizon?.isGoal ? state.bounces : longestRuledOut) >= bound)
      return finish({ kind: "undecided", state });
  }
}
