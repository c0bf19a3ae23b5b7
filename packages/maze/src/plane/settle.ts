import type { Real } from "@mirror-maze/reals";
import type { Point } from "../model/maze.js";
import { Ball } from "./ball.js";
import type { PlaneLeg } from "./course.js";
import type { RayLine } from "./line.js";
import type { Scalar } from "./vector.js";

/** How exact numbers enter and leave one kind of scalar. */
export interface Scalars<T> {
  number(value: Real): T;
  point(point: Point<Real>): Point<T>;
  /** Two numbers that the value lies between. */
  ends(value: T): readonly [Real, Real];
}

/**
 * A question about some legs' lines. It gives undefined when they leave it in doubt, as exact ones never do.
 */
export type Question<R> = <T extends Scalar<T>>(lines: RayLine<T>[], scalars: Scalars<T>) => R | undefined;

export const exactly: Scalars<Real> = {
  number: (value) => value,
  point: (point) => point,
  ends: (value) => [value, value],
};

function inBalls(bits: number): Scalars<Ball> {
  return {
    number: (value) => Ball.around(value, bits),
    point: ([x, y]) => [Ball.around(x, bits), Ball.around(y, bits)],
    ends: (value) => value.ends(),
  };
}

/** At each precision, exact numbers may be this many times as long. */
const EXACT_SHARE = 512;

/**
 * Answers a question from the legs' own balls if it can. Otherwise it tries exact lines and sharper balls in
 * turn, both ever longer: only the first can prove a tie, and only the second stay short on a long path.
 *
 * An exact answer other than `tie` shows that the balls were too blunt, so the course keeps sharper ones.
 */
export function settle<R>(legs: readonly PlaneLeg[], question: Question<R>, tie?: R, leastBits = 0): R {
  const { course } = legs[0];
  let { bits } = course.rounding;
  while (bits < leastBits) bits *= 2;
  for (; ; bits = Math.max(2 * bits, course.bits)) {
    const rough = question(
      legs.map((leg) => leg.course.enclose(leg, bits)),
      inBalls(bits),
    );
    if (rough !== undefined) return rough;
    if (bits < course.bits) continue;
    const lines = legs.map((leg) => leg.exact ?? leg.course.exact(leg, EXACT_SHARE * bits));
    if (!lines.every((line) => line !== undefined)) continue;
    for (const [i, leg] of legs.entries()) leg.exact = lines[i];
    const answer = question(lines, exactly) as R;
    if (tie !== undefined && answer !== tie) course.bits = 2 * bits;
    return answer;
  }
}
