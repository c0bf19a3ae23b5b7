import { CurveError } from "../errors.js";
import { other, outwardTo } from "../tracing/street.js";
import type { FinalStreet, Tracing } from "../tracing/tracing.js";
import { type Address, crossingOf, finalStreetOf, move } from "./address.js";
import type { ArmSum } from "./arm-sum.js";

/** The crossings of some whole laps of a street. */
export function lapSum({ arms }: FinalStreet, laps: bigint): ArmSum {
  return arms.map((arm) => [arm, laps]);
}

/** The first |steps| crossings met from an address in a final street, backwards if steps is negative. */
export function stretchSum(tracing: Tracing, from: Address, steps: bigint): ArmSum {
  if (steps < 0n) return stretchSum(tracing, { ...from, heading: other(from.heading) }, -steps);
  const final = finalStreetOf(tracing, from);
  const room = final.reaches[from.heading] - outwardTo(from.heading, from.index);
  if (final.shape === "strip" && steps > room) {
    const message = `A stretch of ${steps} crossings runs past the end of an arc, which has ${room} that way.`;
    throw new CurveError("out-of-range", message);
  }
  // One step past an arc's end wraps round to its start with one lap, and so still counts right.
  const { address: to, laps } = move(final, from, steps);
  const sum = lapSum(final, laps);
  crossingOf(tracing, from, sum, -1n);
  crossingOf(tracing, to, sum, 1n);
  return sum;
}
