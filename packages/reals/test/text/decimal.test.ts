import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { seeded } from "../support/samples.js";

test("decimals and doubles of dyadic fractions are those of the engine, ties included", () => {
  const random = seeded(5);
  for (let round = 0; round < 2000; round++) {
    const [top, exponent] = [
      random(2 ** (1 + random(30))) * (random(2) ? 1 : -1),
      random(round % 2 ? 12 : 200) - (round % 2 ? 6 : 100),
    ];
    const [x, double] = [Real.parse(`${top}*2^${exponent}`), top * 2 ** exponent + 0];
    const digits = 1 + random(round % 3 ? 6 : 60);
    expect(x.toDecimal(digits)).toBe(double.toPrecision(digits));
    expect(x.toNumber()).toBe(double);
  }
});

test.each([
  ["sqrt(2)", 30, "1.41421356237309504880168872421"],
  ["10 - sqrt(2)/10^50", 5, "10.000"],
  ["1.5 - sqrt(2)/10^500", 1, "1"],
  ["1.5 + sqrt(2)/10^500", 1, "2"],
  ["-sqrt(2)/10^500", 3, "-1.41e-500"],
  ["999.5", 3, "1.00e+3"],
])("%s to %i digits is %s", (text, digits, decimal) => {
  expect(Real.parse(text).toDecimal(digits)).toBe(decimal);
});

test("20,000 digits of a cosine satisfy its polynomial", () => {
  const scale = 10n ** 20_000n;
  const c = BigInt(Real.cos(20).toDecimal(20_000).slice(2));
  // 8c^3 - 6c - 1 changes sign within half a unit of the right digits.
  const value = (twice: bigint) => twice ** 3n - 3n * twice * scale ** 2n - scale ** 3n;
  expect([value(2n * c - 1n) < 0n, value(2n * c + 1n) > 0n]).toEqual([true, true]);
});

test("doubles overflow and underflow only where they must", () => {
  const doubles = ["1e400", "-1e-400", "1e308*sqrt(2)", "5e-324"].map((text) => Real.parse(text).toNumber());
  expect(doubles).toEqual([Infinity, -0, 1.4142135623730951e308, 5e-324]);
});
