import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Lamination, MappingClass, StandardSurface } from "../src/index.js";
import { expectRefusal, HUGE, isIdentity, productOf, words } from "./support/laminations.js";
import { check, sphere, torus } from "./support/surfaces.js";

describe("mapping classes", () => {
  test("compose with the other acting first, and have inverses", () => {
    const property = ({ classes: [f, g], named: [x] }) => {
      expect(f.compose(g).apply(x).weights).toEqual(f.apply(g.apply(x)).weights);
      expect(f.inverse().apply(f.apply(x)).weights).toEqual(x.weights);
    };
    check([words], property, 100);
  });

  test("keep intersection numbers", () => {
    const property = ({ classes: [f, g], named: [x, y] }) => {
      expect(f.apply(g.apply(x)).intersection(f.apply(y))).toBe(g.apply(x).intersection(y));
    };
    check([words], property, 100);
  });

  test("take the twist about a curve or arc to the twist about its image", () => {
    const property = ({ classes: [f], named: [x] }) => {
      const about = (lamination) => lamination[x.components()[0].kind === "arc" ? "halfTwist" : "twist"](3);
      expect(about(f.apply(x)).equals(productOf(f, about(x), f.inverse()))).toBe(true);
    };
    check([words], property, 100);
  });
});

describe("relations", () => {
  const holds = (genus, punctures, left, right) => {
    const surface = new StandardSurface(genus, punctures);
    return surface.mappingClass(left).equals(surface.mappingClass(right));
  };

  test("curves that meet once braid, and just the disjoint ones commute", () => {
    const property = ({ surface, classes: [f] }, picks) => {
      fc.pre(surface.genus > 0);
      const [a, b] = picks.map((pick) =>
        f.apply(surface.curve(surface.curveNames[pick % surface.curveNames.length])),
      );
      const [s, t] = [a.twist(), b.twist()];
      expect(productOf(s, t, s).equals(productOf(t, s, t))).toBe(a.intersection(b) === 1n || a.equals(b));
      expect(productOf(s, t).equals(productOf(t, s))).toBe(a.intersection(b) === 0n);
    };
    check([words, fc.tuple(fc.nat(), fc.nat())], property, 100);
  });

  test.each([
    [0, 5, "s_0.s_1.s_0", "s_1.s_0.s_1"],
    [0, 5, "s_0.s_1.s_2.s_3^2.s_2.s_1.s_0", ""],
    [2, 3, "s_0.s_1.s_0", "s_1.s_0.s_1"],
    [1, 2, "(a_0.b_0)^6", "s_1^2"],
    [2, 1, "(a_0.b_0.c_0)^4", "a_1.d_1"],
    [3, 2, "(a_0.b_0.c_0.b_1.c_1)^6", "a_2.d_2"],
    [2, 4, "(a_0.b_0.c_0.b_1)^10", "(s_1.s_2.s_3)^4"],
  ])("in genus %i with %i punctures, %s = %s", (genus, punctures, left, right) => {
    expect(holds(genus, punctures, left, right)).toBe(true);
    expect(holds(genus, punctures, left, `${right}.${genus > 0 ? "a_0" : "s_0"}`)).toBe(false);
  });

  test("the chain relation holds for the images of a chain", () => {
    const property = ({ surface, classes: [f] }) => {
      fc.pre(surface.genus > 1);
      const [a, b, c, ...boundary] = ["a_0", "b_0", "c_0", "a_1", "d_1"].map((n) =>
        f.apply(surface.curve(n)).twist(),
      );
      expect(
        productOf(a, b, c)
          .power(4)
          .equals(productOf(...boundary)),
      ).toBe(true);
    };
    check([words], property, 20);
  });

  test("the lantern relation holds, with four boundary curves that are not peripheral", () => {
    const surface = new StandardSurface(3, 1);
    // The curves a_0, c_0, c_1 and a_2 bound a sphere with four holes. In it a_1 parts the first two from the
    // others. The two words below swap neighbouring holes, and so give the other two curves of the lantern.
    const image = (word, name) => surface.mappingClass(word).apply(surface.curve(name));
    const x = surface.curve("a_1");
    const y = image("b_1.c_0.c_1.b_1", "a_1");
    const z = surface.mappingClass("b_0.a_0.c_0.b_0").apply(y);
    expect([x.intersection(y), y.intersection(z), z.intersection(x)]).toEqual([2n, 2n, 2n]);
    const property = (letters) => {
      const f = surface.mappingClass(letters.join("."));
      const twists = (...curves) => productOf(...curves.map((curve) => f.apply(curve).twist()));
      const boundary = twists(...["a_0", "c_0", "c_1", "a_2"].map((name) => surface.curve(name)));
      expect([twists(x, y, z).equals(boundary), twists(x, z, y).equals(boundary)]).toEqual([true, false]);
    };
    check([fc.array(fc.constantFrom(...surface.curveNames), { maxLength: 12 })], property, 20);
  });
});

test("a class refuses what lies on another triangulation, or is no class", () => {
  const twist = new Lamination(torus, [1, 1, 0]).twist();
  expectRefusal(() => twist.apply(new Lamination(sphere, [1, 1, 0])), "different-surfaces", /different/);
  expectRefusal(() => twist.compose(MappingClass.identity(sphere)), "different-surfaces", /different/);
  expect(MappingClass.identity(torus).equals(MappingClass.identity(sphere))).toBe(false);
  for (const value of [undefined, null, "a_0", new Lamination(torus, [1, 1, 0]), structuredClone(twist)]) {
    expectRefusal(() => twist.compose(value), "bad-value", /Expected a MappingClass/);
    expectRefusal(() => twist.equals(value), "bad-value", /Expected a MappingClass/);
  }
});

test("values from another copy of the package mix with this one's", async () => {
  vi.resetModules();
  const copy = await import("../src/index.js");
  vi.resetModules();
  const theirs = new copy.Lamination(copy.Triangulation.fromTriangles(torus.triangles), [1, 1, 0]);
  const ours = new Lamination(torus, [1, 1, 0]);
  expect(theirs).not.toBeInstanceOf(Lamination);
  expect(ours.twist().apply(theirs).equals(theirs)).toBe(true);
  expect(isIdentity(ours.twist(HUGE).compose(theirs.twist(-HUGE)))).toBe(true);
});
