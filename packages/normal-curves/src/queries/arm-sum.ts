import { Registers } from "../tracing/registers.js";
import { curbAt, endNumber, type StreetArm, streetOf } from "../tracing/street.js";
import type { Tracing } from "../tracing/tracing.js";
import type { WorkCounter } from "../work-counter.js";

/** A multiset of crossings, as a signed sum of whole arms. */
export type ArmSum = (readonly [arm: StreetArm, times: bigint])[];

/** How many of a sum's crossings lie on each edge, by one pass backwards through the history. */
export function edgeCounts(tracing: Tracing, sum: ArmSum, work: WorkCounter): bigint[] {
  const { history, arms, streetCount, edgeCount } = tracing;
  const terms = sum.toSorted(([a], [b]) => arms.stepOf(a) - arms.stepOf(b));
  // Invariant: the sum is the terms left, plus a count of each end's arm and of each whole street, as they
  // were at this step. The ends' registers come first.
  const counts = new Registers(3 * streetCount + 1);
  const wholes = 2 * streetCount;
  const passes = 3 * streetCount;
  for (let step = history.length - 1; step >= 0; step--) {
    const guest = history.guest(step);
    const host = history.host(step);
    const spiral = history.spiral(step);
    const end = endNumber(guest);
    while (terms.length > 0 && arms.stepOf(terms[terms.length - 1][0]) === step) {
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
  // The terms left are arms from before the tracing, which are empty or one crossing.
  const left = new Map<StreetArm, bigint>();
  for (const [arm, times] of terms) left.set(arm, (left.get(arm) ?? 0n) + times);
  return Array.from({ length: edgeCount }, (_, edge) => {
    const lone = counts.get(endNumber(curbAt(edge, 1, 0))) + (left.get(tracing.edgeArm(edge)) ?? 0n);
    return counts.get(wholes + edge) + lone;
  });
}
