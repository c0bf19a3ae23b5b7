import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RealIntervalExchange } from "../../src/real/index.js";
import { RationalSpan } from "../../src/real/rational-span.js";
import { SEEDED } from "../slow.js";

/** The last is the sum of the two before it. */
const NUMBERS = ["1/3", "tan(3.17deg)", "cos(37.7deg)", "cos(82.3deg)", "cos(22.3deg)"].map(Real.from);

test("a span has as many dimensions as its numbers need, and gives each of them back", () => {
  const counts = fc.array(fc.bigInt(-5n, 5n), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(counts, { maxLength: 4 }), (rows) => {
      const numbers = [...rows.map((row) => Real.dot(row, NUMBERS)), ...NUMBERS];
      const span = new RationalSpan(numbers);
      expect(span.degree).toBe(4);
      expect(numbers.filter((x, i) => !x.equals(span.element(span.vectors[i], 1n)))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 8 },
  );
});

test("a rotation by a number with no small field has its closed form, and never closes", () => {
  const step = Real.cos("1.994");
  const rotation = RealIntervalExchange.fromPermutation([Real.from(1).subtract(step), step], [1, 0]);
  const far = step.multiply("1e40");
  expect(rotation.iterate(0, 10n ** 40n).equals(far.subtract(far.floor()))).toBe(true);
  expect(rotation.fate(0).kind).toBe("endless");
});
