import fc from "fast-check";
import { expect, test } from "vitest";
import { Lamination, StandardSurface, Triangulation } from "../../src/index.js";
import { edgeArc, HUGE, isIdentity, productOf, words } from "../support/laminations.js";
import { check, range } from "../support/surfaces.js";

test.each([
  [0, 3, "s_0", 2n],
  [0, 3, "s_0.s_1", 3n],
  [0, 4, "s_0.S_2", 2n],
  [0, 4, "s_0", undefined],
  [0, 9, "s_0.s_1.s_2.s_3.s_4.s_5.s_6.s_7", 9n],
  [0, 9, "s_0.s_1.s_2.s_3.s_4.s_5.s_6", 8n],
  [1, 1, "", 1n],
  [1, 1, "a_0.b_0", 6n],
  [1, 1, "a_0.b_0.a_0", 4n],
  [1, 1, "a_0^12", undefined],
  [1, 1, "a_0.B_0", undefined],
  [1, 2, "a_0.b_0.p_1", 4n],
  [1, 2, "a_0.b_0", undefined],
  [2, 1, "a_0.b_0.c_0.b_1", 10n],
  [2, 1, "a_0^2.b_0.c_0.b_1", 8n],
  [3, 1, "a_0.b_0.c_0.b_1.c_1.b_2", 14n],
  [2, 1, `a_0^${HUGE}`, undefined],
])("in genus %i with %i punctures, %j has order %s", (genus, punctures, word, order) => {
  const surface = new StandardSurface(genus, punctures);
  expect(surface.mappingClass(word).order()).toBe(order);
  const name = genus > 0 ? "b_0" : "s_1";
  expect(surface.mappingClass(`${name}^${HUGE + 1n}.${word}.${name}^-${HUGE + 1n}`).order()).toBe(order);
});

test("on the torus with one puncture, equality and order are those of SL(2, Z)", () => {
  const surface = new StandardSurface(1, 1);
  const MATRICES = { a_0: [1, 1, 0, 1], A_0: [1, -1, 0, 1], b_0: [1, 0, -1, 1], B_0: [1, 0, 1, 1] };
  const times = ([a, b, c, d], [e, f, g, h]) => [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
  const matrixOf = (letters) => `${letters.map((letter) => MATRICES[letter]).reduce(times, [1, 0, 0, 1])}`;
  const letters = fc.array(fc.constantFrom("a_0", "b_0", "a_0", "b_0", "A_0", "B_0"), { maxLength: 8 });
  check([letters, letters], (first, second) => {
    const [f, g] = [first, second].map((word) => surface.mappingClass(word.join("")));
    expect(f.equals(g)).toBe(matrixOf(first) === matrixOf(second));
    const order = [1, 2, 3, 4, 6].find((k) => matrixOf(range(k).flatMap(() => first)) === "1,0,0,1");
    expect(f.order()).toBe(order && BigInt(order));
  });
});

test.each([
  [1, 1, "(a_0.b_0)^3"],
  [1, 2, "(a_0.b_0.p_1)^2"],
  [0, 4, "s_0.S_2"],
])("in genus %i with %i punctures, the involution %s is not the identity", (genus, punctures, word) => {
  const involution = new StandardSurface(genus, punctures).mappingClass(word);
  expect([isIdentity(involution), isIdentity(involution.compose(involution))]).toEqual([false, true]);
});

test("classes are equal just if they agree on every edge, but on the torus with one puncture", () => {
  const property = ({ surface: { genus, punctures, triangulation }, classes: [f, g] }) => {
    fc.pre(genus !== 1 || punctures !== 1);
    const edges = range(triangulation.edgeCount).map((edge) => edgeArc(triangulation, edge));
    const [fg, gf] = [f.compose(g), g.compose(f)];
    expect(fg.equals(gf)).toBe(edges.every((arc) => fg.apply(arc).equals(gf.apply(arc))));
  };
  check([words], property, 60);
});

test("on a surface in several parts, the order is the least common multiple", () => {
  const tori = Triangulation.fromTriangles([
    [0, 1, 2],
    [~0, ~1, ~2],
    [3, 4, 5],
    [~3, ~4, ~5],
  ]);
  const [a, b, c, d] = ["110000", "101000", "000110", "000101"].map((w) =>
    new Lamination(tori, [...w]).twist(),
  );
  expect(productOf(a, b, c, d, c).order()).toBe(12n);
  expect(productOf(a, b, c).order()).toBeUndefined();
  // The involutions of the two tori do not cancel.
  expect(productOf(a, b, c, d).power(3).order()).toBe(2n);
  expect(productOf(a, b).power(3).equals(productOf(c, d).power(3))).toBe(false);
});
