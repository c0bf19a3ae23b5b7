import { expect, test } from "vitest";
import { Real } from "../../src/index.js";
import { parseFraction } from "../../src/syntax/index.js";
import { errorOf, seeded } from "../support/samples.js";

test.each([
  [" +007 ", "7"],
  [".5", "1/2"],
  ["5.", "5"],
  ["6/-4", "-3/2"],
  ["\u22127 / +2", "-7/2"],
  ["\u20131E\u22121", "-1/10"],
  ["1e3/2", "500"],
  ["1.5/1e2", "3/200"],
  ["-0.0e999999999", "0"],
  ["10^30 + 1", `${10n ** 30n + 1n}`],
  ["3×10^5", "300000"],
  ["3 × 10⁻³", "3/1000"],
  ["-2^2", "-4"],
  ["2^3^2", "512"],
  ["(-2/3)^-3", "-27/8"],
  ["1/2/4 - -1", "9/8"],
  ["1/2^3", "1/8"],
  ["(-1)^(10^1000 + 1) + 0^0", "0"],
])("%j is %s in both entries", (text, value) => {
  const [numerator, denominator = 1n] = value.split("/").map(BigInt);
  expect(parseFraction(text)).toEqual({ numerator, denominator });
  expect(Real.parse(text).toFraction()).toEqual({ numerator, denominator });
});

test.each([
  ["1,000", "syntax", /^"1,000" is ambiguous/],
  ["1 000", "syntax", /separator/],
  ["1 1/2", "syntax", /separator/],
  ["1.000.000", "syntax", /separator/],
  ["", "syntax", /not a number/],
  ["0x10", "syntax", /not a number/],
  ["3x10", "syntax", /not a number/],
  ["1e", "syntax", /not a number/],
  ["--1", "syntax", /not a number/],
  ["constructor", "syntax", /not a number/],
  ["\u001b[2J", "syntax", /^"\\u\{1b\}\[2J"/],
  ["(1 + 2", "syntax", /never closed/],
  ["2(3)", "syntax", /no sign between/],
  ["2**3", "syntax", /for a power/],
  ["30deg", "syntax", /angle where a number belongs/],
  ["(".repeat(10_000), "syntax", /deep/],
  ["1/0", "division-by-zero", /^"1\/0" divides by zero$/],
  ["0^-1", "division-by-zero", /divides by zero/],
  ["2^0.5", "unsupported", /not a whole number/],
  ["9^9^9^9", "limit", /^"9\^9\^9\^9" has more than 100000 digits/],
  ["1e999999999", "limit", /digits/],
  ["10^60000*10^60000", "limit", /digits/],
])("%#: bad text is refused alike in both entries", (text, code, problem) => {
  const error = errorOf(() => parseFraction(text));
  expect(error).toMatchObject({ code, problem: expect.stringMatching(problem) });
  expect(errorOf(() => Real.parse(text)).message).toBe(error.message);
});

test("functions are refused as irrational, whatever their value", () => {
  for (const text of ["sqrt(4)", "1 + cos(0deg)", "root(x - 1 near 1)"]) {
    expect(errorOf(() => parseFraction(text)).code).toBe("irrational");
  }
});

test("the digit limit is exact, and cannot be lifted past what a bigint holds", () => {
  for (const text of ["1e24", "1e-24", "9".repeat(25), "10^24", "2^83", "1e24/1e-24"]) {
    expect(parseFraction(text, { maxDigits: 25 }).numerator).toBeGreaterThan(0n);
  }
  for (const text of ["1e25", "1e-25", "1/1e25", "10^25", "2^84", "5e24 + 5e24"]) {
    expect(errorOf(() => parseFraction(text, { maxDigits: 25 }))).toMatchObject({ limit: "maxDigits" });
  }
  expect(errorOf(() => parseFraction("9^9^9", { maxDigits: Infinity })).problem).toMatch(/bigint can hold/);
});

test("random text gives a number that reads back, or a RealError", () => {
  const random = seeded(6);
  const words = "1 2 7 0.5 1e3 + - * / ^ ( ) ) sqrt( cos( tan( deg) pi root( x near , ²".split(" ");
  let numbers = 0;
  for (let round = 0; round < 4000; round++) {
    const text = Array.from({ length: 1 + random(7) }, () => words[random(words.length)]).join("");
    let x: Real;
    try {
      x = Real.parse(text, { maxDigits: 500 });
    } catch {
      expect(errorOf(() => Real.parse(text, { maxDigits: 500 })).problem).toContain(text);
      continue;
    }
    numbers++;
    expect(x.equals(`${x}`)).toBe(true);
  }
  expect(numbers).toBeGreaterThan(100);
});
