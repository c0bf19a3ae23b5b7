import fc from "fast-check";
import { expect, test } from "vitest";
import { StandardSurface } from "../../src/index.js";
import { expectRefusal, HUGE, isIdentity, productOf, words } from "../support/laminations.js";
import { check, range } from "../support/surfaces.js";

const surface = new StandardSurface(2, 2);
const of = (word) => surface.mappingClass(word);

test("a power applies the class, or its inverse, that many times", () => {
  const property = ({ classes: [f, g], named: [x] }, k, isConjugated) => {
    const h = isConjugated ? productOf(g, f, g.inverse()) : f;
    const step = k < 0 ? h.inverse() : h;
    expect(h.power(k).apply(x).weights).toEqual(
      range(Math.abs(k)).reduce((image) => step.apply(image), x).weights,
    );
  };
  check([words, fc.integer({ min: -8, max: 8 }), fc.boolean()], property, 200);
});

test.each([
  ["a_0^3", `a_0^${3n * HUGE}`],
  ["a_0.C_0.s_1.a_1", `a_0^${HUGE}.c_0^-${HUGE}.s_1^${HUGE}.a_1^${HUGE}`],
  ["b_0.c_0.b_1.a_0.s_0.B_1.C_0.B_0", `b_0.c_0.b_1.a_0^${HUGE}.s_0^${HUGE}.B_1.C_0.B_0`],
  ["b_0.a_0^2.c_0.A_0.B_0", `b_0.a_0^${HUGE}.c_0^${HUGE}.B_0`],
  ["", ""],
])("the power 10^30 of %j costs its digits", (word, expected) => {
  expect(of(word).power(HUGE).equals(of(expected))).toBe(true);
  expect(of(word).power(`-${HUGE}`).equals(of(expected).inverse())).toBe(true);
});

test("a periodic class takes any power", () => {
  const rotation = of("a_0.b_0.c_0.b_1.p_1");
  expect(rotation.order()).toBe(6n);
  expect(rotation.power(HUGE).equals(rotation.power(4))).toBe(true);
  expect(isIdentity(rotation.power(-3n * HUGE))).toBe(true);
});

test("a product that does not fit is refused", () => {
  expectRefusal(() => of("a_0.B_0").power(HUGE), "too-large", /do not commute.* 1000000 powers/);
  expectRefusal(() => of(`(s_0.s_1)^${HUGE}`), "too-large", /do not commute/);
  expectRefusal(() => of("a_0.B_0").power(500_001), "too-large", /do not commute/);
  const longest = of("a_0.B_0").power(500_000);
  expectRefusal(() => longest.compose(of("a_0")), "too-large", /more than 1000000/);
  expectRefusal(() => longest.power(0.5), "bad-value", /power/);
});
