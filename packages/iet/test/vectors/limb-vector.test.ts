import { bitLength, narrow } from "@mirror-maze/integers";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Replay, ROW_BITS } from "../../src/loops/loops.js";
import { withReplayLoop } from "../../src/loops/run.js";
import { LimbVector } from "../../src/vectors/limb-vector.js";
import { SEEDED } from "../slow.js";

/** Ways to add b to a, or subtract it. The fast loops leave carries unsettled. */
const COMBINE = {
  "its own methods": (vector, adding, a, b) => vector[adding ? "add" : "subtract"](a, a, b),
  "the fast loops": (values, adding, a, b) => {
    const steps = { winners: Int32Array.of((2 * a) << ROW_BITS), losers: Int32Array.of(2 * b) };
    withReplayLoop({ values, labels: 4 }, steps, (loop) =>
      loop.replay(adding ? Replay.Visits : Replay.Lengths, 0, 1),
    );
  },
};

describe.each(Object.entries(COMBINE))("by %s", (_, combine) => {
  it.each([112, 224, 560, 2016])("limbs of %i bits behave as bigints, long carries included", (capacity) => {
    const bound = 2n ** BigInt(capacity - 2);
    const nearPower = fc
      .tuple(fc.nat(capacity / 28 - 1), fc.bigInt(-2n, 2n))
      .map(([limbs, by]) => 2n ** BigInt(28 * limbs) + by);
    const value = fc.oneof(
      nearPower,
      fc.noBias(fc.bigInt(1n - bound, bound - 1n)),
      fc.bigInt(-(2n ** 54n), 2n ** 54n),
    );
    const index = fc.nat(3);
    const operations = fc.array(fc.tuple(fc.boolean(), index, index), { maxLength: 60, size: "max" });
    fc.assert(
      fc.property(fc.array(value, { minLength: 4, maxLength: 4 }), operations, (values, steps) => {
        const model = [...values];
        const vector = new LimbVector(4, capacity);
        for (const [i, each] of values.entries()) vector.set(i, narrow(each));
        for (const [adding, a, b] of steps) {
          const result = adding ? model[a] + model[b] : model[a] - model[b];
          if (result >= bound || result <= -bound) continue;
          model[a] = result;
          combine(vector, adding, a, b);
          expect(Math.sign(vector.compare(a, b))).toBe(Math.sign(Number(model[a] - model[b])));
        }
        expect(model.map((_, i) => vector.get(i))).toEqual(model.map(narrow));

        for (const [i, each] of model.entries()) if (each < 0n) combine(vector, false, i, i);
        const naturals = model.map((each) => narrow(each < 0n ? 0n : each));
        const bits = vector.bitsInUse();
        expect([0, 1]).toContain(bits - Math.max(...naturals.map(bitLength)));
        for (const resized of [112 * Math.ceil((bits + 2) / 112), capacity + 112].map((to) =>
          vector.withCapacity(to),
        )) {
          expect(naturals.map((_, i) => resized.get(i))).toEqual(naturals);
        }
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });
});
