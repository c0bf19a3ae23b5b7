import { Rational } from "@mirror-maze/maze";
import { type ExactPoint, finePoint, roundTo, ZERO } from "../numbers/exact.js";
import type { Draft } from "./edits.js";

/** The room between a maze and its next copy, and the least distance between copies, in steps of the grid. */
const [GAP, LEAST] = [new Rational(2), new Rational(4)];

/** Makes a maze repeat by none, one or two vectors. It keeps those that it has, and new ones clear its segments. */
export function withRepeats(maze: Draft, count: number, step: Rational): Draft {
  const repeat = (maze.repeat ?? []).slice(0, count);
  while (repeat.length < count) {
    const isLevel = repeat.length === 1 && repeat[0][1].sign() === 0;
    repeat.push(clearingVector(maze, isLevel ? 1 : 0, step));
  }
  return { ...maze, repeat: count > 0 ? repeat : undefined };
}

function clearingVector({ segments, targets }: Draft, axis: 0 | 1, step: Rational): ExactPoint {
  const values = [...segments.flatMap(({ from, to }) => [from, to]), ...targets]
    .map((at) => finePoint(at)[axis])
    .sort((a, b) => a.compare(b));
  const extent = values.length > 0 ? values[values.length - 1].subtract(values[0]) : ZERO;
  const [clear, least] = [roundTo(extent, step).add(step.multiply(GAP)), step.multiply(LEAST)];
  const length = clear.compare(least) > 0 ? clear : least;
  return axis === 0 ? [length, ZERO] : [ZERO, length];
}
