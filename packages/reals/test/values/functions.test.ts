import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { errorOf } from "../support/samples.js";

test.each([
  ["cos(22.3deg)^2", "cos(22.3deg)"],
  ["2 - 2*cos(1.994deg)", "2*sin(0.997deg)"],
  ["2 + 2*cos(0.2deg)", "2*cos(0.1deg)"],
  ["3 + 3*cos(170.01deg)", "sqrt(6)*cos(85.005deg)"],
  ["1 + tan(100.01deg)^2", "-1/cos(100.01deg)"],
  ["sin(3.17deg)^2/sin(22.3deg)^2", "sin(3.17deg)/sin(22.3deg)"],
  ["2 + cos(pi/7) + cos(22.3deg) + cos(142.3deg) + cos(262.3deg)", "sqrt(2 + cos(pi/7))"],
])("the root of %s is %s", (square, root) => {
  expect(Real.sqrt(square).equals(root)).toBe(true);
});

test("any other root of a sparse number is beyond the limit", () => {
  expect(errorOf(() => Real.sqrt("2 + cos(22.3deg)")).limit).toBe("maxDegree");
  expect(errorOf(() => Real.sqrt("cos(22.3deg) - 1")).code).toBe("bad-value");
});
