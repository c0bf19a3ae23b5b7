import { expect, test } from "vitest";
import { Real, rationalCoordinates } from "../../src/index.js";
import { errorOf, seeded } from "../support/samples.js";

/** Lists of numbers, each with the dimension that it spans over the rationals. */
const LISTS = [
  [[], 0],
  [["0", "0"], 0],
  [["1/2", "-7/3", "0"], 1],
  [["sqrt(2)/3", "1", "sqrt(8) + 1/5", "cos(45deg)", "sqrt(3)"], 3],
  [["sqrt(10 + 2*sqrt(5))", "sin(72deg)", "sqrt(5 + 2*sqrt(5))", "sin(36deg)"], 2],
  [["cos(1deg)", "cos(pi/11)", "cos(59deg) + cos(61deg) + cos(pi/11)"], 2],
  [["cos(22.3deg)", "cos(82.3deg)", "cos(37.7deg)/3", "1", "sin(22.3deg)"], 4],
  [["sqrt(2)*cos(1.994deg)", "cos(46.994deg)", "cos(43.006deg)", "sqrt(7)*cos(1.994deg)", "sqrt(2)"], 4],
  [["sqrt(5 + 2*sqrt(5))*cos(3.17deg)", "tan(72deg)*cos(3.17deg)", "sqrt(1 + sqrt(5))*cos(3.17deg)"], 2],
  [["tan(3.17deg)", "1/tan(3.17deg)", "1/tan(6.34deg)", "1/cos(3.17deg)^2", "tan(3.17deg)^2", "1"], 4],
];

/** By Gaussian elimination. */
function rankOf(vectors: bigint[][]): number {
  const pivot = vectors.find((vector) => vector.some((value) => value !== 0n));
  if (!pivot) return 0;
  const at = pivot.findIndex((value) => value !== 0n);
  return (
    1 + rankOf(vectors.map((vector) => vector.map((value, j) => value * pivot[at] - pivot[j] * vector[at])))
  );
}

test.each(LISTS)("an integer combination of %j is the one that arithmetic gives", (texts) => {
  const random = seeded(12);
  const numbers = [...texts, ...texts].map((text) => Real.parse(text));
  for (let round = 0; round < 5; round++) {
    const weights = numbers.map(() => BigInt(random(7) - 3) * 10n ** BigInt(random(40)));
    const stepwise = numbers.reduce((sum, x, i) => sum.add(x.multiply(weights[i])), Real.from(0));
    const total = Real.dot(weights, numbers);
    expect([total.equals(stepwise), total.toFraction()]).toEqual([true, stepwise.toFraction()]);
  }
});

test.each(LISTS)("the coordinates of %j have rank %i, and are linear", (texts, dimension) => {
  const random = seeded(13);
  const weights = texts.map(() => BigInt(random(19) - 9));
  const vectors = rationalCoordinates([...texts, Real.dot(weights, texts)]);
  expect(rankOf(vectors)).toBe(dimension);
  const combined = vectors[0].map((_, j) =>
    weights.reduce((sum, weight, i) => sum + weight * vectors[i][j], 0n),
  );
  expect(vectors.at(-1)).toEqual(combined);
  expect(vectors[0].length).toBeLessThanOrEqual(2 * dimension);
});

test("bad lists are refused", () => {
  expect(errorOf(() => Real.dot([1n], [1, 2])).problem).toMatch(/as many, not 1 and 2/);
  expect(errorOf(() => Real.dot([0.5], [1])).problem).toMatch(/a coefficient must be/);
  expect(errorOf(() => rationalCoordinates("12")).problem).toMatch(/must be a list/);
});
