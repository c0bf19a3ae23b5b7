import type { RayState } from "../../core/rules/geometry.js";
import { isTurn } from "../../core/rules/stepper.js";
import type { MazeRay } from "../../core/trace/ray.js";
import type { Timeline } from "../../core/trace/timeline.js";
import type { Exact } from "../../numbers/exact.js";
import { lowestTerms } from "../../numbers/rational.js";

const INSTANT = /* @__PURE__ */ lowestTerms(1n, 1n << 100n);

/** The segments that the ray lies on at a time. `state` is its last event by then. */
export function segmentsAtTime({ ray, stepper }: Timeline, state: RayState, time: Exact): number[] {
  const { geometry } = ray;
  if (isAt(ray, state, time)) return geometry.segmentsAt(state);
  const next = stepper.next(state);
  if (next.kind === "escaped") return [];
  const arrival = isTurn(next) ? next.arrival : next.state;
  if (!isTurn(next) && !ray.hasPassed(arrival, time)) return geometry.segmentsAt(arrival);
  // Between two events the ray lies only on segments that it runs along, and these reach both ends of its leg.
  const { span: crossed, arms } = geometry.contactAt(arrival);
  if (crossed || arms?.every(({ span }) => geometry.side(span, arrival) !== 0)) return [];
  const ahead = geometry.segmentsAt(arrival);
  return geometry.segmentsAt(state).filter((segment) => ahead.includes(segment));
}

/** For a state that is not after the time. An exact time can be very long, so it is found only for a near tie. */
function isAt(ray: MazeRay, state: RayState, time: Exact): boolean {
  return ray.hasPassed(state, time.subtract(INSTANT)) && ray.timeOf(state).compare(time) === 0;
}
