import { describe, expect, it } from "vitest";
import { createMaze, prepare, Rational, trace, tracePath } from "../../../src/index.js";
import { box, METHODS } from "../../mazes.js";

const refusal = (code, message, path?) =>
  expect.objectContaining({
    name: "MazeError",
    code,
    message: expect.stringMatching(message),
    ...(path && { place: { path } }),
  });
const point = (x, y) => [new Rational(x), new Rational(y)];
const segment = (x1, y1, x2, y2, left = "mirror") => ({
  from: point(x1, y1),
  to: point(x2, y2),
  left,
  right: "mirror",
});
const room = createMaze({ polygons: [box(7, 4)], ray: { start: [0, 0], direction: [1, 1] } });
const endless = createMaze({ polygons: [box(10n ** 300n + 1n, 7n ** 350n)], ray: room.ray });

describe("a maze built by hand", () => {
  it.each([
    [
      "zero-length",
      /segment 1, from \(2, 2\) to \(2, 2\)/,
      "segments[1]",
      [segment(0, 0, 1, 0), segment(2, 2, 2, 2)],
    ],
    ["bad-angle", /\(0, 0\) to \(2, 1\).*45 degrees/, "segments[0]", [segment(0, 0, 2, 1)]],
    [
      "bad-angle",
      /\(-0.25, 1\/3\) to \(2, 1\).*maze\/real/,
      "segments[0]",
      [{ ...segment(0, 0, 2, 1), from: [new Rational(-1, 4), new Rational(1, 3)] }],
    ],
    ["bad-value", /createMaze/, "segments[0]", [{ from: [0, 0], to: [1, 1] }]],
    ["bad-value", /"mirror" or "wall"/, "segments[0]", [segment(0, 0, 1, 0, "glass")]],
  ])("is refused as %s: %s", (code, message, path, segments) => {
    expect(() => trace({ ...room, segments })).toThrow(refusal(code, message, path));
  });
});

it.each([
  ["zero-direction", /\(0, 0\)/, () => trace(room, { direction: [0, 0] })],
  ["bad-number", /ray.start\[0\].* 15 digits/, () => trace(room, { start: [0.1 + 0.2, 1] })],
  ["bad-value", /one of auto/, () => trace(room, { method: "fast" })],
  ["bad-value", /budget/, () => trace(room, { budget: -1 })],
  ["bad-value", /parseMaze/, () => trace("{}")],
  ["unknown-key", /belongs to the maze/, () => trace(room, { corners: "reflect" })],
  ["unknown-key", /no limit "maxDigit"/, () => trace(room, { limits: { maxDigit: 1 } })],
  ["bad-value", /not 50n/, () => trace(room, { limits: { maxDigits: 50n } })],
  ["bad-number", /use compare/, () => trace(room).time < new Rational(100)],
  ["no-ray", /no direction/, () => trace({ ...room, ray: undefined }, { start: [1, 1] })],
  ["bad-value", /0 or more/, () => tracePath(room).atBounce(-1)],
  ["bad-value", /0 or more/, () => tracePath(room).atTime("-1/2")],
  ["after-end", /stops at a corner after 9 bounces, at time 28/, () => tracePath(room).atBounce(10)],
  ["after-end", /time 28.5 never comes/, () => tracePath(room).atTime((28.5).toString())],
])("a bad call is refused as %s: %s", (code, message, call) => {
  expect(call).toThrow(refusal(code, message));
});

it("an escaped ray flies on, and a stopped one can be asked for its last instant", () => {
  const { point } = tracePath(room, { direction: [-1, -2] }).atTime("1e60");
  expect(point.map(String)).toEqual([`${-(10n ** 60n)}`, `${-2n * 10n ** 60n}`]);
  expect(tracePath(room).atTime(28).point).toEqual(trace(room).point);
});

describe("limits", () => {
  const lines = [...Array(10).keys()];
  const grid = { ...room, segments: lines.flatMap((i) => [segment(-1, i, 10, i), segment(i, -1, i, 10)]) };

  it.each(METHODS)("on crossings hold for %s, and are exact", (method) => {
    expect(() => trace(grid, { method, limits: { maxCrossings: 99 } })).toThrow(
      refusal("limit", /99 crossings.*--max-crossings/),
    );
    expect(trace(grid, { method, limits: { maxCrossings: 100 } }).fate).toBe("corner");
  });

  it("on segments, digits and memory name their flags", () => {
    expect(() => prepare(grid, { limits: { maxSegments: 19 } })).toThrow(
      refusal("limit", /20 segments.*--max-segments/),
    );
    const targets = [101, 103, 107].map((prime) => [new Rational(1, prime), new Rational(0)]);
    expect(() => prepare({ ...room, targets }, { limits: { maxDigits: 6 } })).toThrow(
      refusal("limit", /--max-digits/, "targets[2]"),
    );
    expect(trace({ ...room, targets }, { limits: { maxDigits: 7 } }).bounces).toBe(9n);
    expect(() => trace(endless, { limits: { maxMemory: 20_000 } })).toThrow(refusal("limit", /--max-memory/));
  });
});

describe("long work", () => {
  it.each(METHODS)("by %s stops at its budget, and never calls that a fate", (method) => {
    expect(() => trace(endless, { method, budget: 500 })).toThrow(
      refusal("budget", /budget of 500 .* unknown/),
    );
  });

  it("may use its whole budget", () => {
    expect(trace(room, { method: "step", budget: 9 }).bounces).toBe(9n);
  });

  it("reports progress, can be cancelled, and leaves a prepared maze sound", () => {
    const prepared = prepare(endless);
    const phases = new Set();
    const onProgress = ({ phase }) => {
      if (phases.add(phase).has("inducing")) throw new Error("cancelled");
    };
    expect(() => prepared.trace(endless.ray, { method: "induction", onProgress })).toThrow("cancelled");
    expect([...phases]).toEqual(["reducing", "inducing"]);
    expect(prepared.trace(endless.ray)).toEqual(trace(endless));
  });

  it("is shared by rays whose directions are mirror images", () => {
    const prepared = prepare(createMaze({ polygons: [box(7n ** 40n, 5n ** 50n)] }));
    const reports = [
      [3, 5],
      [-3, 5],
      [3, -5],
      [2, 5],
    ].map((direction, i) => {
      let count = 0;
      prepared.trace(
        { start: [`${i + 1}/11`, 1], direction },
        { method: "induction", onProgress: ({ phase }) => phase === "reducing" && count++ },
      );
      return count > 0;
    });
    expect(reports).toEqual([true, false, false, true]);
  });
});
