import { expect, test } from "vitest";
import { shortCount, shortLength } from "../../src/draw/wording.js";
import { Rational } from "../../src/numbers/rational.js";

test.each([
  [0n, "0"],
  [14_409n, "14,409"],
  [10n ** 15n - 1n, "999,999,999,999,999"],
  [10n ** 100n, "10^100"],
  [10n ** 100n - 1n, "about 10^100"],
  [125n * 10n ** 20n, "1.25\u00a0×\u00a010^22"],
])('a count is exact or says "about": %s', (count, words) => {
  expect(shortCount(count)).toBe(words);
});

test.each([
  [8n, 1n, "8"],
  [2n, 3n, "about 0.667"],
  [12_345n, 1n, "about 12300"],
  [1n, 10n ** 400n, "10^-400"],
])("a length has three digits at any size (%#)", (top, bottom, words) => {
  expect(shortLength(new Rational(top, bottom))).toBe(words);
});
