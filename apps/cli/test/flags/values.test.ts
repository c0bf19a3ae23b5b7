import { expect, test } from "vitest";
import { FlagValues } from "../../src/flags/values.js";

const values = new FlagValues();

test.each([
  ["1,2", "1,2"],
  [" (1, 2) ", "1,2"],
  ["[1,2]", "1,2"],
  ["(1+2)*3,4/(1+1)", "9,2"],
  ["(1+2),(3+4)", "3,7"],
  ["((1+2),sqrt(4))", "3,2"],
  ["(10^3, 3×10^2)", "1000,300"],
  ["cos(60deg),sqrt(2)", "1/2,sqrt(2)"],
])("the point %s is %s", (text, point) => {
  expect(values.point("--start", text).join()).toBe(point);
});

test.each(["1", "1,2,3", "(1,000)", "((1,2))", "1,sqrt(2", "9^9^9^9,1", "cos(72),1"])(
  "%s is no point",
  (text) => {
    expect(() => values.point("--start", text)).toThrow(/^--start: /);
  },
);

test.each([
  ["135deg", "square", "-1,1"],
  ["-90°", "square", "0,-1"],
  ["60deg", "square", "1/2,sqrt(3)/2"],
  ["60deg", "triangular", "0,1"],
])("the direction %s on the %s lattice is %s", (text, lattice, vector) => {
  expect(values.direction(text, lattice).join()).toBe(vector);
});

test("a bare number is no direction, and the error shows an angle", () => {
  expect(() => values.direction("30")).toThrow("30deg");
});
