import { expect, test } from "vitest";
import { NumberField, Real } from "../../src/index.js";
import { errorOf, seeded } from "../support/samples.js";
import { BITS, cosine, distance } from "../support/series.js";

const rootOf = (coefficients, near) => NumberField.fromPolynomial(coefficients, near).generator;

test("each root of the heptagon's cubic is the cosine it should be", () => {
  for (const k of [2, 4, 6]) {
    const root = rootOf([-1, -4, 4, 8], Math.cos((k * Math.PI) / 7));
    expect(distance(root.approximate(BITS), cosine(k, 7))).toBeLessThan(3n);
  }
});

test("the generator is a root of its polynomial, and a product of two is refused", () => {
  const random = seeded(3);
  // Eisenstein's criterion at 2 makes these irreducible, and an odd degree gives a real root.
  const eisenstein = (degree: number) => [
    4 * random(9) + 2,
    ...Array.from({ length: degree - 1 }, () => 2 * random(19) - 18),
    2 * random(3) + 1,
  ];
  for (let round = 0; round < 20; round++) {
    const [f, g] = [eisenstein(3 + 2 * random(4)), eisenstein(1 + random(6))];
    const root = rootOf(f, random(7) - 3);
    expect(f.reduceRight((value, next) => value.multiply(root).add(next), Real.from(0)).sign()).toBe(0);
    expect(
      f.reduceRight((value, next) => value * root.toNumber() + next, 0) /
        (1 + Math.abs(root.toNumber())) ** f.length,
    ).toBeCloseTo(0, 10);
    const product = Array.from({ length: f.length + g.length - 1 }, (_, k) =>
      f.reduce((sum, value, i) => sum + value * (g[k - i] ?? 0), 0),
    );
    expect(errorOf(() => rootOf(product, 0)).problem).toMatch(/not irreducible/);
  }
});

test("polynomials that factor modulo every prime are still proved irreducible", () => {
  expect(rootOf([1, 0, -10, 0, 1], 3).toNumber()).toBeCloseTo(2 ** 0.5 + 3 ** 0.5, 14);
  expect(rootOf([576, 0, -960, 0, 352, 0, -40, 0, 1], 6).toNumber()).toBeCloseTo(
    2 ** 0.5 + 3 ** 0.5 + 5 ** 0.5,
    14,
  );
});

test("roots that differ by 10^-40 are told apart, also in text", () => {
  const [low, high] = ["1e-10 - 1e-45", "1e-10 + 1e-45"].map((near) =>
    Real.parse(`root(x^7 - 2*(10^10*x - 1)^2 near ${near})`),
  );
  expect([low.compare("1e-10"), high.compare("1e-10")]).toEqual([-1, 1]);
  expect([Real.parse(`${low}`), Real.parse(`${high}`)]).toEqual([low, high]);
});

test("roots of degree 1 and 2 are fractions and square roots", () => {
  expect(`${rootOf(["1/2", 3, 0], 9)}`).toBe("-1/6");
  expect(`${rootOf([1, 1, -1], 0)}`).toBe("1/2 - sqrt(5)/2");
});

test.each([
  ["root(x^4 + 1 near 0)", /no real root/],
  ["root(x^2 + 1 near 0)", /no real root/],
  ["root(x^4 - 2 near 0)", /midway/],
  ["root(x^2 - 2 near 0)", /midway/],
  ["root((x^2 - 2)^2 near 1)", /not irreducible/],
  ["root(x^2 - 4 near 1)", /not irreducible/],
  ["root(x^4 - 2x near 1)", /not irreducible/],
  ["root(x - x + 1 near 1)", /constant/],
  ["root(x^9^9 - 2 near 1)", /degree more than 288/],
  ["root(1/x near 1)", /not a polynomial/],
  ["root(x^3 - 2)", /which root/],
  ["root(x^4 - 2 near 1) + sqrt(2)", /overlaps/],
  ["root(x^3 - 3x + 1 near 1) + cos(1deg)", /overlaps/],
  ["root(x^3 - 2 near 1) + root(x^3 - 3 near 1)", /two different roots/],
])("%s is refused", (text, problem) => {
  expect(errorOf(() => Real.parse(text)).problem).toMatch(problem);
});
