import fc from "fast-check";
import { expect, test } from "vitest";
import { SlowTracer } from "../support/slow-tracer.js";
import { check, hugeCurves, pickCrossing, picks, smallCurves, sum } from "../support/surfaces.js";

const SLOW = { timeout: 120_000 };
const edgeValues = fc.array(fc.bigInt({ min: -(1n << 80n), max: 1n << 80n }), {
  minLength: 21,
  maxLength: 21,
});

test("visits and sums along a stretch are those of walking it", SLOW, () => {
  const lengths = fc.integer({ min: -400, max: 400 });
  check(
    [smallCurves, picks, lengths, edgeValues],
    (curve, pick, wanted, values) => {
      const from = pickCrossing(curve, pick);
      const slow = new SlowTracer(curve);
      const path = slow.walk(from, wanted);
      const steps = Math.sign(wanted) * path.length;
      expect(curve.visits(from, steps)).toEqual(slow.counts(path));
      const weigh = curve.weigh(values.slice(0, curve.weights.length));
      expect(weigh(from, steps)).toBe(sum(path.map(({ edge }) => values[edge])));
      if (steps !== wanted) {
        expect(() => curve.visits(from, steps + Math.sign(wanted))).toThrow("past the end of an arc");
      }
    },
    700,
  );
});

test("stretches that cover a huge component add up to its coordinates", SLOW, () => {
  check([hugeCurves, picks, picks], (curve, pick, cut) => {
    const { component, copy, length } = curve.locate(pickCrossing(curve, pick));
    const start = curve.crossingAt({ component, copy, index: 0 });
    const steps = cut % length;
    const stretches = [
      { from: start, steps },
      { from: curve.advance(start, steps), steps: length - steps },
    ];
    expect(curve.totalVisits(stretches)).toEqual(curve.components()[component].weights);
    expect(curve.weigh(curve.weights.map(() => 1))(start, steps)).toBe(steps);
  });
});
