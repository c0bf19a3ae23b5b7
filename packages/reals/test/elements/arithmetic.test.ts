import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { errorOf, FIELDS, fieldOf, sample, seeded } from "../support/samples.js";
import { distance } from "../support/series.js";

test.each(FIELDS.map((generators) => [generators]))(
  "arithmetic with %j agrees with numerics",
  (generators) => {
    const field = fieldOf(generators);
    const random = seeded(field.degree);
    for (const [bitsOfX, bitsOfY] of [
      [10, 10],
      [10, 10],
      [20, 20],
      [30, 70],
      [900, 10],
    ]) {
      const [x, y] = [sample(field, random, bitsOfX), sample(field, random, bitsOfY).add("1/31")];
      const [a, b] = [x.approximate(1500), y.approximate(1500)];
      expect(distance(x.add(y).approximate(1500), a + b)).toBeLessThan(4n);
      expect(distance(x.subtract(y).approximate(1500), a - b)).toBeLessThan(4n);
      expect(distance(x.multiply(y).approximate(300), (a * b) >> 2700n)).toBeLessThan(3n);
      expect(distance(x.multiply(x).approximate(300), (a * a) >> 2700n)).toBeLessThan(3n);
      expect(x.compare(y)).toBe(a < b ? -1 : 1);
      expect(x.floor()).toBe(a >> 1500n);
      // Equal data, and not only equal values, show that results are in lowest terms.
      expect(x.add(y).subtract(y)).toEqual(x);
      expect(x.multiply("6/35").divide("6/35")).toEqual(x);
      if (bitsOfY < 70) expect(x.divide(y).multiply(y)).toEqual(x);
    }
  },
);

test("numbers of different fields are joined", () => {
  const random = seeded(2);
  const small = FIELDS.map(fieldOf).filter(({ degree }) => degree <= 8);
  for (const [i, first] of small.entries()) {
    for (const second of small.slice(0, Math.min(i, 6))) {
      const [x, y] = [sample(first, random), sample(second, random)];
      const product = x.multiply(y);
      expect(
        distance(product.approximate(100), (x.approximate(200) * y.approximate(200)) >> 300n),
      ).toBeLessThan(3n);
      expect(first.embed(x.add(y).subtract(y))).toEqual(x);
      expect(Real.parse(`${product}`).equals(product)).toBe(true);
    }
  }
});

test("signs are right where doubles cannot tell, or cannot hold the coordinates", () => {
  for (const unit of ["1 - sqrt(2)", "-2*cos(3*pi/7)", "-2*cos(89deg)", "1 - root(x^3 - 2 near 1)"]) {
    for (const exponent of [5, 10, 15, 20, 21, 30, 41, 60, 1001]) {
      const tiny = Real.parse(`(${unit})^${exponent}`);
      const sign = exponent % 2 === 0 ? 1 : -1;
      expect([tiny.sign(), tiny.add(7).compare(7), tiny.floor()]).toEqual([sign, sign, sign > 0 ? 0n : -1n]);
      if (exponent < 100)
        expect(tiny.toNumber() / Real.parse(unit).toNumber() ** exponent).toBeCloseTo(1, 12);
    }
  }
});

test("a join past the degree limit is refused, but numbers that differ still compare", () => {
  const sumOfRoots = (primes: number[]) => Real.parse(primes.map((p) => `1e400*sqrt(${p})`).join("+"));
  const [x, y] = [sumOfRoots([19, 23, 29, 31, 37]), sumOfRoots([7, 11, 13, 17])];
  expect(errorOf(() => x.add(y))).toMatchObject({ code: "limit", limit: "maxDegree" });
  expect([x.compare(y), x.equals(y)]).toEqual([1, false]);
});

test("dividing by a zero that is not written as one is refused", () => {
  expect(errorOf(() => Real.from(1).divide("4*cos(72deg) + 1 - sqrt(5)")).code).toBe("division-by-zero");
});
