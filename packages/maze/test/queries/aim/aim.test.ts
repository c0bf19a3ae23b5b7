import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as lattices from "../../../src/index.js";
import { toExact } from "../../../src/numbers/exact.js";
import { aim, createMaze, defaultAimBudget, prepare, Real } from "../../../src/real.js";
import { box, seeded } from "../../mazes.js";
import { brief, directions, example, rooms } from "./rooms.js";

const GOOGOL = 10n ** 100n;
const room = createMaze({ polygons: [box(4, 3)], lamp: { start: [1, 1] }, targets: [[2, 2]] });

describe("the shots", () => {
  test("are those found by trying every direction", () => {
    let total = 0;
    const property = fc.property(rooms, fc.constantFrom(undefined, undefined, 0, 2), (maze, bounces) => {
      const prepared = lattices.prepare(maze);
      const tried = directions(maze.lattice, 10)
        .map((direction) => ({ ...prepared.trace({ ...maze.ray, direction }), direction }))
        .filter((ray) => ray.fate === "target" && Number(ray.length) <= 5 && !(ray.bounces > bounces));
      const { shots, counts } = aim(maze, { within: 5, bounces });
      expect(shots.map(brief).sort()).toEqual(tried.map(brief).sort());
      expect(shots.map(({ length }) => Number(length))).toEqual(
        tried.map(({ length }) => Number(length)).sort((a, b) => a - b),
      );
      expect(counts).toEqual(
        maze.targets.map((_, i) => BigInt(tried.filter(({ target }) => target === i).length)),
      );
      total += shots.length;
    });
    fc.assert(property, seeded(120));
    expect(total).toBeGreaterThan(250);
  }, 60_000);

  test.each([
    ["an irrational angle", Real.cos(36), Real.sin(36), 0n],
    ["a 3-4-5 angle, far away", Real.from("3/5"), Real.from("4/5"), 10n ** 40n],
  ])(
    "stay the same when a room is turned by %s",
    (_, cos, sin, offset) => {
      const turn = ([x, y]) =>
        [cos.multiply(x).subtract(sin.multiply(y)), sin.multiply(x).add(cos.multiply(y))].map((value) =>
          toExact(value.add(offset)),
        );
      const facts = ({ counts, shots, shares, wayOut }) => [
        counts,
        shots.map((shot) => brief({ ...shot, direction: "" })).sort(),
        shares,
        wayOut?.infimum,
      ];
      const squareRooms = rooms.filter(({ lattice }) => lattice === "square");
      const property = fc.property(squareRooms, (maze) => {
        const turned = {
          ...maze,
          segments: maze.segments.map((segment) => ({
            ...segment,
            from: turn(segment.from),
            to: turn(segment.to),
          })),
          targets: maze.targets.map(turn),
          ray: { ...maze.ray, start: turn(maze.ray.start) },
        };
        expect(facts(aim(turned, { within: 6 }))).toEqual(facts(aim(maze, { within: 6 })));
      });
      fc.assert(property, seeded(8));
    },
    60_000,
  );

  test("with `first` are the start of the whole list", () => {
    const property = fc.property(rooms, fc.integer({ min: 1, max: 30 }), (maze, first) => {
      const all = aim(maze, { within: 9 }).shots;
      const some = aim(maze, { first, ...(all.length < first && { within: 9 }) });
      expect(some.shots.map(brief)).toEqual(all.slice(0, first).map(brief));
      expect(some.counts.reduce((sum, count) => sum + count, 0n)).toBe(BigInt(some.shots.length));
    });
    fc.assert(property, seeded(20));
  }, 60_000);

  test("miss the dark point of Tokarsky's room within length 60, and find one beside it", () => {
    const { counts } = aim(example("tokarsky.json"), { within: 60, count: true });
    expect(counts[0]).toBe(0n);
    expect(counts[1]).toBeGreaterThan(500n);
  }, 60_000);

  test.each([
    ["triangular", [0, 1]],
    ["square", ["1/2", "sqrt(3)/2"]],
  ])(
    "from a corner of an equilateral triangle back to it are as in Project Euler 202 (%s)",
    (lattice, top) => {
      const triangle = createMaze({
        lattice,
        polygons: [{ points: [[0, 0], [1, 0], top] }],
        targets: [[0, 0]],
      });
      const { shots } = aim(triangle, { start: [0, 0], bounces: 11 });
      expect(shots.filter(({ bounces }) => bounces === 11n)).toHaveLength(2);
    },
  );

  test("among mirrors at unrelated angles are those found by trying every list of mirrors", () => {
    const points = [
      [0, 0],
      [9, 1],
      [7, 8],
      [4, 3],
      [-1, 6],
    ];
    const maze = createMaze({
      polygons: [{ points }],
      segments: [{ from: [5, 2], to: ["6.3", "4.1"] }],
      targets: [[1, 2]],
    });
    const start = [Real.from(7), Real.from(2)];
    const mirrored = ([x, y], { from: [a, b], to: [c, d] }) => {
      const [u, v] = [c.subtract(a), d.subtract(b)].map((value) => Real.from(value));
      const times = x
        .subtract(a)
        .multiply(v)
        .subtract(y.subtract(b).multiply(u))
        .multiply(2)
        .divide(u.multiply(u).add(v.multiply(v)));
      return [x.subtract(times.multiply(v)), y.add(times.multiply(u))];
    };
    const images = (point, depth) => [
      point,
      ...(depth ? maze.segments.flatMap((side) => images(mirrored(point, side), depth - 1)) : []),
    ];
    const distinct = new Map(images([Real.from(1), Real.from(2)], 4).map((point) => [`${point}`, point]));
    const prepared = prepare(maze);
    const tried = [...distinct.values()]
      .map(([x, y]) =>
        prepared.tracePath({ start, direction: [x.subtract(7), y.subtract(2)] }, { horizon: 5 }),
      )
      .filter(({ outcome }) => outcome.fate === "target")
      .map((path) => brief({ ...path.outcome, direction: path.atBounce(0).direction }));
    expect(tried.length).toBeGreaterThan(3);
    expect(aim(maze, { start, bounces: 4 }).shots.map(brief).sort()).toEqual([...new Set(tried)].sort());
  }, 60_000);

  test("end at the nearest target, and include the limit", () => {
    const maze = createMaze({
      targets: [
        [6, 8],
        [3, 4],
      ],
      lamp: { start: [0, 0] },
    });
    expect(aim(maze, { within: 100 }).counts).toEqual([0n, 1n]);
    expect(aim(maze, { within: 5 }).counts).toEqual([0n, 1n]);
    expect(aim(maze, { within: "5 - 10^-400" }).counts).toEqual([0n, 0n]);
  });

  test("of equal length go anticlockwise from the x axis", () => {
    const cell = createMaze({ polygons: [box(2, 2)], targets: [[1, 1]], lamp: { start: [1, 1] } });
    expect(aim(cell, { first: 3 }).shots.map(({ direction }) => `${direction}`)).toEqual([
      "1,0",
      "0,1",
      "-1,0",
    ]);
  });
});

describe("`first` needs no other bound", () => {
  test("when the light runs out", () => {
    const maze = createMaze({
      segments: [{ from: [0, 1], to: [9, 1] }],
      targets: [[2, 0]],
      lamp: { start: [0, 0] },
    });
    expect(aim(maze, { first: 100 }).shots.map(brief)).toEqual(["1,0 0 0 2", "1,1 0 1 2.82842712474619"]);
  });

  test("when all that is left is one periodic ray, which grazes walls on both hands", () => {
    const wall = (from, to) => ({ from, to, left: "wall", right: "wall" });
    const segments = [
      wall([1, 0], [1, 5]),
      wall([2, 0], [2, -5]),
      wall([-1, 0], [-1, 5]),
      wall([-2, 0], [-2, -5]),
    ];
    const mirrors = [-3, 3].map((x) => ({ from: [x, -1], to: [x, 1] }));
    const maze = createMaze({ segments: [...segments, ...mirrors], targets: [[9, 1]], corners: "graze" });
    expect(prepare(maze).trace({ start: [0, 0], direction: [1, 0] }).fate).toBe("periodic");
    expect(aim(maze, { start: [0, 0], first: 1, budget: 10_000 }).shots).toEqual([]);
  });

  test("in a corridor 10^100 long, or from 10^100 away", () => {
    const corridor = createMaze({ polygons: [box(GOOGOL, 2)], targets: [[4, 1]] });
    expect(aim(corridor, { start: [1, 1], first: 4 }).shots.map(({ direction }) => `${direction}`)).toEqual([
      "1,0",
      "3,2",
      "3,-2",
      "3,4",
    ]);
    const open = { ...corridor, segments: createMaze({ polygons: [box(9, 2)] }).segments.slice(0, 3) };
    expect(aim(open, { start: [-GOOGOL, "1/2"], first: 5 }).shots.map(({ bounces }) => bounces)).toEqual([
      0n,
      1n,
    ]);
  });
});

describe("the answer", () => {
  test("is the command's JSON", () => {
    const maze = createMaze({ targets: [[2, 0]], lamp: { start: [0, 0] } });
    expect(JSON.parse(JSON.stringify(aim(maze, { within: 2 })))).toEqual({
      counts: ["1"],
      shots: [{ direction: ["1", "0"], target: 0, bounces: "0", length: "2" }],
      shares: { absorbed: "0", escaped: "1", undecided: "0" },
      wayOut: {
        direction: [expect.any(String), expect.any(String)],
        bounces: "0",
        length: "0",
        infimum: "0",
      },
    });
    expect(aim(maze, { within: 2, count: true })).not.toHaveProperty("shots");
  });

  test("has the digits that are asked for, and rounds what would pass the digit limit", () => {
    const [shot] = JSON.parse(JSON.stringify(aim(room, { first: 1, digits: 25 }))).shots;
    expect([shot.length, shot.direction[0]]).toEqual([Real.sqrt(2).toDecimal(25), `1.${"0".repeat(24)}`]);
    const fine = createMaze({ targets: [[`1/${7n ** 40n}`, `1/${11n ** 35n}`]], lamp: { start: [1, 0] } });
    expect(
      JSON.parse(JSON.stringify(aim(fine, { first: 1, limits: { maxDigits: 45 } }))).shots[0].rounded,
    ).toBe(true);
  });

  test("is the same for a clone of the maze", () => {
    expect(aim(structuredClone(room), { within: 9 })).toEqual(aim(room, { within: 9 }));
  });
});

describe("limits", () => {
  const failure = (code, more = {}) => expect.objectContaining({ name: "MazeError", code, ...more });

  test("the budget stops the search, and progress may cancel it", () => {
    expect(() => aim(room, { within: GOOGOL, budget: 1000 })).toThrow(failure("budget"));
    const cancel = ({ phase, work }) => {
      throw new Error(`${phase} ${work < defaultAimBudget}`);
    };
    expect(() => aim(room, { within: GOOGOL, onProgress: cancel })).toThrow("aiming true");
  });

  test("counting needs no memory for the shots", () => {
    const limits = { maxMemory: 400_000 };
    expect(aim(room, { within: 50, count: true, limits }).counts[0]).toBeGreaterThan(400n);
    expect(() => aim(room, { within: 50, limits })).toThrow(failure("limit"));
  });

  test.each([
    ["within", {}],
    ["within", { within: -1 }],
    ["within", { within: "ten" }],
    ["bounces", { bounces: 1.5 }],
    ["first", { first: 0 }],
    ["digits", { first: 1, digits: 0 }],
    ["count", { first: 1, count: "yes" }],
    ["meetsStart", { first: 1, start: [2, 2], meetsStart: true }],
  ])("a bad %s is refused by name (%#)", (path, options) => {
    expect(() => aim(room, options)).toThrow(expect.objectContaining({ name: "MazeError", place: { path } }));
  });

  test("a maze with no start, or no target to come first, is refused", () => {
    expect(() => aim(createMaze({}), { within: 1 })).toThrow(failure("no-ray"));
    expect(() => aim({ ...room, targets: [] }, { first: 1 })).toThrow(/no target/);
  });
});
