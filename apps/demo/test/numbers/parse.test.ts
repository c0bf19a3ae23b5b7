import { expect, test } from "vitest";
import { parseDegrees, parseInteger, parsePositive } from "../../src/numbers/parse.js";

test.each(["3×10^5", "3 × 10^5", "3 × 10⁵", "3e5", "10^6 − 700000", "sqrt(9e10)"])(
  "reads %s as 300000",
  (text) => {
    expect(parseInteger(text)).toBe(300_000n);
  },
);

test("an angle may have its unit or not", () => {
  expect(["22.5", "22.5°", "45/2 deg"].map((text) => `${parseDegrees(text)}`)).toEqual([
    "45/2",
    "45/2",
    "45/2",
  ]);
});

test("a number of the wrong kind is refused as such", () => {
  expect(() => parseInteger("3/2")).toThrow("whole number");
  expect(() => parseInteger("sqrt(2)")).toThrow("whole number");
  expect(() => parseDegrees("sqrt(2)")).toThrow("rational");
  expect(() => parsePositive("0")).toThrow("more than 0");
});
