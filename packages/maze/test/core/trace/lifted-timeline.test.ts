import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMaze, prepare, Real, trace, tracePath } from "../../../src/real.js";
import { built, finiteCopy, repeatingMazes, windTree } from "../../glued-mazes.js";
import { LATTICES, seeded } from "../../mazes.js";

const json = (result) => JSON.parse(JSON.stringify(result));
const start = ["1/7", 0];

describe("the wind-tree model", () => {
  it("closes along (5, 3), and drifts along (3, 2)", () => {
    expect(json(trace(windTree, { start, direction: [5, 3] }))).toMatchObject({
      fate: "periodic",
      bounces: "16",
      shift: ["0", "0"],
    });
    const path = tracePath(windTree, { start, direction: [3, 2] });
    expect(json(path.outcome)).toMatchObject({ bounces: "4", point: ["1/7", "0"], shift: ["8", "-4"] });
    const [first, far] = [path.atBounce(1), path.atBounce(4n * 10n ** 30n + 1n)];
    expect(far.point.map((value, axis) => `${value.subtract(first.point[axis]).divide("10^30")}`)).toEqual([
      "8",
      "-4",
    ]);
  });

  it("lets a ray escape down a corridor", () => {
    const path = tracePath(windTree, { start, direction: [1, 0] });
    expect(json(path.outcome)).toMatchObject({
      fate: "escaped",
      bounces: "0",
      point: ["1/7", "0"],
      time: "0",
    });
    expect(json(path.atTime("10^30").point)).toEqual([`${7n * 10n ** 30n + 1n}/7`, "0"]);
  });

  it("finds the bounces after flights through 10^39 cells", () => {
    const bounces = tracePath(windTree, { start, direction: [10n ** 40n, 1] }).bouncesFrom(1);
    const [first, second] = [bounces.next().value, bounces.next().value];
    expect(first.point[0].equals("10^40 + 1")).toBe(true);
    expect([first.segments, second.segments]).toEqual([[3], [1]]);
  });

  it.each([[[3n ** 160n, 2n ** 253n + 1n]], [[1, "sqrt(2)"]]])(
    "runs backwards to its start along %s",
    (direction) => {
      const solver = prepare(windTree);
      const path = solver.tracePath({ start, direction }, { horizon: 0 });
      const bounce = path.atBounce(10n ** 20n);
      const time = bounce.time.add(path.atBounce(10n ** 20n + 1n).time).divide(2);
      const there = path.atTime(time);
      const backwards = { start: there.point, direction: there.direction.map((part) => part.negate()) };
      const back = solver.tracePath(backwards, { horizon: 0 }).atTime(time);
      expect(json(back)).toMatchObject({ point: ["1/7", "0"], bounces: `${10n ** 20n}` });
    },
  );

  it("proves a ray endless", () => {
    const outcome = trace(windTree, { start, direction: [1, "sqrt(2)"], horizon: 1000, prove: true });
    expect(outcome).toMatchObject({ fate: "undecided", bounces: 1000n, endless: true });
  });
});

it("a line of irrational slope escapes among mirrors that are parallel to it", () => {
  const maze = createMaze({
    segments: [{ from: [0, 0], to: ["1/4", "sqrt(2)/4"] }],
    repeat: [
      [1, 0],
      [0, 1],
    ],
  });
  const path = tracePath(maze, { start: ["1/3", 0], direction: [1, "sqrt(2)"] });
  expect(path.outcome).toMatchObject({ fate: "escaped", bounces: 0n });
  expect(path.atTime("10^200").point[0].equals("10^200 + 1/3")).toBe(true);
});

it("a line of irrational slope passes one target of an orchard, and then no other", () => {
  const maze = createMaze({
    targets: [
      [0, 0],
      ["1/2", 0],
    ],
    repeat: [
      [1, 0],
      [0, 1],
    ],
  });
  const outcome = trace(maze, { start: ["-sqrt(2) * 10^9", 0], direction: ["sqrt(2)", 1], eachTarget: true });
  expect(json(outcome)).toMatchObject({
    fate: "escaped",
    passes: [{ bounces: "0", time: "1000000000" }, null],
  });
});

it("a ray from far outside a row of mirrors meets the right copy", () => {
  const maze = createMaze({ segments: [{ from: [0, 0], to: [1, 0] }], repeat: [[2, 0]] });
  const outcome = trace(maze, { start: ["1/2", "10^30"], direction: [2, -1] });
  expect(outcome).toMatchObject({ fate: "escaped", bounces: 1n });
  expect(outcome.point[0].equals(Real.from("2 * 10^30 + 1/2"))).toBe(true);
});

describe.each(LATTICES)("on the %s lattice", { timeout: 120_000 }, (lattice) => {
  const REACH = 20;

  it("a repeating maze does as a large finite copy of it", () => {
    const method = fc.constantFrom("step", "induction", "auto");
    fc.assert(
      fc.property(repeatingMazes(lattice), method, fc.boolean(), (input, method, meetsStart) => {
        const maze = built(input);
        const copy = tracePath(createMaze(finiteCopy(input, REACH)), {
          horizon: 8,
          meetsStart,
          method: "step",
        });
        const isWithin = ({ point }) => point.every((value) => Math.abs(value.toNumber()) < REACH - 10);
        const numbered = (moment) => ({
          ...json(moment),
          segments: [...new Set(moment.segments.map((i) => i % input.segments.length))].sort((a, b) => a - b),
        });
        const path = tracePath(maze, { method, meetsStart });
        const moments = path.bouncesFrom(0);
        for (let bounce = 0n; bounce <= copy.outcome.bounces; bounce++) {
          const expected = copy.atBounce(bounce);
          if (!isWithin(expected)) return;
          const found = moments.next().value;
          expect(found.point.map(String)).toEqual(expected.point.map(String));
          // Within a corner, the order of the bounces follows the segments' numbers, which the copy changes.
          if (expected.segments.length < 2) expect(json(found)).toEqual(numbered(expected));
          expect(json(path.atTime(expected.time))).toEqual(numbered(copy.atTime(expected.time)));
        }
        const { fate, bounces, point, time, turns } = json(copy.outcome);
        if (fate === "undecided" || fate === "escaped" || !isWithin(copy.outcome)) return;
        // A ray may come to a copy of its start before it comes to the start itself.
        if (fate === "periodic") expect(json(path.outcome)).toMatchObject({ fate, shift: ["0", "0"] });
        else
          expect(json(path.outcome)).toMatchObject({ fate, bounces, point, time, ...(turns && { turns }) });
      }),
      seeded(15),
    );
  });

  it("every method agrees, with hits, passes and horizons", () => {
    const options = fc.record({ eachTarget: fc.boolean(), horizon: fc.constantFrom(undefined, 0, 5, 2000) });
    fc.assert(
      fc.property(repeatingMazes(lattice), options, (input, options) => {
        const maze = createMaze({ ...input, glue: [] });
        const [stepped, ...others] = ["step", "induction", "auto"].map((method) =>
          trace(maze, { ...options, method, hits: true }),
        );
        for (const outcome of others) expect(json(outcome)).toEqual(json(stepped));
        expect(stepped.hits.reduce((sum, count) => sum + count, 0n)).toBe(stepped.bounces);
      }),
      seeded(15),
    );
  });
});
