import { expect, test } from "vitest";
import { StandardSurface } from "../../src/index.js";
import { expectRefusal, isIdentity, productOf } from "../support/laminations.js";

const surface = new StandardSurface(1, 12);
const a = (power) => surface.curve("a_0").twist(power);
const b = (power) => surface.curve("b_0").twist(power);
const s = (power) => surface.arc("s_11").halfTwist(power);

test.each([
  ["a_0.b_0", [a(), b()]],
  ["a_0b_0s_11", [a(), b(), s()]],
  [" a_0 \n B_0 ", [a(), b(-1)]],
  ["a_0.b_0^2", [a(), b(2)]],
  ["A_0 ^ -3.S_11^+2", [a(3), s(-2)]],
  ["(a_0.b_0)^-2", [b(-1), a(-1), b(-1), a(-1)]],
  ["s_11(a_0(b_0)^2)^2()a_0^0", [s(), a(), b(2), a(), b(2)]],
])("%j is read", (word, factors) => {
  expect(surface.mappingClass(word).equals(productOf(...factors))).toBe(true);
});

test("brackets may nest deeply, and the empty word is the identity", () => {
  expect(surface.mappingClass(`${"(".repeat(20_000)}a_0${")".repeat(20_000)}`).equals(a())).toBe(true);
  expect(isIdentity(surface.mappingClass(""))).toBe(true);
});

test.each([
  ["a_0.c_0", /character 5 .*"c_0" names none/],
  ["a0", /character 1 .*"a0" names none/],
  ["a_0 b", /character 5 .*"b" names none/],
  ["a_0^", /character 4 .*"\^" must stand/],
  ["^2", /character 1 .*"\^" must stand/],
  ["a_0^2^3", /character 6 .*"\^" must stand/],
  ["a_0^1.5", /"\^" must stand/],
  ["a_0^12.5", /character 4 .*"\^" must stand/],
  ["a_0^1e30", /"e30" names none/],
  ["a_0 2", /character 5 .*"2" is out of place/],
  ["a_0*b_0", /"\*" is out of place/],
  ["a_0.(b_0", /character 5 .*is never closed/],
  ["a_0)", /character 4 .*closes no bracket/],
])("%j is refused", (word, message) => {
  expectRefusal(() => surface.mappingClass(word), "bad-word", message);
});

test("a word must be a string", () => {
  expectRefusal(() => surface.mappingClass(["a_0"]), "bad-value", /must be a string/);
});
