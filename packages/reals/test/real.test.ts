import { expect, test } from "vitest";
import { NumberField, Real } from "../src/index.js";

test.each([
  ["-7/2", "-7/2"],
  ["(1 + sqrt(5))/2", "1/2 + sqrt(5)/2"],
  ["2*cos(36°)", "1/2 + sqrt(5)/2"],
  ["cos(17deg)", "cos(17deg)"],
  ["sin(17deg)", "cos(73deg)"],
  ["cos(2*pi/7)", "cos(2*pi/7)"],
  ["sin(17deg)^2 + cos(17deg)^2", "1"],
  ["tan(17deg)*cos(17deg)", "cos(73deg)"],
  ["tan(60deg)", "sqrt(3)"],
  ["1/(sqrt(2) + sqrt(3))", "-sqrt(2) + sqrt(3)"],
  ["sqrt(2)*sqrt(6)", "2*sqrt(3)"],
  ["sqrt(5) + cos(1deg) - cos(1deg)", "sqrt(5)"],
  ["sin(1deg)/tan(1deg)", "cos(1deg)"],
  ["sqrt(11)*cos(360/7deg)", "sqrt(11)*cos(2*pi/7)"],
])("%s is written %s", (text, written) => {
  const x = Real.parse(text);
  expect(`${x}`).toBe(written);
  expect(x.equals(written)).toBe(true);
  expect(x.equals(structuredClone(x))).toBe(true);
  expect(x.divide(x).equals(1)).toBe(true);
  const field = NumberField.containing([x]);
  const { numerators, denominator } = field.coordinates(x);
  expect(field.element(numerators, denominator).equals(x)).toBe(true);
});

test("cosines, sines and tangents agree with doubles", () => {
  for (let degrees = -100; degrees < 400; degrees += 7) {
    const radians = (degrees * Math.PI) / 180;
    expect(Real.cos(degrees).toNumber()).toBeCloseTo(Math.cos(radians), 13);
    expect(Number(Real.sin(degrees).toDecimal(17))).toBeCloseTo(Math.sin(radians), 13);
    if (degrees % 90 !== 0) expect(Real.tan(degrees).toNumber()).toBeCloseTo(Math.tan(radians), 10);
  }
});
