import { IntervalExchange } from "@mirror-maze/iet";
import { expect, test } from "vitest";
import { curveFigure, strandAt } from "../../src/layers/curve-figure.js";

const figureOf = (lengths) => curveFigure(IntervalExchange.fromPermutation(lengths, [1, 3, 2, 0]));
const linesIn = (path) =>
  path
    .split("M")
    .slice(1)
    .map((line) => line.split(" ").map(Number));

test("the paper's exchange is 15 strands on a surface of genus 2, and 0's leads to 11", () => {
  const figure = figureOf([4, 2, 1, 8]);
  const { genus, bundles } = figure;
  expect(genus).toBe(2);
  expect(bundles.map(({ path }) => linesIn(path).length / 2)).toEqual([4, 2, 1, 8]);
  expect(Object.values(strandAt(figure, 0n)).map((x) => Math.floor(15 * x))).toEqual([0, 11]);
});

test("large pieces are stripes with their exact weights, and the smallest can still be seen", () => {
  const lengths = [10n ** 100n, 10n ** 30n, 10n ** 20n + 1n, 10n ** 60n];
  const { genus, bundles, isToScale } = figureOf(lengths);
  expect([genus, isToScale]).toEqual([2, false]);
  expect(bundles.map(({ isStripe, weight }) => isStripe && weight)).toEqual(lengths);
  expect(bundles[2].ends.map(({ left, right }) => right - left > 0.05)).toEqual([true, true]);
});

test("one wide piece does not stop the others from being strands", () => {
  expect(figureOf([4, 2, 10n ** 9n, 8]).bundles.map(({ isStripe }) => isStripe)).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

test.each([[[4, 2, 1, 8]], [[1, 90, 1, 3]], [[4, 2, 10n ** 9n, 8]]])(
  "a marked strand lies on the drawn one (%#)",
  (lengths) => {
    const figure = figureOf(lengths);
    const { path, start } = figure.bundles[3];
    const [upper, lower] = linesIn(path).slice(2, 4);
    const { top, bottom } = strandAt(figure, start + 1n);
    for (const x of upper.filter((_, index) => index % 2 === 0)) expect(x).toBeCloseTo(top, 2);
    for (const x of lower.filter((_, index) => index % 2 === 0)) expect(x).toBeCloseTo(bottom, 2);
  },
);
