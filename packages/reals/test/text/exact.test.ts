import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { FIELDS, fieldOf, sample, seeded } from "../support/samples.js";

test.each([
  ["7/-2", "-7/2"],
  ["2*cos(36°)", "1/2 + sqrt(5)/2"],
  ["sin(17deg)", "cos(73deg)"],
  ["sin(17deg)/cos(17deg)", "tan(17deg)"],
  ["1/tan(-pi/7)", "-tan(5*pi/14)"],
  ["sqrt(2) + cos(17deg)", "cos(17deg) + sqrt(2)"],
  ["cos(0.5deg)", "cos(0.5deg)"],
  ["cos(360/7deg)*sqrt(11)", "sqrt(11)*cos(2*pi/7)"],
  ["cos(3*pi/7)", "cos(3*pi/7)"],
  ["sin(17deg)^2 + cos(17deg)^2", "1"],
  ["3 + 2*cos(17deg) - 5*sin(17deg)/3", "3 + 2*cos(17deg) - 5*cos(73deg)/3"],
  ["sqrt(2)*sqrt(6)", "2*sqrt(3)"],
  ["sqrt(5) + cos(1deg) - cos(1deg)", "sqrt(5)"],
  ["cos(1deg)*cos(19deg) - cos(18deg)/2", "cos(20deg)/2"],
  ["(1 + sqrt(2))/123456", "(1 + sqrt(2))/123456"],
  ["1/root(2x^3 - 1 near 1)", "2*root(2*x^3 - 1 near 0.794)^2"],
])("%s is written %s", (text, written) => {
  expect(`${Real.parse(text)}`).toBe(written);
});

test("the cosine of each whole degree is one term, unless square roots give it", () => {
  for (let degrees = 1; degrees < 90; degrees++) {
    if (degrees % 15 !== 0 && degrees % 36 !== 0) expect(`${Real.cos(degrees)}`).toBe(`cos(${degrees}deg)`);
  }
});

test.each(FIELDS.map((generators) => [generators]))("text with %j reads back equal", (generators) => {
  const field = fieldOf(generators);
  const random = seeded(4);
  const sparse = () =>
    field.basis[random(field.degree)].multiply(field.basis[random(field.degree)]).add(random(3));
  for (const x of [
    sample(field, random),
    sample(field, random, 200).divide(10n ** 9n),
    sparse(),
    sparse(),
    sparse(),
  ]) {
    expect(field.embed(JSON.parse(JSON.stringify(x)))).toEqual(x);
  }
});
