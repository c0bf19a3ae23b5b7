import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Lamination, StandardSurface, Triangulation } from "../../src/index.js";
import {
  curvesOf,
  edgeArc,
  expectRefusal,
  HUGE,
  hugeWeights,
  isIdentity,
  laminations,
  productOf,
  smallWeights,
  union,
} from "../support/laminations.js";
import { slowTwist } from "../support/slow-laminations.js";
import { check, range, torus } from "../support/surfaces.js";

const closedPart = (lamination) =>
  union(
    lamination.triangulation,
    lamination.components().filter(({ kind }) => kind === "closed"),
  );

/** The curve round an edge between two punctures crosses every other end at them. */
function roundEdge(surface, edge) {
  const isNear = (vertex) => surface.endpoints(edge).includes(vertex);
  const weights = range(surface.edgeCount).map((e) =>
    e === edge ? 0 : surface.endpoints(e).filter(isNear).length,
  );
  return new Lamination(surface, weights);
}

describe("a Dehn twist", () => {
  test("has the known values on the torus with two punctures", () => {
    const surface = Triangulation.fromTriangles([
      [-6, -3, -1],
      [-5, -4, 5],
      [-2, 3, 4],
      [0, 1, 2],
    ]);
    const a = new Lamination(surface, [1, 1, 0, 1, 0, 1]);
    const b = new Lamination(surface, [1, 0, 1, 0, 0, 0]);
    expect(a.intersection(b)).toBe(1n);
    for (const k of [0n, 1n, 2n, 7n, HUGE]) {
      expect(a.twist(k).apply(b).weights).toEqual([k + 1n, k, 1n, k, 0n, k]);
      expect(a.twist(`${k}`).apply(b).intersection(b)).toBe(k);
    }
  });

  test("turns right at each crossing, about any closed curves", () => {
    const property = ([a, b], power) => {
      expect(closedPart(a).twist(power).apply(b).weights).toEqual(slowTwist(closedPart(a), power, b));
    };
    check([laminations(smallWeights, smallWeights), fc.integer({ min: -4, max: 4 })], property, 120);
  });

  test("to a power is that many single twists, also through a change of the spiral's hand", () => {
    const property = ([a, b], start, sign) => {
      for (const curve of curvesOf(a)) {
        const wound = curve.twist(start).apply(b);
        for (let k = 0, image = wound; k < 14; k++, image = curve.twist(sign).apply(image)) {
          expect(curve.twist(sign * k).apply(wound).weights).toEqual(image.weights);
        }
        const farBack = curve.twist(-BigInt(sign) * HUGE).apply(b);
        expect(curve.twist(BigInt(sign) * HUGE + BigInt(start)).apply(farBack).weights).toEqual(
          wound.weights,
        );
      }
    };
    const pairs = laminations(smallWeights, fc.oneof(smallWeights, hugeWeights));
    check([pairs, fc.integer({ min: -8, max: 8 }), fc.constantFrom(1, -1)], property, 150);
  });

  test("to the power k moves b to meet itself |k| i(a, b)² times", () => {
    const property = ([first, second], k) => {
      const [[a], [b]] = [curvesOf(first), curvesOf(second)];
      fc.pre(a !== undefined && b !== undefined);
      expect(a.twist(k).apply(b).intersection(b)).toBe((k < 0n ? -k : k) * a.intersection(b) ** 2n);
    };
    const weights = fc.oneof(smallWeights, hugeWeights);
    check([laminations(weights, weights), fc.bigInt(-HUGE, HUGE)], property, 30);
  });

  test.each([
    [2, 1, "a_0.b_0", 6],
    [3, 1, "a_0.b_0.c_0.b_1", 10],
    [3, 2, "a_0.b_0", 6],
  ])(
    "about a curve with no puncture on one side, in genus %i with %i, is (%s)^%i",
    (genus, punctures, chain, k) => {
      const surface = new StandardSurface(genus, punctures);
      const product = surface.mappingClass(chain).power(k);
      // Further twists only add copies of the curve that is twisted about.
      const crossing = surface.curve(k === 6 ? "c_0" : "c_1");
      const [before, after] = [2, 3].map((power) => product.power(power).apply(crossing).weights);
      const added = new Lamination(
        surface.triangulation,
        after.map((weight, edge) => weight - before[edge]),
      );
      const [{ lamination: curve, multiplicity }] = added.components();
      expect(curve.toNormalCurve().components()[0].separating).toBe(true);
      expect([multiplicity, curve.intersection(crossing)]).toEqual([2n, 2n]);
      expect(curve.twist().equals(product)).toBe(true);
      expect(curve.twist(-HUGE).apply(crossing).intersection(crossing)).toBe(4n * HUGE);
      for (const edge of range(surface.triangulation.edgeCount)) {
        const arc = edgeArc(surface.triangulation, edge);
        const wound = curve.twist(4).apply(arc);
        expect(wound.weights).toEqual(slowTwist(curve, 4, arc));
        expect(curve.twist(-9).apply(wound).weights).toEqual(slowTwist(curve, -5, arc));
        expect(curve.twist(-HUGE).apply(curve.twist(HUGE).apply(arc)).weights).toEqual(arc.weights);
      }
    },
  );

  test("about a peripheral curve, or about nothing, is the identity", () => {
    expect(isIdentity(new Lamination(torus, [2, 2, 2]).twist(HUGE))).toBe(true);
    expect(isIdentity(new Lamination(torus, [0, 0, 0]).twist())).toBe(true);
  });

  test("refuses arcs, and a power that is no integer", () => {
    expectRefusal(() => new Lamination(torus, [2, 0, 1]).twist(0), "not-a-curve", /holds an arc/);
    for (const power of [1.5, 1e30, "1e30", null]) {
      expectRefusal(() => new Lamination(torus, [1, 0, 1]).twist(power), "bad-value", /power/);
    }
  });
});

describe("a half twist", () => {
  const joining = (surface) =>
    range(surface.edgeCount).filter((e) => new Set(surface.endpoints(e)).size === 2);

  test("fixes its arc, swaps the ends, and has the twist round the arc as its square", () => {
    const property = ([b], pick, k) => {
      const surface = b.triangulation;
      // roundEdge does not hold inside a self-folded triangle. The next test goes there.
      const edge = joining(surface)
        .filter((e) => surface.isFlippable(e))
        .at(pick);
      fc.pre(edge !== undefined);
      const arc = edgeArc(surface, edge);
      const [tail, head] = surface.endpoints(edge).map((vertex) => {
        const ends = range(surface.edgeCount).map(
          (e) => surface.endpoints(e).filter((v) => v === vertex).length,
        );
        return new Lamination(surface, ends);
      });
      expect(arc.halfTwist().apply(arc).weights).toEqual(arc.weights);
      expect(arc.halfTwist().apply(tail).weights).toEqual(head.weights);
      const twice = arc.halfTwist().apply(arc.halfTwist().apply(b));
      expect(twice.weights).toEqual(slowTwist(roundEdge(surface, edge), 1, b));
      expect(arc.halfTwist(k + 1n).apply(b).weights).toEqual(
        arc.halfTwist(k).apply(arc.halfTwist().apply(b)).weights,
      );
    };
    const powers = fc.oneof(fc.bigInt(-4n, 4n), fc.bigInt(-HUGE, HUGE));
    check([laminations(smallWeights), fc.integer({ min: -2, max: 1 }), powers], property, 150);
  });

  test("about the image of an arc, on any triangulation, is the conjugate", () => {
    const property = ([a, b], pick) => {
      const edges = joining(a.triangulation);
      fc.pre(edges.length > 0);
      const arc = edgeArc(a.triangulation, edges[pick % edges.length]);
      const h = closedPart(a).twist();
      expect(
        h
          .apply(arc)
          .halfTwist()
          .equals(productOf(h, arc.halfTwist(), h.inverse())),
      ).toBe(true);
      const edge = range(b.weights.length)
        .filter((e) => b.triangulation.isFlippable(e))
        .at(-1);
      expect(arc.flip(edge).halfTwist().apply(b.flip(edge)).weights).toEqual(
        arc.halfTwist().apply(b).flip(edge).weights,
      );
    };
    check([laminations(smallWeights, smallWeights), fc.nat()], property, 150);
  });

  test("about several arcs is the product, if no two ends meet", () => {
    const surface = new StandardSurface(1, 4);
    const arcs = (...names) =>
      union(
        surface.triangulation,
        names.map((name) => ({ lamination: surface.arc(name), multiplicity: 1n })),
      );
    expect(arcs("s_0", "s_2").halfTwist(3).equals(surface.mappingClass("s_0^3.s_2^3"))).toBe(true);
    expectRefusal(() => arcs("s_0", "s_1").halfTwist(), "not-an-arc", /different punctures/);
    expectRefusal(() => arcs("s_0", "s_0").halfTwist(), "not-an-arc", /different punctures/);
    expectRefusal(() => edgeArc(torus, 0).halfTwist(), "not-an-arc", /different punctures/);
    expectRefusal(() => surface.curve("a_0").halfTwist(), "not-an-arc", /closed curve/);
  });
});
