import fc from "fast-check";
import { expect, test } from "vitest";
import { NormalCurve } from "../../src/index.js";
import { SlowTracer } from "../support/slow-tracer.js";
import { check, hugeCurves, pickCrossing, picks, smallCurves, torus } from "../support/surfaces.js";

const SLOW = { timeout: 120_000 };

test("advance reaches what walking reaches, either way", SLOW, () => {
  check([smallCurves, picks, fc.constantFrom(1, -1)], (curve, pick, sign) => {
    const from = pickCrossing(curve, pick);
    const path = new SlowTracer(curve).walk(from, sign * 150);
    for (let k = 0; k < 150; k++) expect(curve.advance(from, sign * k)).toEqual(path[k]);
  });
});

test("on a huge curve, a far step and then a few more is one longer step", SLOW, () => {
  check([hugeCurves, picks, picks], (curve, pick, far) => {
    const from = pickCrossing(curve, pick);
    const { index, length, rising } = curve.locate(from);
    const k = far % (rising ? length - index : index + 1n);
    const there = curve.advance(from, k);
    expect(curve.advance(there, -k)).toEqual(from);
    const path = new SlowTracer(curve).walk(there, 5);
    for (let i = 0; i < 5; i++) expect(curve.advance(from, k + BigInt(i))).toEqual(path[i]);
  });
});

test("a torus curve acts on an edge as a rotation", () => {
  const [p, q, rounds] = [5n ** 60n, 3n ** 80n, 7n ** 45n];
  const curve = new NormalCurve(torus, [p, q, p + q]);
  // Every second crossing is on edge 2, and moves along it by p.
  expect(curve.advance({ edge: 2, position: 0 }, 2n * rounds)).toEqual({
    edge: 2,
    position: (rounds * p) % (p + q),
    direction: 1,
  });
});

test("each strand is one copy of its component, indexed along its way", SLOW, () => {
  check([smallCurves], (curve) => {
    const slow = new SlowTracer(curve);
    const copies = new Set();
    for (const { path, kind } of slow.strands()) {
      const first = curve.locate(path[0]);
      const { weights, multiplicity, length } = curve.components()[first.component];
      expect(weights).toEqual(slow.counts(path));
      expect(first.copy >= 0n && first.copy < multiplicity).toBe(true);
      expect(copies).not.toContain(`${first.component} ${first.copy}`);
      copies.add(`${first.component} ${first.copy}`);
      if (kind === "arc") expect(first.index).toBe(first.rising ? 0n : length - 1n);
      const places = path.map((crossing) => curve.locate(crossing));
      const indexAt = (i) => (first.index + length + BigInt(first.rising ? i : -i)) % length;
      expect(places).toEqual(path.map((_, i) => ({ ...first, length, index: indexAt(i) })));
      expect(places.map((place) => curve.crossingAt(place))).toEqual(path);
    }
  });
});

test("crossingAt undoes locate on a huge curve", SLOW, () => {
  check([hugeCurves, picks], (curve, pick) => {
    const crossing = pickCrossing(curve, pick);
    expect(curve.crossingAt(curve.locate(crossing))).toEqual(crossing);
  });
});
