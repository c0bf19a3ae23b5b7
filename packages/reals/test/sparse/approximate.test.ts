import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { seeded } from "../support/samples.js";
import { BITS, cosine, distance } from "../support/series.js";

test("cosines, sines and tangents of any angle agree with power series to 600 bits", () => {
  const random = seeded(6);
  for (const n of [1800n, 90_000n, 1009n, 2n ** 53n - 1n, 2n ** 53n + 5n, 10n ** 40n]) {
    for (let round = 0; round < 8; round++) {
      const k = (n * BigInt(random(4000) - 2000)) / 1001n + BigInt(random(50));
      const degrees = { numerator: 180n * k, denominator: n };
      const [cos, sin] = [cosine(k, n), cosine(n - 2n * k, 2n * n)];
      expect(distance(Real.cos(degrees).approximate(BITS), cos)).toBeLessThan(3n);
      expect(distance(Real.sin(degrees).approximate(BITS), sin)).toBeLessThan(3n);
      expect(distance(Real.tan(degrees).approximate(300), (sin << 300n) / cos)).toBeLessThan(3n);
      expect(Real.cos(degrees).toNumber()).toBeCloseTo(Number(cos) / 2 ** BITS, 15);
    }
  }
});

test("thousands of digits agree with those of the dense form", () => {
  const text = "(3*cos(22.3deg) - sqrt(7)*sin(0.7deg))";
  expect(Real.parse(text).toDecimal(2000)).toBe(Real.parse(text, { maxDegree: 960 }).toDecimal(2000));
});

test("an angle with 1,000 digits below it has the sine, cosine and tangent that its series give", () => {
  const degrees = "180/10^1000";
  const [cos, sin, tan] = [Real.cos(degrees), Real.sin(degrees), Real.tan(degrees)];
  expect([cos.compare(1), cos.floor(), sin.compare(tan), sin.toNumber()]).toEqual([-1, 0n, -1, 0]);
  expect(tan.toDecimal(10)).toBe("3.141592654e-1000");
  expect(Real.from(1).subtract(cos).toDecimal(10)).toBe("4.934802201e-2000");
  expect(cos.multiply(cos).add(sin.multiply(sin)).toString()).toBe("1");
  expect(Real.parse(`${tan}`).equals(tan)).toBe(true);
});

test("high powers keep their signs and leading digits, though their terms cancel", () => {
  const small = 2 * Math.cos((88.006 * Math.PI) / 180);
  for (const exponent of [5, 20, 61]) {
    for (const sign of [1, -1]) {
      const x = Real.parse(`(-2*cos(88.006deg))^${sign * exponent}`);
      expect(x.sign()).toBe((-1) ** exponent);
      expect(x.toNumber() / (-small) ** (sign * exponent)).toBeCloseTo(1, 10);
      expect(distance(x.approximate(-20), x.floor() >> 20n)).toBeLessThan(2n);
    }
  }
  expect(Real.parse("cos(88.006deg)^-999").toNumber()).toBe(Infinity);
});
