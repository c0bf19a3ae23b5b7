import { Real } from "@mirror-maze/reals";
import { expect, test } from "vitest";
import { presets } from "../../../src/playground/form.js";
import { explore } from "../../../src/work/jobs/playground.js";

const [paper] = Object.values(presets);

test("the playground opens on the paper's exchange", () => {
  const images = [0, 3, 4, 6, 7, 14].map(
    (start) => explore({ ...paper, start: `${start}` }).iteration.result,
  );
  expect(images).toEqual([11n, 14n, 0n, 10n, 2n, 9n]);
});

test("a Rauzy step keeps the intervals' names", () => {
  expect(explore(paper).induced).toMatchObject({ top: "a b c d", bottom: "b d a c", lengths: "4 2 1 4" });
  const tie = { ...paper, top: "a b c", bottom: "c b a", lengths: "2 5 2" };
  expect(explore(tie).induced).toMatchObject({ top: "a b", bottom: "a b", lengths: "2 5" });
  expect(explore({ ...paper, bottom: "b a c d" }).induced).toBeUndefined();
});

test("a start out of range spoils only the iteration", () => {
  const { size, iteration } = explore({ ...paper, start: "15" });
  expect([size, iteration]).toEqual([
    15n,
    { path: "start", message: "From: this must be 0 or more, and less than 15" },
  ]);
});

test("a flipped interval is turned end for end, and stays flipped after a step", () => {
  const form = { ...paper, top: "a b", bottom: "b a", lengths: "3 2", flipped: "a", steps: "1" };
  expect(["0", "2", "3"].map((start) => explore({ ...form, start }).iteration.result)).toEqual([4n, 2n, 0n]);
  expect(explore(form).induced.flipped).toContain("a");
  expect(() => explore({ ...form, flipped: "z" })).toThrow('no interval "z"');
});

test("real lengths are exact, with or without spaces in them, and survive a step", () => {
  const form = { ...paper, top: "a b", bottom: "b a", lengths: "1 sqrt(2) - 1 ", steps: "10^30" };
  const { iteration, fates, induced } = explore(form);
  const turned = Real.parse("10^30 * (sqrt(2) - 1)");
  expect(
    iteration.result.equals(turned.subtract(Real.sqrt(2).multiply(turned.divide("sqrt(2)").floor()))),
  ).toBe(true);
  expect([iteration.isPeriodic, fates.bands.length]).toEqual([false, 0]);
  expect(explore({ ...form, ...induced }).size.equals(1)).toBe(true);
});

const nestedRoot = (n) => `${`sqrt(${n}+`.repeat(5)}${n}${")".repeat(5)}`;

test.each([
  [{ top: "a b c a" }, 'Before: "a" is there twice'],
  [{ bottom: "b d c" }, 'After: "a" is missing'],
  [{ bottom: "b d c e" }, 'After: "e" is not in Before'],
  [{ lengths: "4 2 1" }, "Lengths: give 4, one for each name in Before, not 3"],
  [{ lengths: "4 2 0 8" }, 'Lengths: the length of "c" must be more than 0'],
  [{ lengths: "4 2 -sqrt(2) 8" }, 'Lengths: the length of "c" must be more than 0'],
  [{ lengths: `1 2 ${nestedRoot(1)} ${nestedRoot(3)}` }, /^Lengths: .*use simpler angles/],
])("%j is refused in the page's own words", (change, message) => {
  expect(() => explore({ ...paper, ...change })).toThrow(message);
});
