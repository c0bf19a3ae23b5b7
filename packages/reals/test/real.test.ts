import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { Real, RealError } from "../src/index.js";
import { errorOf } from "./support/samples.js";

test("angles are in degrees or multiples of pi", () => {
  for (const angle of [
    "72deg",
    "72°",
    "2*pi/5",
    "2pi/5",
    "2π/5",
    "360/5 deg",
    "360deg/5",
    "pi/2 - 18deg",
    "-72DEG",
  ]) {
    expect(Real.parse(`cos(${angle})`)).toEqual(Real.cos(72));
  }
  expect(`${Real.parse("cos(0)")}`).toBe("1");
});

test.each([
  ["cos(72)", "syntax", /ambiguous/],
  ["cos(pi + 1)", "unsupported", /multiple of pi/],
  ["cos(pi*pi)", "unsupported", /multiple of pi/],
  ["cos(sqrt(2)*pi)", "unsupported", /multiple of pi/],
  ["sqrt 2", "syntax", /no bracket/],
  ["sqrt(1 - sqrt(2))", "bad-value", /negative/],
  ["sqrt(-1)", "bad-value", /negative/],
  ["tan(270deg)", "division-by-zero", /right angle/],
  [[7, 11, 13, 17, 19, 23, 29, 31, 37].map((p) => `sqrt(${p})`).join("+"), "limit", /degree more than 288/],
  ["cos(1deg)^9^9", "limit", /digits/],
  ["1/(10^9000 + cos(1deg))", "limit", /digits/],
])("%s is refused", (text, code, problem) => {
  expect(errorOf(() => Real.parse(text))).toMatchObject({ code, problem: expect.stringMatching(problem) });
});

test("a limit binds whatever was worked out before, and may be raised", () => {
  Real.parse("sqrt(2) + sqrt(3)");
  expect(errorOf(() => Real.parse("sqrt(2) + sqrt(3)", { maxDegree: 3 })).limit).toBe("maxDegree");
  const x = Real.parse("cos(0.1deg)", { maxDegree: 480 });
  expect(x.add(Real.cos(1)).toNumber()).toBeCloseTo(Math.cos(Math.PI / 1800) + Math.cos(Math.PI / 180), 14);
});

test("a caller's own limit on the degree keeps every number dense", () => {
  const limits = { maxDegree: 288 };
  for (const job of [
    () => Real.parse("cos(0.001deg)", limits),
    () => Real.parse("cos(pi/10^5000)", limits),
    () => Real.parse("cos(1deg) + cos(pi/11)", limits),
    () => Real.parse("cos(1deg)/cos(pi/11)", limits),
    () => Real.parse("sqrt(2 + 2*cos(0.2deg))", limits),
    () => Real.cos(22.3, limits),
    () => Real.sin(22.3, limits),
    () => Real.tan(3.17, limits),
  ]) {
    expect(errorOf(job)).toMatchObject({ code: "limit", problem: expect.stringMatching(/more than 288/) });
  }
  expect(Real.parse("cos(22.3deg)", { maxDigits: 50, maxDegree: undefined })).toEqual(Real.cos(22.3));
});

test("inputs are taken exactly or refused", () => {
  const inputs = [0.1, 1e21, -3n, { numerator: 4, denominator: -6n }];
  expect(inputs.map((input) => `${Real.from(input)}`)).toEqual(["1/10", `${10n ** 21n}`, "-3", "-2/3"]);
  for (const input of [
    0.1 + 0.2,
    2 ** 53,
    Number.NaN,
    null,
    undefined,
    true,
    [],
    {},
    Symbol(),
    { numerator: 0.5, denominator: 1 },
  ]) {
    expect(errorOf(() => Real.from(input)).code).toBe("bad-value");
  }
  const one = Real.from(1);
  for (const job of [
    () => Real.parse(1),
    () => Real.parse("1", null),
    () => one.toDecimal(0),
    () => one.approximate(0.5),
    () => one < one.add(1),
  ]) {
    expect(errorOf(job).code).toBe("bad-value");
  }
  expect(errorOf(() => Real.parse("1", { maxdigits: 5 })).code).toBe("unknown-key");
});

test("numbers and errors pass between copies of the package, and numbers through structured clones", async () => {
  vi.resetModules();
  const other = await import("../src/index.js");
  expect(other.Real).not.toBe(Real);
  for (const text of [
    "-7/2",
    "sqrt(11)*cos(pi/7)",
    "root(x^3 - 2 near 1) + sqrt(2)",
    "sqrt(1 + sqrt(2 + sqrt(3)))",
    "cos(22.3deg)",
    "sqrt(1 + sqrt(2))*sin(1e-30deg)/(2 + cos(1.994deg))^3",
  ]) {
    const x = Real.parse(text);
    for (const copy of [structuredClone(x), other.Real.parse(text)]) {
      expect([Real.isReal(copy), x.compare(copy), `${Real.from(copy)}`]).toEqual([true, 0, `${x}`]);
    }
    expect([x instanceof other.Real, structuredClone(x) instanceof Real]).toEqual([true, false]);
  }
  expect(() => other.Real.parse("?")).toThrow(RealError);
});

test("a clone whose field is not what it claims is refused", () => {
  const clone = structuredClone(Real.sqrt(2));
  clone.element.tower.radicands[0] = 4n;
  expect(errorOf(() => Real.from(clone)).problem).toMatch(/damaged/);
});

test("console.log shows the number", () => {
  const shown = ["-7/2", "sqrt(2)", "10^100/3"].map((text) => inspect(Real.parse(text)));
  expect(shown).toEqual(["Real(-7/2)", "Real(sqrt(2) ≈ 1.41421356237)", "Real(≈ 3.33333333333e+99)"]);
});

test("a sparse clone is checked, and is not trusted to be irrational", () => {
  const cloneOf = (text: string, edit) => {
    const clone = structuredClone(Real.parse(text));
    edit(clone.element);
    return clone;
  };
  // The cosines of 1°, 59° and 61°, with these signs, sum to 0.
  const zero = { order: 180, multiples: [1, 59, 61], numerators: [1n, -1n, -1n] };
  for (const edit of [
    (x) => x.sum.multiples.push(3),
    (x) => x.sum.multiples.fill(x.sum.order),
    (x) => Object.assign(x.sum, { order: 0.5 }),
    (x) => Object.assign(x.sum, { denominator: 0n }),
    (x) => Object.assign(x, { factors: undefined }),
    (x) => x.factors.push(null),
    (x) => Object.assign(x.factors[0], { power: -1 }),
    (x) => Object.assign(x.factors[0].base, zero),
  ]) {
    expect(errorOf(() => Real.from(cloneOf("tan(3.17deg)", edit))).problem).toMatch(/damaged/);
  }
  expect(Real.from(cloneOf("tan(3.17deg)", (x) => Object.assign(x.sum, zero))).sign()).toBe(0);
});
