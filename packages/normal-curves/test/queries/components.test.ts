import { expect, test } from "vitest";
import { NormalCurve } from "../../src/index.js";
import { SlowTracer, sorted } from "../support/slow-tracer.js";
import { annulus, check, hugeCurves, moebius, smallCurves, sum, torus } from "../support/surfaces.js";

test("components are those found crossing by crossing", { timeout: 120_000 }, () => {
  const seen = new Set();
  check(
    [smallCurves],
    (curve) => {
      const expected = new SlowTracer(curve).components();
      expect(sorted(curve.components())).toEqual(sorted(expected));
      expect(curve.isConnected()).toBe(sum(expected.map(({ multiplicity }) => multiplicity)) === 1n);
      for (const { kind, oneSided, separating } of expected) seen.add(`${kind} ${oneSided} ${separating}`);
    },
    700,
  );
  // Arcs and two-sided curves, each separating and not, and one-sided curves.
  expect(seen.size).toBe(5);
});

test("the components of a huge curve are connected, distinct, and add up to it", { timeout: 120_000 }, () => {
  check(
    [hugeCurves],
    (curve) => {
      const components = curve.components();
      const total = curve.weights.map((_, edge) =>
        sum(components.map((c) => c.multiplicity * c.weights[edge])),
      );
      expect(total).toEqual(curve.weights);
      expect(new Set(components.map(({ weights }) => `${weights}`)).size).toBe(components.length);
      for (const component of components) {
        const alone = new NormalCurve(curve.triangulation, component.weights);
        expect(alone.components()).toEqual([{ ...component, multiplicity: 1n }]);
      }
    },
    100,
  );
});

test("a torus curve of slope p/q is gcd(p, q) copies, beside the loops round the vertex", () => {
  // Two passes through the history are needed for coordinates this long.
  const [p, q, copies, loops] = [3n ** 5300n, 2n ** 8300n, 10n ** 40n + 1n, 7n ** 50n];
  const weights = [p, q, p + q].map((weight) => copies * weight + 2n * loops);
  const common = { kind: "closed", oneSided: false };
  const components = new NormalCurve(torus, weights).components();
  expect(components).toHaveLength(2);
  expect(components).toContainEqual({
    ...common,
    weights: [2n, 2n, 2n],
    multiplicity: loops,
    length: 6n,
    separating: true,
  });
  expect(components).toContainEqual({
    ...common,
    weights: [p, q, p + q],
    multiplicity: copies,
    length: 2n * (p + q),
    separating: false,
  });
});

test("an odd band round a Möbius strip is its core and doubles of the core", () => {
  const half = 10n ** 30n;
  expect(sorted(new NormalCurve(moebius, [2n * half + 1n, 0n]).components())).toEqual([
    { weights: [1n, 0n], multiplicity: 1n, length: 1n, kind: "closed", oneSided: true, separating: false },
    { weights: [2n, 0n], multiplicity: half, length: 2n, kind: "closed", oneSided: false, separating: true },
  ]);
});

test("an arc that winds round an annulus is one arc", () => {
  const turns = 10n ** 50n;
  const weights = [turns, turns + 1n, 1n, 1n];
  expect(new NormalCurve(annulus, weights).components()).toEqual([
    { weights, multiplicity: 1n, length: sum(weights), kind: "arc", oneSided: false, separating: false },
  ]);
});

test("the empty curve has no components", () => {
  const empty = new NormalCurve(torus, [0, 0, 0]);
  expect(empty.components()).toEqual([]);
  expect(empty.isConnected()).toBe(false);
});
