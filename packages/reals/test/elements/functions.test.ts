import { expect, test } from "vitest";
import { NumberField, Real } from "../../src/index.js";
import { errorOf, seeded } from "../support/samples.js";
import { BITS, cosine, distance } from "../support/series.js";

test("cosines, sines and tangents agree with power series to 600 bits", () => {
  const random = seeded(1);
  for (let n = 1; n <= 70; n++) {
    const k = random(8 * n) - 4 * n;
    const degrees = { numerator: 180 * k, denominator: n };
    const [cos, sin] = [cosine(k, n), cosine(n - 2 * k, 2 * n)];
    expect(distance(Real.cos(degrees).approximate(BITS), cos)).toBeLessThan(3n);
    expect(distance(Real.sin(degrees).approximate(BITS), sin)).toBeLessThan(3n);
    if ((2 * k) % n === 0 && k % n !== 0)
      expect(errorOf(() => Real.tan(degrees)).code).toBe("division-by-zero");
    else expect(distance(Real.tan(degrees).approximate(500), (sin << 500n) / cos)).toBeLessThan(3n);
  }
});

test.each([
  ["cos(72deg)", "(sqrt(5) - 1)/4"],
  ["cos(20deg)*cos(40deg)*cos(80deg)", "1/8"],
  ["tan(pi/7)*tan(2*pi/7)*tan(3*pi/7)", "sqrt(7)"],
  ["tan(3*pi/11) + 4*sin(2*pi/11)", "sqrt(11)"],
  ["cos(15deg)", "(sqrt(6) + sqrt(2))/4"],
  ["cos(pi/7 + 17deg)", "cos(pi/7)*cos(17deg) - sin(pi/7)*sin(17deg)"],
  ["2*(cos(2*pi/13) + cos(6*pi/13) + cos(8*pi/13))", "(sqrt(13) - 1)/2"],
  ["sqrt(1000003^2*1000033)", "1000003*sqrt(1000033)"],
  ["sqrt(8/27)", "2/9*sqrt(6)"],
])("%s is exactly %s", (left, right) => {
  expect(Real.parse(left).equals(right)).toBe(true);
  expect(Real.parse(left).subtract(right).toFraction()).toEqual({ numerator: 0n, denominator: 1n });
  expect(Real.parse(left).add("1e-200").compare(right)).toBe(1);
});

test("a square root lies among the cosines just when its discriminant divides the turn", () => {
  for (const order of [8, 9, 12, 15, 20, 21, 28, 30, 42]) {
    const cos = Real.parse(`cos(pi/${order})`);
    for (const radicand of [2, 3, 5, 6, 7, 10, 14, 15, 21, 30]) {
      const inside = (2 * order) % (radicand % 4 === 1 ? radicand : 4 * radicand) === 0;
      const root = Real.sqrt(radicand * 101 ** 2);
      const field = NumberField.containing([cos, root]);
      if (order !== 12) expect(field.degree).toBe(NumberField.containing([cos]).degree * (inside ? 1 : 2));
      expect(field.embed(root).toNumber()).toBeCloseTo(101 * Math.sqrt(radicand), 10);
    }
  }
});

test("square roots of numbers too large to factor are still related exactly", () => {
  const [p, q, r] = [521n, 607n, 1279n].map((exponent) => 2n ** exponent - 1n);
  const product = Real.sqrt(p * q).multiply(Real.sqrt(q * r));
  expect(product.equals(Real.sqrt(p * r).multiply(q))).toBe(true);
  expect(Real.sqrt(5n * p * p).equals(Real.cos(72).multiply(4).add(1).multiply(p))).toBe(true);
});
