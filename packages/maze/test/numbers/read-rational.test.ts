import { parseFraction } from "@mirror-maze/reals/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultLimits } from "../../src/errors/limits.js";
import { parseRational } from "../../src/formats/index.js";
import { rationals } from "../../src/numbers/number-kind.js";
import { NumberReader } from "../../src/numbers/number-reader.js";
import { Rational } from "../../src/numbers/rational.js";
import { readRational } from "../../src/numbers/read-rational.js";
import { shortNumeral } from "../../src/numbers/short-numeral.js";
import { errorOf, plain, SEED } from "../formats/support.js";

const readPoint = (value, path) => new NumberReader(rationals, defaultLimits).point(value, path);

test.each([
  ["0.1", "1/10"],
  ["9007199254740993", "9007199254740993"],
  ["-2.50E+2", "-250"],
  ["25e-3", "1/40"],
  [".5", "1/2"],
  ["5.", "5"],
  [" +007 ", "7"],
  ["−6 / 4", "-3/2"],
  ["1e−1", "1/10"],
  ["6/-4", "-3/2"],
  ["1.5/1e2", "3/200"],
  ["-0.0e999999999", "0"],
  ["10^20 + 1", "100000000000000000001"],
  ["(1 - 2×3)/2^2", "-5/4"],
])("%j is exactly %s", (text, value) => {
  expect(`${parseRational(text)}`).toBe(value);
});

test("a decimal with an exponent is its digits times a power of ten", () => {
  const parts = [
    fc.bigInt(0n, 10n ** 30n),
    fc.stringMatching(/^\d{0,12}$/),
    fc.integer({ min: -40, max: 40 }),
  ];
  fc.assert(
    fc.property(...parts, (whole, fraction, exponent) => {
      const scale = 10n ** BigInt(40 + exponent);
      const expected = new Rational(-BigInt(whole + fraction) * scale, 10n ** BigInt(40 + fraction.length));
      expect(parseRational(`-${whole}.${fraction}e${exponent}`)).toEqual(expected);
    }),
    SEED,
  );
});

test.each([
  ["1,000", /ambiguous/],
  ["1 000", /separator/],
  ["1.000.000", /separator/],
  ["1 1/2", /separator/],
  ["1/0", /divides by zero/],
  ...["", ".", "-", "1e", "0x10", "1/", "NaN", "Infinity", "5%"].map((text) => [text, /not a number/]),
])("%j is refused with its cause", (text, cause) => {
  expect(errorOf(() => parseRational(text))).toMatchObject({
    code: "bad-number",
    message: expect.stringMatching(cause),
  });
});

test("the digit limit counts a number as written out, and is exact", () => {
  for (const value of ["1e24", "1e-24", "9".repeat(25), `${"0".repeat(30)}1`, 10n ** 25n - 1n]) {
    expect(readRational(value, "n", 25).numerator).toBeGreaterThan(0n);
  }
  const wide = 10n ** 25n;
  for (const value of ["1e25", "1e-25", "1/1e25", "1e999999999", `${wide}`, -wide, new Rational(1n, wide)]) {
    expect(errorOf(() => readRational(value, "n", 25)).message).toMatch(/25 digits.*--max-digits/);
  }
});

test("a number too large for the engine is refused even with the limit lifted", () => {
  expect(errorOf(() => readRational("1e999999999", "n", Infinity)).code).toBe("bad-number");
});

test.each([0.1 + 0.2, 2 ** 53, Number.NaN, Infinity, null, true, [], {}, { numerator: 1n, denominator: 0n }])(
  "the value %o is refused, never rounded",
  (value) => {
    expect(errorOf(() => readRational(value, "n"))).toMatchObject({
      code: "bad-number",
      place: { path: "n" },
    });
  },
);

test("a structured clone of a Rational becomes a Rational in lowest terms", () => {
  expect(readRational(structuredClone(new Rational(7n, 2n)), "n")).toStrictEqual(new Rational(7n, 2n));
  expect(readRational({ numerator: 4, denominator: -6n }, "n")).toStrictEqual(new Rational(-2n, 3n));
});

test("a point is a pair, or has x and y and nothing else", () => {
  expect(plain(readPoint({ x: 1n, y: "1/2" }, "p"))).toEqual(["1", "1/2"]);
  expect(errorOf(() => readPoint([1, 2, 3], "p")).code).toBe("bad-value");
  expect(errorOf(() => readPoint({ x: 1, y: 2, z: 3 }, "p")).message).toMatch(
    /only the keys x and y, not "z"/,
  );
  expect(errorOf(() => readPoint({ x: 1 }, "p")).place.path).toBe("p.y");
});

test("the shortcut for short numerals agrees with the full syntax wherever it answers", () => {
  const texts = fc.oneof(
    fc.stringMatching(/^[-./019]{0,5}$/),
    fc.stringMatching(/^-?9{1,16}([./][1-9]{1,9})?$/),
  );
  let answered = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const value = shortNumeral(`1${text}1`, 1, text.length + 1);
      if (value === undefined) return;
      answered++;
      expect({ ...value }).toEqual(parseFraction(text));
    }),
    { ...SEED, numRuns: 1500 },
  );
  expect(answered).toBeGreaterThan(300);
});

test.each([
  [0.5, "1/2"],
  [-0.1, "-1/10"],
  [1e21, `${10n ** 21n}`],
  [1.23456789012345e-7, `24691357802469/${2n * 10n ** 20n}`],
  [-0, "0"],
])("the double %d is the decimal that it prints as", (value, text) => {
  expect(`${readRational(value, "n")}`).toBe(text);
});

test("a double of more digits is refused by its coordinate, with the ways to take it", () => {
  expect(errorOf(() => readPoint([0, 1 / 3], "start"))).toMatchObject({
    problem: expect.stringMatching(/^start\[1\] is 0.3333333333333333,/),
    cure: { advice: expect.stringMatching(/String\(x\).*Rational.fromDouble/) },
  });
});

test("a tower of powers is refused by the digit limit", () => {
  expect(errorOf(() => parseRational("9^9^9^9"))).toMatchObject({
    code: "limit",
    problem: expect.stringContaining('"9^9^9^9"'),
  });
});
