import { bitLength } from "@mirror-maze/integers";
import { MazeError } from "../../errors/maze-error.js";
import type { RayState } from "../rules/geometry.js";
import type { Stepper } from "../rules/stepper.js";
import type { Horizon } from "./horizon.js";
import { LiftedTimeline } from "./lifted-timeline.js";
import type { MazeRay } from "./ray.js";
import type { Strategy } from "./strategy.js";
import { travel } from "./trajectory.js";

/** The steps that first show how many seams a ray crosses for each bounce. */
const FIRST_STEPS = 1024n;
/** The search for a first bounce gives up after 2^this seams. */
const MOST_FREE_BITS = 4096;

/**
 * Follows a ray in a maze that repeats. A horizon counts true bounces, and how many steps those take is not known
 * beforehand. So the ray is followed ever further, by the rate seen so far, until its steps hold more bounces than
 * that. Any shorter period has then been seen too.
 *
 * `neverEnds` tries to prove that after a state the ray meets no corner or target, and does not close in the cell.
 */
export function travelLifted(
  ray: MazeRay,
  stepper: Stepper,
  strategy: Strategy,
  horizon: Horizon | undefined,
  neverEnds: (state: RayState) => boolean,
): LiftedTimeline {
  if (!horizon) return new LiftedTimeline(ray, stepper, travel(stepper, ray.start, strategy, undefined));
  for (let steps = FIRST_STEPS; ; ) {
    const trajectory = travel(stepper, ray.start, strategy, { ...horizon, bounces: steps });
    const binding = trajectory.horizon === undefined ? undefined : horizon.bounces;
    const timeline = new LiftedTimeline(ray, stepper, { ...trajectory, horizon: binding });
    if (trajectory.ending.kind !== "undecided") return timeline;
    const made = timeline.bouncesIn(steps);
    timeline.isFree = made === 0n && runsAlongAll(ray) && neverEnds(trajectory.ending.state);
    if (made > horizon.bounces || timeline.isFree) return timeline;
    if (made === 0n && bitLength(steps) > MOST_FREE_BITS) {
      const problem = `the ray crosses more than 2^${MOST_FREE_BITS} cells and meets no segment, but it may yet`;
      throw new MazeError("limit", problem, { path: "ray" });
    }
    // Half as far again allows for the rate to vary.
    steps = made === 0n ? steps * steps : (3n * steps * (horizon.bounces + 1n)) / (2n * made);
  }
}

/** A line that never closes in the cell comes near every point of it, so it meets any segment that it is not parallel to. */
function runsAlongAll(ray: MazeRay): boolean {
  const { spans } = ray.flow(false).arrangement();
  return spans.every((span) => span.glue?.isSeam || ray.geometry.side(span, ray.start) === 0);
}
