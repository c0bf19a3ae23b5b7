import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMaze, prepare, Real, trace, tracePath } from "../../../src/real.js";
import { built, gluedRooms, plainBounces, ring, torus } from "../../glued-mazes.js";
import { LATTICES, METHODS, seeded } from "../../mazes.js";

const json = (result) => JSON.parse(JSON.stringify(result));
const text = (point) => point.map(String);

const octagon = createMaze({
  polygons: [{ regular: { sides: 8, from: [0, 0], to: [1, 0] } }],
  glue: [0, 1, 2, 3].map((side) => [side, side + 4]),
});

describe("known values", () => {
  it.each([
    [1n, 1n],
    [2n, 3n],
    [10n ** 50n + 1n, 10n ** 50n],
  ])("the torus along (%i, %i) has period p + q", (p, q) => {
    const outcome = trace(torus, { start: ["1/3", "1/7"], direction: [p, q], hits: true });
    expect(outcome).toMatchObject({ fate: "periodic", bounces: p + q, hits: [0n, p, q, 0n] });
    expect(`${outcome.time}`).toBe("1");
  });

  it("the octagon closes along (sqrt 2, 1) after 5 passages, as sage-flatsurf finds", () => {
    const outcome = trace(octagon, { start: ["1/2", 0], direction: ["sqrt(2)", 1] });
    expect(outcome).toMatchObject({ fate: "periodic", bounces: 5n });
    expect(outcome.time.equals("3 + 2*sqrt(2)")).toBe(true);
  });

  it("an irrational line on the torus is endless, and is where its slope says", () => {
    const path = tracePath(torus, { start: ["1/3", "1/7"], direction: [1, "sqrt(2)"] });
    expect(path.outcome).toMatchObject({ fate: "undecided", endless: true });
    const height = Real.from("1/7 + sqrt(2) * 10^40");
    const moment = path.atTime("10^40");
    expect(moment.bounces).toBe(10n ** 40n + height.floor());
    expect(moment.point[1].equals(height.subtract(height.floor()))).toBe(true);
  });

  it("a flat corner is passed, and a cone point is not", () => {
    const through = (maze, direction) =>
      trace({ ...maze, corners: "reflect" }, { start: ["1/2", "1/2"], direction });
    expect(through(torus, [1, 1])).toMatchObject({ fate: "periodic", bounces: 2n, turns: 1n });
    expect(through(octagon, [1, -1])).toMatchObject({ fate: "corner", bounces: 0n });
  });

  it("a target on a glued segment is met from its partner too", () => {
    const maze = createMaze({ ...torus, targets: [["1/2", 0]] });
    const ray = { start: ["1/2", "1/2"], direction: [0, 1] };
    expect(trace(maze, ray)).toMatchObject({ fate: "target", target: 0, bounces: 0n });
    expect(json(trace(maze, { ...ray, eachTarget: true })).passes).toEqual([{ bounces: "0", time: "1/2" }]);
  });
});

describe.each(LATTICES)("glued rooms on the %s lattice", { timeout: 120_000 }, (lattice) => {
  it("every method agrees, and so does the geometry for any angle", () => {
    const flags = fc.record({ meetsStart: fc.boolean(), eachTarget: fc.boolean() });
    fc.assert(
      fc.property(gluedRooms(lattice), flags, (input, flags) => {
        const maze = built(input);
        const options = { ...flags, hits: true };
        const [stepped, ...others] = METHODS.map((method) => tracePath(maze, { ...options, method }));
        const last = stepped.outcome.bounces;
        for (const path of others) {
          expect(json(path.outcome)).toEqual(json(stepped.outcome));
          expect(json(path.atBounce(last / 2n))).toEqual(json(stepped.atBounce(last / 2n)));
        }
        // A target off the lattice and outside the room changes only the geometry.
        const plane = createMaze({ ...maze, targets: [...maze.targets, ["sqrt(200)", 20]] });
        for (const method of ["step", "induction"]) {
          const outcome = json(trace(plane, { ...options, method }));
          outcome.passes?.pop();
          expect(outcome).toEqual(json(stepped.outcome));
        }
      }),
      seeded(20),
    );
  });
});

describe("against a plain tracer", { timeout: 120_000 }, () => {
  const expectSameBounces = (input, ray, method, most) => {
    const path = tracePath(built(input), { ...ray, method, horizon: most, hits: true });
    const bounces = plainBounces(input, ray, most);
    const count = Math.min(bounces.length, Number(path.outcome.bounces));
    // The plain tracer goes through a point whose image is a corner.
    if (count < bounces.length) expect(path.outcome.fate).toMatch(/corner|periodic/);
    for (const bounce of new Set([1, count >> 1, count].filter((k) => k > 0 && k <= count))) {
      expect(text(path.atBounce(bounce).point)).toEqual(text(bounces[bounce - 1].point));
    }
    if (count < path.outcome.bounces) return;
    const hits = input.segments.map((_, i) =>
      BigInt(bounces.slice(0, count).filter(({ segment }) => segment === i).length),
    );
    expect(path.outcome.hits).toEqual(hits);
  };

  it("on the lattice", () => {
    fc.assert(
      fc.property(gluedRooms("square", fc.constant("stop")), fc.constantFrom(...METHODS), (input, method) =>
        expectSameBounces({ ...input, targets: [] }, input.ray, method, 30),
      ),
      seeded(20),
    );
  });

  it.each([
    ["a fifth of a turn", ["2 + cos(72deg)", "3 + sin(72deg)"]],
    ["an irrational angle", ["13/5", "19/5"]],
  ])("through a portal that turns by %s", (_, end) => {
    const input = {
      segments: [
        ...ring([
          [0, 0],
          [5, 0],
          [5, 5],
          [0, 5],
        ]),
        { from: [2, 1], to: [1, 1] },
        { from: [2, 3], to: end },
      ],
      glue: [
        [4, 5],
        [1, 3],
      ],
    };
    for (const method of ["step", "induction"])
      expectSameBounces(input, { start: ["1/3", "1/7"], direction: [4, 3] }, method, 40);
  });

  it("a ray that passes a corner does as both its neighbours do", () => {
    let passed = 0;
    fc.assert(
      fc.property(gluedRooms("square", fc.constant("reflect")), (input) => {
        const maze = built({ ...input, targets: [] });
        const path = tracePath(maze, { horizon: 12 });
        const { bounces, turns, fate } = path.outcome;
        fc.pre(fate !== "periodic" && bounces > 0n && path.atBounce(0).segments.length === 0);
        passed += Number(turns < bounces);
        const last = path.atBounce(bounces);
        const [dx, dy] = input.ray.direction;
        for (const hand of [1, -1]) {
          const start = [-dy, dx].map((part, i) =>
            Real.from(part * hand)
              .divide(10n ** 9n)
              .add(input.ray.start[i]),
          );
          const beside = plainBounces(input, { ...input.ray, start }, Number(bounces));
          // The plain tracer stops where mirrors overlap, and within a corner the neighbours differ in their order.
          if (beside.length < bounces || last.segments.length > 1) continue;
          for (const axis of [0, 1])
            expect(beside.at(-1).point[axis].toNumber()).toBeCloseTo(last.point[axis].toNumber(), 5);
        }
      }),
      seeded(60),
    );
    expect(passed).toBeGreaterThan(0);
  });
});

it("a path of 10^20 passages runs backwards to its start", () => {
  const solver = prepare(octagon);
  const there = solver
    .tracePath({ start: ["1/3", "1/7"], direction: [1, "sqrt(3)"] }, { horizon: 0 })
    .atTime("10^20");
  const direction = there.direction.map((part) => part.negate());
  const back = solver.tracePath({ start: there.point, direction }, { horizon: 0 }).atTime("10^20");
  expect(text(back.point)).toEqual(["1/3", "1/7"]);
  expect(back.bounces).toBe(there.bounces);
});
