import { Registers } from "../tracing/registers.js";
import { type Arm, curbAt, EMPTY_ARM, edgeArm, endNumber, streetOf } from "../tracing/street.js";
import type { Tracing } from "../tracing/tracing.js";
import type { WorkCounter } from "../work-counter.js";

/** A multiset of crossings, as a signed sum of whole arms. */
export type ArmSum = (readonly [arm: Arm, times: bigint])[];

/** How many of a sum's crossings lie on each edge, by one pass backwards through the history. */
export function edgeCounts(
  { history, streetCount, edgeCount }: Tracing,
  sum: ArmSum,
  work: WorkCounter,
): bigint[] {
  const terms = sum.toSorted(([a], [b]) => a - b);
  // Invariant: the sum is the terms left, plus a count of each end's arm and of each whole street, as they
  // were at this step. The ends' registers come first.
  const counts = new Registers(3 * streetCount);
  const wholes = 2 * streetCount;
  const passes = counts.create();
  for (let step = history.length - 1; step >= 0; step--) {
    const { guest, host, spiral } = history.at(step);
    const end = endNumber(guest);
    while (terms.length > 0 && terms[terms.length - 1][0] === history.firstArm + step) {
      counts.set(end, counts.get(end) + terms[terms.length - 1][1]);
      terms.pop();
    }
    let times = wholes + streetOf(guest);
    if (spiral || !counts.isZero(end)) {
      counts.add(passes, times, end);
      if (spiral) counts.set(passes, counts.get(passes) * spiral.turns);
      times = passes;
    }
    if (!counts.isZero(times)) counts.add(wholes + streetOf(host), wholes + streetOf(host), times);
    work.tick();
  }
  work.flush();
  const totals = Array.from(
    { length: edgeCount },
    (_, edge) => counts.get(wholes + edge) + counts.get(endNumber(curbAt(edge, 1, 0))),
  );
  for (const [arm, times] of terms) if (arm !== EMPTY_ARM) totals[arm - edgeArm(0)] += times;
  return totals;
}
