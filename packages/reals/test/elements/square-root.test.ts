import { expect, test } from "vitest";
import { NumberField, Real } from "../../src/index.js";
import { errorOf, FIELDS, fieldOf, sample, seeded } from "../support/samples.js";
import { distance } from "../support/series.js";

const degreeOf = (...numbers) => NumberField.containing(numbers).degree;

test.each([...FIELDS, ["cos(pi/63)"], ["cos(pi/47)"]].map((generators) => [generators]))(
  "a square in the field of %j has its root there, and a neighbour has not",
  (generators) => {
    const field = fieldOf(generators);
    const random = seeded(11);
    for (const bits of field.degree > 16 ? [20] : [10, 10, 100]) {
      const x = sample(field, random, bits).add("1/31");
      const square = x.multiply(x);
      expect(Real.sqrt(square)).toEqual(x.abs());
      const root = Real.sqrt(square.add(1));
      expect(root.multiply(root).subtract(square).toFraction()).toEqual({ numerator: 1n, denominator: 1n });
      expect(degreeOf(root, field.generator)).toBe(2 * field.degree);
      expect(distance((root.approximate(400) ** 2n) >> 700n, square.add(1).approximate(100))).toBeLessThan(
        3n,
      );
    }
  },
);

test.each([
  ["sqrt(10 + 2*sqrt(5))/4", "sin(72deg)", 4],
  ["sqrt(5 + 2*sqrt(5))", "tan(72deg)", 4],
  ["sqrt(10 + 2*sqrt(5))*sqrt(10 - 2*sqrt(5))", "4*sqrt(5)", 2],
  ["sqrt(2 + sqrt(2 + sqrt(2)))", "2*cos(pi/16)", 8],
  ["sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)", 4],
  ["sqrt(sqrt(2))*sqrt(sqrt(8))", "2", 1],
  ["sqrt(1 + sqrt(2))*sqrt(sqrt(2) - 1)", "1", 1],
  ["sqrt(7 + 7*cos(pi/9))", "sqrt(14)*cos(pi/18)", 6],
  ["sqrt(root(x^3 - 2 near 1)^2 + 2*root(x^3 - 2 near 1) + 1)", "1 + root(x^3 - 2 near 1)", 3],
  // Shanks's identity, and Gauss's cosine of the 17-gon.
  [
    "sqrt(11 + 2*sqrt(29)) + sqrt(16 - 2*sqrt(29) + 2*sqrt(55 - 10*sqrt(29)))",
    "sqrt(5) + sqrt(22 + 2*sqrt(5))",
    8,
  ],
  [
    "sqrt(17) - 1 + sqrt(34 - 2*sqrt(17)) + 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))",
    "16*cos(2*pi/17)",
    8,
  ],
])("%s is exactly %s", (left, right, degree) => {
  const x = Real.parse(left);
  expect([x.equals(right), Real.parse(right).compare(x), x.add("1e-200").compare(right)]).toEqual([
    true,
    0,
    1,
  ]);
  expect(degreeOf(x)).toBeLessThanOrEqual(degree);
  expect(NumberField.containing([x]).embed(right).toDecimal(50)).toBe(Real.parse(right).toDecimal(50));
});

test.each([
  ["sqrt(10 + 2*sqrt(5))/4", "sqrt(10 + 2*sqrt(5))/4"],
  ["sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"],
  ["sqrt(2 + sqrt(3))", "sqrt(6)/2 + sqrt(2)/2"],
  ["sqrt(2 - 2*cos(1deg))", "2*cos(89.5deg)"],
  ["sqrt(7*cos(pi/9)^2)", "sqrt(7)*cos(20deg)"],
  ["(1 + sqrt(2))*sqrt(sqrt(2)) + 1", "1 + (1 + sqrt(2))*sqrt(sqrt(2))"],
  ["sqrt(sqrt(2)) + sqrt(1 + sqrt(3)) - sqrt(sqrt(2))", "sqrt(1 + sqrt(3))"],
])("%s is written %s", (text, written) => {
  expect(`${Real.parse(text)}`).toBe(written);
});

test("a nested root that the cosines hold does not raise their degree", () => {
  expect(degreeOf("sqrt(10 + 2*sqrt(5))", "cos(1deg)", "sqrt(5 - 2*sqrt(5))")).toBe(48);
  expect(degreeOf("sqrt(2 + sqrt(2))", "cos(1deg)")).toBe(96);
});

test("the root of a tiny number has all its digits", () => {
  const root = Real.parse("sqrt((sqrt(2) - 1)^301)");
  expect(root.toNumber() / (Math.SQRT2 - 1) ** 150.5).toBeCloseTo(1, 12);
  expect(root.multiply("sqrt((sqrt(2) + 1)^301)").toDecimal(30)).toBe(`1.${"0".repeat(29)}`);
});

test("roots stop at the limit on the degree", () => {
  const nested = (depth: number) => `${"sqrt(".repeat(depth)}2${")".repeat(depth)}`;
  expect(Real.parse(nested(8)).toNumber()).toBeCloseTo(2 ** (1 / 256), 14);
  expect(errorOf(() => Real.parse(nested(9))).limit).toBe("maxDegree");
  expect(errorOf(() => Real.parse(nested(3), { maxDegree: 7 })).limit).toBe("maxDegree");
});

test("a clone whose nested root is a square, is negative or is cut short is refused", () => {
  for (const radicand of [[3n, 2n], [1n, -1n], [1n], [3n, 0n], [1, 1]]) {
    const clone = structuredClone(Real.parse("sqrt(1 + sqrt(2))"));
    clone.element.tower.nested[0] = radicand;
    expect(errorOf(() => Real.from(clone)).problem).toMatch(/damaged/);
  }
});
