import { inBalls } from "../../numbers/ball.js";
import { exactly, type Precision, type Scalar } from "../../numbers/scalar.js";
import type { PlaneLeg } from "./leg.js";
import type { RayLine } from "./line.js";

/**
 * A question about some legs' lines. It gives undefined when they leave it in doubt, as exact ones never do.
 */
export type Question<R> = <T extends Scalar<T>>(
  lines: RayLine<T>[],
  precision: Precision<T>,
) => R | undefined;

/** At each precision, exact numbers may be this many times as long. */
const EXACT_SHARE = 512;

/**
 * Answers a question from the legs' own balls if it can. Otherwise it tries exact lines and finer balls in
 * turn, both ever longer: only the first can prove a tie, and only the second stay short on a long path.
 *
 * An exact answer other than `tie` shows that the balls were too large, so the orbit keeps to the higher precision.
 */
export function decide<R>(legs: readonly PlaneLeg[], question: Question<R>, tie?: R, leastBits = 0): R {
  const { orbit } = legs[0];
  let { bits } = orbit.rounding;
  while (bits < leastBits) bits *= 2;
  for (; ; bits = Math.max(2 * bits, orbit.bits)) {
    const rough = question(
      legs.map((leg) => leg.orbit.enclose(leg, bits)),
      inBalls(bits),
    );
    if (rough !== undefined) return rough;
    if (bits < orbit.bits) continue;
    const lines = legs.map((leg) => leg.exact ?? leg.orbit.exact(leg, EXACT_SHARE * bits));
    if (!lines.every((line) => line !== undefined)) continue;
    for (const [i, leg] of legs.entries()) leg.exact = lines[i];
    const answer = question(lines, exactly) as R;
    if (tie !== undefined && answer !== tie) orbit.bits = 2 * bits;
    return answer;
  }
}
