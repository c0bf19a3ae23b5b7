import type { RayState, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { Time } from "./clock.js";
import type { Notation } from "./notation.js";

/**
 * The last bounce of a leap at or before a time, which its start has not passed.
 *
 * Time is usually close to proportional to bounces, so interpolation needs few probes. Every other probe
 * bisects, which bounds their number by twice the bits of the leap.
 */
export function lastBounceBy<F extends RayState, S extends Span, N extends Time<N>, D>(
  time: N,
  leap: Leap<F, S>,
  notation: Notation<F, N, D>,
): F {
  const { clock } = notation;
  if (!clock.hasPassed(leap.end, time)) return leap.end;
  const timed = (state: F): { state: F; time: N } => ({ state, time: clock.timeOf(state) });
  let [early, late] = [timed(leap.start), timed(leap.end)];
  for (let bisect = false; late.state.bounces - early.state.bounces > 1n; bisect = !bisect) {
    const gap = late.state.bounces - early.state.bounces;
    const ahead = bisect
      ? gap / 2n
      : notation.floorOfRatio(
          notation.whole(gap).multiply(time.subtract(early.time)),
          late.time.subtract(early.time),
        );
    const probe = timed(leap.after(early.state.bounces - leap.start.bounces + (ahead > 0n ? ahead : 1n)));
    if (probe.time.compare(time) > 0) late = probe;
    else early = probe;
  }
  return early.state;
}
