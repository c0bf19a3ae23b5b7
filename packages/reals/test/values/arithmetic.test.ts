import { expect, test } from "vitest";
import { NumberField, Real } from "../../src/index.js";
import { errorOf, isSparse, seeded } from "../support/samples.js";
import { BITS, cosine, distance } from "../support/series.js";

const SCALE = BigInt(BITS);
const COEFFICIENTS = ["1", "-3", "5/7", "sqrt(2)", "1 - sqrt(5)", "sqrt(1 + sqrt(2))"];

/** A short sum, and its value times 2^BITS by power series. */
function shortSum(random, orders: number[]): [Real, bigint] {
  let [x, value] = [Real.from(0), 0n];
  for (let terms = 1 + random(3); terms > 0; terms--) {
    const order = orders[random(orders.length)];
    const k = 1 + random(order >> 2);
    const coefficient = Real.parse(COEFFICIENTS[random(COEFFICIENTS.length)]);
    x = x.add(Real.cos({ numerator: 180 * k, denominator: order }).multiply(coefficient));
    value += (cosine(k, order) * coefficient.approximate(BITS)) >> SCALE;
  }
  return [x, value];
}

test.each([[[1800, 180]], [[90_000, 18_000, 12]], [[1009, 1013, 7]]])(
  "chains of arithmetic with the orders %j agree with power series",
  (orders) => {
    const random = seeded(orders[0]);
    for (let round = 0; round < 3; round++) {
      let [x, a] = shortSum(random, [orders[0]]);
      for (let step = 0; step < 3; step++) {
        const [y, b] = shortSum(random, orders);
        expect(x.compare(y)).toBe(a < b ? -1 : 1);
        const [operation, inverse, value] = [
          ["add", "subtract", a + b],
          ["subtract", "add", a - b],
          ["multiply", "divide", (a * b) >> SCALE],
          ["divide", "multiply", (a << SCALE) / b],
        ][random(4)];
        const result = x[operation](y);
        expect(result[inverse](y).equals(x)).toBe(true);
        [x, a] = [result, value];
        expect(distance(x.approximate(500), a >> 100n)).toBeLessThan(3n);
        expect([x.sign(), x.floor(), x.toFraction()]).toEqual([a < 0n ? -1 : 1, a >> SCALE, undefined]);
        expect(x.toDecimal(40)).toBe(Real.from({ numerator: a, denominator: 1n << SCALE }).toDecimal(40));
      }
      expect([x.equals(`${x}`), x.equals(structuredClone(x))]).toEqual([true, true]);
      expect(x.multiply("-2/3").divide(x).toFraction()).toEqual({ numerator: -2n, denominator: 3n });
    }
  },
);

test("sparse arithmetic agrees exactly with dense arithmetic under a higher limit", () => {
  const random = seeded(8);
  const term = () => `${random(9) + 1}*cos(${random(900)}.${1 + 2 * random(2)}deg)`;
  for (let round = 0; round < 3; round++) {
    const text = `(${term()} - ${term()})*(sqrt(2) + ${term()})^2 - ${term()}*sin(17deg)`;
    const [sparse, dense] = [Real.parse(text), Real.parse(text, { maxDegree: 480 })];
    expect([isSparse(sparse), isSparse(dense)]).toEqual([true, false]);
    expect(NumberField.containing([dense], { maxDegree: 480 }).embed(sparse).equals(dense)).toBe(true);
    expect(sparse.subtract(dense).toString()).toBe("0");
  }
});

test("a product of long sums is the sum of the products with their parts", () => {
  const random = seeded(9);
  const cosines = Array.from({ length: 400 }, (_, k) => Real.cos({ numerator: 180 * k, denominator: 1009 }));
  const weights = () => cosines.map(() => random(2001) - 1000);
  const [x, others] = [Real.dot(weights(), cosines), weights()];
  const parts = cosines.map((cosine) => x.multiply(cosine));
  expect(`${x.multiply(Real.dot(others, cosines))}`).toBe(`${Real.dot(others, parts)}`);
});

test("a zero that is not written as one divides nothing", () => {
  const zero = "cos(22.3deg) + cos(142.3deg) + cos(262.3deg)";
  expect(errorOf(() => Real.cos(22.3).divide(zero)).code).toBe("division-by-zero");
  expect(errorOf(() => Real.parse(`cos(22.3deg)/(${zero})^2`)).code).toBe("division-by-zero");
  expect(`${Real.parse(zero).divide("cos(22.3deg)")} ${Real.cos(22.3).multiply(0)}`).toBe("0 0");
});

test.each([
  "cos(1.994deg)^9^9",
  "cos(1.994deg)^-(9^9)",
  "1/cos(1.994deg)^9^9^2",
  "1 + cos(1.994deg)^-900",
  "(cos(1e-9deg) + cos(1e-12deg) + cos(1e-15deg) + cos(1e-18deg))^1000",
  "cos(pi/3^20000)*cos(pi/2^30000)",
  Array.from({ length: 40 }, (_, i) => `tan(${2 ** i}e-20deg)`).join("+"),
])("%s is refused for its length", (text) => {
  expect(errorOf(() => Real.parse(text, { maxDigits: 10_000 }))).toMatchObject({
    code: "limit",
    limit: "maxDigits",
  });
});
