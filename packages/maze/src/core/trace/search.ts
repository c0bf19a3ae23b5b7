import { type Exact, floorOfRatio } from "../../numbers/exact.js";
import { Rational } from "../../numbers/rational.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { MazeRay } from "./ray.js";

/** Each takes a typical error to about its square root, so these serve for hundreds of digits. */
const FIRST_INTERPOLATIONS = 12;

/** The value, after some steps, of a quantity that never falls. */
interface Probe {
  readonly steps: bigint;
  readonly value: Exact;
}

/**
 * The last probe whose value is at most a bound, between an early one that is and a late one that is not.
 *
 * The value is usually close to proportional to the steps, so interpolation needs few probes. If the first ones do not
 * suffice, every other probe bisects, which bounds the rest by twice the bits of the gap.
 */
export function lastAtMost<P extends Probe>(
  bound: Exact,
  early: P,
  late: P,
  probeAt: (steps: bigint) => P,
): P {
  for (let probes = 0; late.steps - early.steps > 1n; probes++) {
    const bisect = probes >= FIRST_INTERPOLATIONS && probes % 2 === 0;
    const gap = late.steps - early.steps;
    const ahead = bisect
      ? gap / 2n
      : floorOfRatio(
          new Rational(gap).multiply(bound.subtract(early.value)),
          late.value.subtract(early.value),
        );
    const probe = probeAt(early.steps + (ahead > 0n ? ahead : 1n));
    if (probe.value.compare(bound) > 0) late = probe;
    else early = probe;
  }
  return early;
}

/** The last bounce of a leap at or before a time, which its start has not passed. */
export function lastBounceBy(time: Exact, leap: Leap, ray: MazeRay): RayState {
  if (!ray.hasPassed(leap.end, time)) return leap.end;
  const timed = (state: RayState): Probe & { state: RayState } => ({
    state,
    steps: state.bounces - leap.start.bounces,
    value: ray.timeOf(state),
  });
  return lastAtMost(time, timed(leap.start), timed(leap.end), (steps) => timed(leap.after(steps))).state;
}
