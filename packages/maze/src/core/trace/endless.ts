import type { Inducer } from "../reduce/inducer.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import { isTurn, type Stepper } from "../rules/stepper.js";

/** The effort of a proof that nobody asked for: a fraction of a second. */
export const DEFAULT_EFFORT = 100_000;
/** That of one that was asked for, where no budget says otherwise: some seconds. Some proofs are never found. */
export const ASKED_EFFORT = 5_000_000;
/** After each corner that the ray passes, this share of the effort is left for the rest. */
const SHARE_AFTER_CORNER = 0.9;

/**
 * Whether a ray is proved never to stop, escape or close, after a state that it reaches.
 *
 * The exchange proves that of its plain bounces, or else says when they end. If they end at a corner that the ray
 * passes, the question is asked again. A ray that passes one corner twice in the same way is periodic.
 */
export function provesEndless(stepper: Stepper, from: RayState, inducer: Inducer, effort: number): boolean {
  let firstCorner: RayState | undefined;
  for (let event = stepper.next(from); isTurn(event); ) {
    let { state } = event;
    if (event.kind === "mirror") {
      const fate = inducer.fate(state, event.spans[0], effort);
      if (fate.kind !== "exit") return fate.kind === "endless";
      state = (inducer.leap(state, event.spans[0], fate.steps + 1n) as Leap).end;
      effort *= SHARE_AFTER_CORNER;
    } else if (firstCorner && stepper.geometry.sameState(state, firstCorner)) return false;
    else firstCorner ??= state;
    event = stepper.next(state);
  }
  return false;
}
