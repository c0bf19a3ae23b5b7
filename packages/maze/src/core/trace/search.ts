import { type Exact, floorOfRatio } from "../../numbers/exact.js";
import { Rational } from "../../numbers/rational.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { MazeRay } from "./ray.js";

/**
 * The last bounce of a leap at or before a time, which its start has not passed.
 *
 * Time is usually close to proportional to bounces, so interpolation needs few probes. Every other probe
 * bisects, which bounds their number by twice the bits of the leap.
 */
export function lastBounceBy(time: Exact, leap: Leap, ray: MazeRay): RayState {
  if (!ray.hasPassed(leap.end, time)) return leap.end;
  const timed = (state: RayState): { state: RayState; time: Exact } => ({ state, time: ray.timeOf(state) });
  let [early, late] = [timed(leap.start), timed(leap.end)];
  for (let bisect = false; late.state.bounces - early.state.bounces > 1n; bisect = !bisect) {
    const gap = late.state.bounces - early.state.bounces;
    const ahead = bisect
      ? gap / 2n
      : floorOfRatio(new Rational(gap).multiply(time.subtract(early.time)), late.time.subtract(early.time));
    const probe = timed(leap.after(early.state.bounces - leap.start.bounces + (ahead > 0n ? ahead : 1n)));
    if (probe.time.compare(time) > 0) late = probe;
    else early = probe;
  }
  return early.state;
}
