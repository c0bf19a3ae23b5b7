import { PartialIntervalExchange, rauzySteps } from "@mirror-maze/iet";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TowerTracker } from "../../../src/work/jobs/tower-tracker.js";

const interval = fc.record({ length: fc.integer({ min: 1, max: 60 }), order: fc.nat(), kind: fc.nat(5) });

/** Lays intervals out in two orders, and leaves some of them out as gaps. */
function exchangeOf(intervals) {
  const place = (row, one) => row.slice(0, row.indexOf(one)).reduce((sum, { length }) => sum + length, 0);
  const bottom = intervals.toSorted((a, b) => a.order - b.order);
  const pieces = intervals
    .filter(({ kind }) => kind > 0)
    .map((one) => ({ start: place(intervals, one), length: one.length, target: place(bottom, one) }));
  return PartialIntervalExchange.fromPieces(
    intervals.reduce((sum, { length }) => sum + length, 0),
    pieces,
  );
}

test("at every cut the tower's place leads to the value, and the finished tower is its whole orbit", () => {
  const check = (intervals, pick) => {
    const exchange = exchangeOf(intervals);
    const value = BigInt(pick) % exchange.size;
    const steps = rauzySteps(exchange);
    const tracker = new TowerTracker(steps.rows(), value);
    for (const step of steps) {
      tracker.follow(step);
      const { label, offset, height, returnTime, end } = tracker.place;
      if (end) break;
      const { top, bottom } = steps.rows();
      const { start, target } = [...top, ...bottom].find((one) => one.label === label);
      if (start !== undefined) expect(exchange.iterate(start + offset, height)).toBe(value);
      if (target !== undefined) expect(exchange.iterate(value, returnTime - height)).toBe(target + offset);
    }
    const { end, returnTime, height } = tracker.place;
    expect(exchange.follow(value)).toMatchObject(
      end === "cycle"
        ? { kind: "cycle", steps: returnTime }
        : { kind: end && "exit", steps: returnTime - height },
    );
  };
  fc.assert(fc.property(fc.array(interval, { minLength: 1, maxLength: 6 }), fc.nat(), check), {
    seed: 1,
    numRuns: 400,
  });
});
