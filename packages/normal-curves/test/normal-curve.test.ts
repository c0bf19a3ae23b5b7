import { describe, expect, test, vi } from "vitest";
import { CurveError, NormalCurve, Triangulation } from "../src/index.js";
import { annulus, torus } from "./support/surfaces.js";

describe("bad input", () => {
  const curve = new NormalCurve(torus, [2, 3, 5]);

  test.each([
    [[1, 1, 0, 4], "triangle-inequality", 1, "Triangle 1 has weights 1, 1, 4 on edges 0, 1, 3"],
    [[1, 1, 1, 0], "parity", 0, "Triangle 0 has weights 1, 1, 1 on edges 0, 1, 2"],
  ])("weights %j name the triangle that they break", (weights, code, triangle, start) => {
    const build = () => new NormalCurve(annulus, weights);
    expect(build).toThrow(expect.objectContaining({ name: "CurveError", code, triangle }));
    expect(build).toThrow(start);
  });

  test.each([
    ["a weight for each of 3 edges, not 2", () => new NormalCurve(torus, [1, 1])],
    ["edge 1 is negative", () => new NormalCurve(torus, [0, -2, 0])],
    ["weight of edge 0 must be a bigint or a safe integer", () => new NormalCurve(torus, [2 ** 53, 0, 0])],
    ['not "2"', () => new NormalCurve(torus, ["2", 2, 2])],
    ["Triangulation.fromTriangles", () => new NormalCurve([[0, 1, 2]], [0, 0, 0])],
    ["edge must be at least 0 and below 3, not 3", () => curve.locate({ edge: 3, position: 0 })],
    ["position on edge 0 must be at least 0 and below 2", () => curve.locate({ edge: 0, position: 2 })],
    ["direction must be 1 or -1", () => curve.locate({ edge: 0, position: 0, direction: 0 })],
    ["number of steps must be", () => curve.advance({ edge: 0, position: 0 }, 0.5)],
    ["component must be", () => curve.crossingAt({ component: 1, index: 0 })],
    ["copy must be", () => curve.crossingAt({ component: 0, copy: 1, index: 0 })],
    ["index must be at least 0 and below 10", () => curve.crossingAt({ component: 0, index: 10 })],
    ["an array of { from, steps }", () => curve.totalVisits({ from: { edge: 0, position: 0 }, steps: 1 })],
    ["a value for each of 3 edges", () => curve.weigh([1])],
    ['key "onprogress"', () => new NormalCurve(torus, [2, 3, 5], { onprogress() {} })],
    ["steps must be", () => curve.totalVisits([{ from: { edge: 0, position: 0 }, step: 1 }])],
    ["onProgress must be a function", () => new NormalCurve(torus, [2, 3, 5], { onProgress: true })],
    ["rising must be true or false", () => curve.crossingAt({ component: 0, index: 0, rising: -1 })],
  ])("is refused with: %s", (message, call) => {
    expect(call).toThrow(CurveError);
    expect(call).toThrow(message);
  });
});

test("junk in any argument gives a CurveError", () => {
  const curve = new NormalCurve(torus, [2, 3, 5]);
  const from = { edge: 0, position: 0 };
  const calls = [
    (junk) => Triangulation.fromTriangles(junk),
    (junk) => Triangulation.fromTriangles([[0, 1, junk]]),
    (junk) => new NormalCurve(junk, [2, 3, 5]),
    (junk) => new NormalCurve(torus, junk),
    (junk) => new NormalCurve(torus, [2, 3, 5], { onProgress: junk ?? null }),
    (junk) => curve.advance(from, junk),
    (junk) => curve.weigh([1, 1, 1])(junk, 1),
    (junk) => curve.totalVisits([junk]),
    ...["flip", "locate", "crossingAt", "visits", "totalVisits", "weigh"].map(
      (name) => (junk) => curve[name](junk),
    ),
    ...["flip", "endpoints", "isBoundary", "isFlippable"].map((name) => (junk) => torus[name](junk)),
  ];
  for (const junk of [
    undefined,
    null,
    0.5,
    "abc",
    Symbol(),
    Object.create(null),
    [undefined],
    { length: Symbol() },
  ]) {
    for (const call of calls) expect(() => call(junk)).toThrow(CurveError);
  }
});

test("surfaces and errors pass between copies of the package, and surfaces through structured clones", async () => {
  vi.resetModules();
  const other = await import("../src/index.js");
  expect(other.CurveError).not.toBe(CurveError);
  for (const surface of [torus, structuredClone(torus)]) {
    expect(new other.NormalCurve(surface, [2, 3, 5]).flip(2).components()[0].weights).toEqual([2n, 3n, 1n]);
  }
  expect(() => new other.NormalCurve(torus, [])).toThrow(CurveError);
  expect(new CurveError("parity", "")).not.toBeInstanceOf(class extends CurveError {});
});

test("changing an argument or an answer leaves the curve as it was", () => {
  const weights = [2n, 3n, 5n];
  const curve = new NormalCurve(torus, weights);
  weights[0] = 0n;
  curve.components()[0].weights[1] = 0n;
  expect(curve.components()[0].weights).toEqual([2n, 3n, 5n]);
});

describe("onProgress", () => {
  const [p, q] = [3n ** 3000n, 2n ** 4700n];
  const weights = [p, q, p + q];
  const from = { edge: 0, position: 0 };

  test("hears of the tracing once, however many queries follow", () => {
    const reports = [];
    const curve = new NormalCurve(torus, weights, { onProgress: (work) => reports.push(work) });
    curve.isConnected();
    expect(reports.splice(0).length).toBeGreaterThan(1);
    curve.advance(from, 5);
    curve.locate(from);
    expect(reports).toEqual([]);
  });

  test("may cancel at any report, and the next query is right", { timeout: 60_000 }, () => {
    let reports = 0;
    const expected = new NormalCurve(torus, weights, { onProgress: () => reports++ }).components();
    for (let cancelAt = 1; cancelAt <= reports; cancelAt++) {
      let calls = 0;
      const onProgress = () => {
        if (++calls === cancelAt) throw new Error("cancelled");
      };
      const curve = new NormalCurve(torus, weights, { onProgress });
      expect(() => curve.components()).toThrow("cancelled");
      expect(curve.components()).toEqual(expected);
    }
  });
});

test("a crossing or a place may carry a caller's own keys", () => {
  const curve = new NormalCurve(torus, [2, 3, 5]);
  const place = curve.locate({ edge: 0, position: 1, label: "mine" });
  expect(curve.crossingAt({ ...place, label: "mine" })).toEqual({ edge: 0, position: 1n, direction: 1 });
});
