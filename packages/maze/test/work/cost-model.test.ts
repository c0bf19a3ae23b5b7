import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { createMaze, prepare, trace } from "../../src/index.js";
import { box, rooms, seeded } from "../mazes.js";

afterEach(() => vi.restoreAllMocks());

const ray = { start: [0, 0], direction: [1, 1] };

function phasesOf(prepared, aimed, options = {}) {
  const phases = new Set();
  prepared.trace(aimed, { ...options, onProgress: ({ phase }) => phases.add(phase) });
  return [...phases].filter((phase) => phase !== "stepping");
}

const attempt = (call) => {
  try {
    return call();
  } catch (error) {
    return error.code;
  }
};

it.each([
  [20, []],
  [300, []],
  [30_000, ["reducing", "inducing"]],
])("auto does no more than a ray of %d bounces needs", (bounces, phases) => {
  const maze = createMaze({ polygons: [box(bounces + 1, 1)], ray });
  expect(phasesOf(prepare(maze), ray)).toEqual(phases);
  expect(trace(maze).bounces).toBe(BigInt(bounces));
});

it("auto never reads the clock", () => {
  const clocks = [vi.spyOn(performance, "now"), vi.spyOn(Date, "now")];
  const { bounces } = trace(createMaze({ polygons: [box(30_001, 1)], ray }));
  expect([bounces, ...clocks.map((clock) => clock.mock.calls.length)]).toEqual([30_000n, 0, 0]);
});

it("a budget or a memory limit refuses the same rays, whatever was traced before", () => {
  const results = new Set();
  const bounds = fc.oneof(
    fc.record({ budget: fc.noBias(fc.integer({ min: 1, max: 6000 })) }),
    fc.record({ limits: fc.record({ maxMemory: fc.noBias(fc.integer({ min: 20_000, max: 200_000 })) }) }),
  );
  const methods = fc.constantFrom("auto", "induction", "surface");
  fc.assert(
    fc.property(rooms("square", 14), bounds, methods, (maze, { budget, limits }, method) => {
      const used = prepare(maze, { limits });
      attempt(() => used.tracePath({ start: [1, 2] }, { method: "induction" }).atBounce(3));
      const fresh = attempt(() => trace(maze, { budget, limits, method }));
      results.add(fresh.fate ? "answer" : fresh);
      for (let again = 0; again < 2; again++) {
        expect(attempt(() => used.trace(maze.ray, { budget, method }))).toEqual(fresh);
      }
    }),
    seeded(60),
  );
  expect([...results].sort()).toEqual(["answer", "budget", "limit"]);
});

it("corridors that earlier rays found put a reduction off, but never spare a ray its refusal", () => {
  const segments = [3, 5, 7, 9, 11, 13].map((i) => ({ from: [i, i % 4], to: [i + 1, (i % 4) + 1] }));
  const maze = createMaze({ polygons: [box(17, 7)], segments });
  const used = (aimed, limits) => {
    const prepared = prepare(maze, { limits });
    for (let again = 0; again < 5; again++) prepared.trace(aimed, { method: "step" });
    return prepared;
  };
  const all = Array.from({ length: 30 }, (_, i) => ({ start: [1, 1], direction: [211 + 50 * i, 157] }));
  const limits = { maxMemory: 1000 };
  const fresh = all.map((aimed) => attempt(() => prepare(maze, { limits }).trace(aimed)));
  const refused = all.filter((_, i) => fresh[i] === "limit");
  expect(refused.some((aimed) => phasesOf(used(aimed), aimed).length === 0)).toBe(true);
  expect(all.map((aimed) => attempt(() => used(aimed, limits).trace(aimed)))).toEqual(fresh);
});
