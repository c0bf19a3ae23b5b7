import { describe, expect, it } from "vitest";
import * as lattice from "../../src/index.js";
import * as real from "../../src/real.js";
import { box } from "../mazes.js";

const file = { polygons: [box(7, 4)], ray: { start: [0, 0], direction: [1, 1] } };
const ray = { start: [1, 1], direction: [1, 2] };
const refusal = (code, path) => expect.objectContaining({ code, place: { path } });

describe.each([
  ["the lattice entry", lattice],
  ["the entry for any angle", real],
])("%s", (_, { createMaze, prepare, trace }) => {
  const maze = createMaze(file);
  const prepared = prepare(maze);

  it("honours options beside a ray, and a ray among the options", () => {
    const expected = trace(maze, { ...ray, hits: true });
    expect(expected.hits).toHaveLength(4);
    expect(prepared.trace({ ...ray, hits: true })).toEqual(expected);
    expect(prepared.trace({}, { ...ray, hits: true })).toEqual(expected);
    expect(
      prepared.tracePath({ start: ray.start, hits: true }, { direction: ray.direction }).outcome,
    ).toEqual(expected);
    expect(() => prepared.trace({ ...ray, method: "step", budget: 1 })).toThrow(/budget of 1 /);
  });

  it("prefers the ray's own start, and the options' own settings", () => {
    expect(prepared.trace({ ...ray, hits: true }, { start: [2, 1], hits: false })).toEqual(trace(maze, ray));
  });

  it.each(["directoin", "Direction", "dir", "strat", "hit", "eachtarget"])("refuses the slip %s", (key) => {
    expect(() => prepared.trace({ [key]: [1, 2] })).toThrow(refusal("unknown-key", key));
    expect(() => prepared.tracePath({}, { [key]: [1, 2] })).toThrow(refusal("unknown-key", key));
    expect(() => trace(maze, { [key]: [1, 2] })).toThrow(refusal("unknown-key", key));
  });

  it("lets a ray hold a caller's own keys, and a near miss beside the key itself", () => {
    expect(prepared.trace({ ...ray, id: 7, bits: 3, colour: "red", dir: "north" })).toEqual(trace(maze, ray));
  });

  it.each(["auto", "step"])("counts and reports the work for each target, by %s", (method) => {
    const targets = Array.from({ length: 2000 }, (_, i) => [`${1 + i}/2003`, "1/3"]);
    const watched = createMaze({ ...file, targets });
    const options = { method, eachTarget: true };
    expect(trace(watched, { method, budget: 500 }).bounces).toBeLessThan(20n);
    expect(() => trace(watched, { ...options, budget: 500 })).toThrow(
      expect.objectContaining({ code: "budget" }),
    );
    const reports = [];
    trace(watched, { ...options, onProgress: ({ work }) => reports.push(work) });
    expect(reports.at(-1)).toBeGreaterThan(1700);
  });
});

describe("a prepared maze at any angle", () => {
  const maze = real.createMaze({
    ...file,
    targets: [[3, 2]],
    beam: { from: [1, 1], to: [2, 1], direction: [1, 3] },
  });
  const prepared = real.prepare(maze);

  it("takes a horizon beside the ray", () => {
    expect(prepared.trace({ ...ray, horizon: 1 })).toMatchObject({ fate: "undecided", bounces: 1n });
  });

  it("serves aim, beam and bands as the functions do", () => {
    const aiming = { start: [1, 1], within: 12 };
    expect(prepared.aim(aiming).counts[0]).toBeGreaterThan(5n);
    expect(prepared.aim(aiming)).toEqual(real.aim(maze, aiming));
    expect(prepared.beam()).toEqual(real.beam(maze));
    expect(prepared.bands({ direction: [2, 1] })).toEqual(real.bands(maze, { direction: [2, 1] }));
  });

  it("refuses an option that a new method has no use for", () => {
    expect(() => prepared.bands({ within: 3 })).toThrow(refusal("unknown-key", "within"));
    expect(() => prepared.aim({ within: 3, limits: {} })).toThrow(refusal("unknown-key", "limits"));
  });
});
