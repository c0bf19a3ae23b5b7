import type { RayState } from "../../core/rules/geometry.js";
import { isTurn } from "../../core/rules/stepper.js";
import type { MazeRay } from "../../core/trace/ray.js";
import type { Timeline } from "../../core/trace/timeline.js";
import type { Exact } from "../../numbers/exact.js";
import { lowestTerms } from "../../numbers/rational.js";

/** Any length would be right. A short fraction keeps the test quick. */
const INSTANT = /* @__PURE__ */ lowestTerms(1n, 1n << 20n);

/** The segments that the ray lies on at a time. `state` is its last event by then. */
export function segmentsAtTime(
  { ray, stepper, trajectory }: Timeline,
  state: RayState,
  time: Exact,
): number[] {
  const { geometry } = ray;
  if (isAt(ray, state, time)) return geometry.segmentsAt(state);
  const { ending } = trajectory;
  const stops = ending.kind === "absorbed" || ending.kind === "corner" || ending.kind === "target";
  if (stops && !ray.hasPassed(ending.state, time)) return geometry.segmentsAt(ending.state);
  // Between two events the ray lies only on segments that it runs along, and these reach both ends of its leg.
  const { span: crossed, arms } = geometry.contactAt(state);
  if (crossed || arms?.every(({ span }) => geometry.side(span, state) !== 0)) return [];
  const next = stepper.next(state);
  if (next.kind === "escaped") return [];
  const ahead = geometry.segmentsAt(isTurn(next) ? next.arrival : next.state);
  return geometry.segmentsAt(state).filter((segment) => ahead.includes(segment));
}

/** For a state that is not after the time. An exact time can be very long, so it is found only for a near tie. */
function isAt(ray: MazeRay, state: RayState, time: Exact): boolean {
  return ray.hasPassed(state, time.subtract(INSTANT)) && ray.timeOf(state).compare(time) === 0;
}
