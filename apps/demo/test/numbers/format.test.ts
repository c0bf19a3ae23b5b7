import { parseRational, Rational } from "@mirror-maze/maze";
import { parseNumber } from "@mirror-maze/maze/real";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  counted,
  fieldText,
  pairText,
  percentText,
  shorten,
  shortText,
  waitText,
} from "../../src/numbers/format.js";
import { parseInteger } from "../../src/numbers/parse.js";
import { typedText } from "../../src/numbers/typed.js";

test.each([
  [0n, "0"],
  [-14_409n, "−14,409"],
  [new Rational(-7, 2), "−7/2"],
  [10n ** 40n, "10⁴⁰"],
  [25n * 10n ** 39n, "2.5 × 10⁴⁰"],
  [10n ** 40n + 1n, "1.000… × 10⁴⁰"],
  [10n ** 40n - 1n, "9.999… × 10³⁹"],
  [new Rational(10n ** 30n + 1n, 3n * 10n ** 28n), "33.33…"],
  [new Rational(10n ** 20n, 7n * 10n ** 16n + 1n), "1,428.5…"],
  [new Rational(-1n, 10n ** 30n), "−1 × 10⁻³⁰"],
  [new Rational(8404, 10), "840.4"],
  [parseNumber("-sqrt(2)"), "−1.414…"],
  [parseNumber("1 + sqrt(2)/10^40"), "1.000…"],
  [parseNumber("sqrt(2)/10^400"), "1.414… × 10⁻⁴⁰⁰"],
])("writes %s as %s", (value, text) => {
  expect(shortText(value)).toBe(text);
});

test("a shortened number is exact, or is marked as cut and lies just below the truth", () => {
  const whole = fc.tuple(fc.bigInt(1n, 10n ** 9n), fc.nat(60)).map(([n, zeros]) => n * 10n ** BigInt(zeros));
  const holds = (top, bottom) => {
    const value = new Rational(top, bottom);
    const { text, exponent = 0 } = shorten(value);
    const shown = parseRational(text.replace(/[,…]/g, "")).multiply(parseRational(`1e${exponent}`));
    if (!text.endsWith("…")) return shown.compare(value) === 0;
    return shown.compare(value) < 0 && shown.multiply(new Rational(1001, 1000)).compare(value) > 0;
  };
  fc.assert(fc.property(whole, whole, holds), { seed: 1, numRuns: 500 });
});

test("a number being edited keeps every digit", () => {
  const values = [25n * 10n ** 39n, 10n ** 13n + 1n, 1000n, new Rational(1n, 10n ** 13n)];
  expect(values.map((value) => typedText(value))).toEqual(["25e39", "1e13+1", "1000", "1e-13"]);
});

test("what a field holds reads back as the same number", () => {
  const holds = (head, zeros, tail) => {
    const value = head * 10n ** BigInt(zeros) + tail;
    return parseInteger(typedText(value)) === value;
  };
  fc.assert(fc.property(fc.bigInt(-999n, 999n), fc.nat(40), fc.bigInt(-999n, 999n), holds), { seed: 1 });
});

test("counts and waits agree in number", () => {
  expect([counted(1, "leg"), counted(1000n, "leg")]).toEqual(["1 leg", "1,000 legs"]);
  expect([0n, 61n, 7200n, 31_557_600n * 10n ** 50n].map(waitText)).toEqual([
    "under a second",
    "1 minute",
    "2 hours",
    "10⁵⁰ years",
  ]);
});

test("a decimal is edited as the decimal that it was", () => {
  for (const text of ["840.4000000000001", "-0.0625", "10.5", "1234e-40", "7/2", "1/3", "1/1024"]) {
    expect(typedText(parseNumber(text))).toBe(text);
  }
});

test("any fraction is edited, and printed where no digit is cut, in a form that the fields take", () => {
  const holds = (top, twos, fives, rest) => {
    const value = new Rational(
      top * 10n ** BigInt(rest),
      2n ** BigInt(twos) * 5n ** BigInt(fives) * BigInt(1 + (rest % 3)),
    );
    const texts = [typedText(value), fieldText(value), shortText(value, true)].filter(
      (text) => !text.includes("…"),
    );
    return texts.every((text) => parseNumber(text).compare(value) === 0);
  };
  fc.assert(fc.property(fc.bigInt(-99_999n, 99_999n), fc.nat(40), fc.nat(40), fc.nat(60), holds), {
    seed: 1,
    numRuns: 500,
  });
});

test("the only comma in a pair is the one between its numbers", () => {
  expect(pairText([new Rational(10n ** 20n, 73_506n * 10n ** 12n + 1n), 1060n])).toBe("(1360.4…, 1060)");
});

test("only nothing is 0% and only all is 100%", () => {
  const texts = [
    percentText(0, true),
    percentText(0, false),
    percentText(2 / 3, false),
    percentText(1, false),
  ];
  expect(texts).toEqual(["0%", "under 0.1%", "66.7%", "over 99.9%"]);
});

test.each([
  ["5.5", "2.5", "(5.5, 2.5)"],
  ["1/2", "5/2", "(1/2, 5/2)"],
  ["5.5", "1/3", "(11/2, 1/3)"],
  ["-5.5", "3", "(−5.5, 3)"],
])("the point %s, %s is written in one notation", (x, y, text) => {
  expect(pairText([parseNumber(x), parseNumber(y)])).toBe(text);
});
