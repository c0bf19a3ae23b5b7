import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prepare } from "../../../src/index.js";
import { aim, createMaze, parseMaze, trace } from "../../../src/real.js";
import { seeded } from "../../mazes.js";
import { rooms, towards } from "./rooms.js";

const wall = (from, to) => ({ from, to, left: "wall", right: "wall" });
const lit = (maze) => createMaze({ ...maze, lamp: { start: [0, 0] } });

test("shares and the way out agree with rays spread evenly round the start", () => {
  const count = 240;
  const property = fc.property(rooms, (maze) => {
    const prepared = prepare(maze);
    const rays = Array.from({ length: count }, (_, i) =>
      prepared.trace({ ...maze.ray, direction: towards(maze.lattice, ((i + 0.37) * 2 * Math.PI) / count) }),
    ).filter(({ length }) => Number(length) <= 6);
    const { shares, wayOut } = aim(maze, { within: 6, count: true });
    const escaped = rays.filter(({ fate }) => fate === "escaped");
    const stopped = rays.filter(({ fate }) => fate === "absorbed" || fate === "corner");
    expect(Math.abs(shares.escaped - escaped.length / count)).toBeLessThan(0.025);
    expect(Math.abs(shares.absorbed - stopped.length / count)).toBeLessThan(0.025);
    expect(Object.values(shares).reduce((sum, share) => sum + Number(share), 0)).toBeCloseTo(1, 13);

    for (const { length } of escaped) expect(Number(length)).toBeGreaterThanOrEqual(Number(wayOut.infimum));
    if (!wayOut) return;
    const { fate, bounces, length } = trace(maze, { direction: wayOut.direction });
    expect([fate, bounces, Number(length)]).toEqual(["escaped", wayOut.bounces, Number(wayOut.length)]);
    expect(Number(length)).toBeLessThanOrEqual(6);
  });
  fc.assert(property, seeded(20));
}, 60_000);

describe("a share", () => {
  const screen = lit({ segments: [wall([1, -9], [1, 9])] });

  test("counts only the light that is absorbed in time", () => {
    // Length 2 reaches 60 degrees to either side.
    expect(aim(screen, { within: 2, digits: 60 }).shares.absorbed).toBe(`0.${"3".repeat(60)}`);
    expect(aim(screen, { within: 1 }).shares.absorbed).toBe("0");
    expect(Number(aim(screen, { bounces: 0 }).shares.absorbed)).toBeCloseTo(Math.atan(9) / Math.PI, 14);
  });

  test("keeps its digits however small it is", () => {
    const speck = lit({ segments: [wall(["10^200", 0], ["10^200", 1])] });
    expect(aim(speck, { bounces: 0 }).shares).toEqual({
      absorbed: "1.59154943091895e-201",
      escaped: "1",
      undecided: "0",
    });
  });

  test("that is a tie rounds up", () => {
    const eighth = lit({ segments: [wall([1, 0], [1, 1])] });
    expect(aim(eighth, { bounces: 0, digits: 2 }).shares).toEqual({
      absorbed: "0.13",
      escaped: "0.88",
      undecided: "0",
    });
  });

  test("is of true angles on the triangular lattice", () => {
    const sixth = lit({ lattice: "triangular", segments: [wall([1, 0], [0, 1])] });
    expect(aim(sixth, { bounces: 0 }).shares.absorbed).toBe("0.166666666666667");
  });
});

test("the way out may be a single ray, or a length that no ray quite has", () => {
  const sides = [wall([-3, -1], [-3, 3]), wall([-3, -1], [4, -1]), wall([4, -1], [4, 0])];
  const screened = lit({
    segments: [...sides, wall([2, 0], [2, 3]), wall([2, 3], [-3, 3])],
    corners: "graze",
  });
  expect(aim(screened, { bounces: 0 })).toMatchObject({ shares: { escaped: "0" }, wayOut: { bounces: 0n } });
  expect(`${aim(screened, { bounces: 0 }).wayOut.direction}`).toBe("1,0");

  const floor = { from: [-3, -3], to: [40, -3] };
  const hood = [
    wall([-3, -3], [-3, 1]),
    wall([-3, 1], [12, 1]),
    wall([12, 1], [12, 0]),
    wall([12, 0], [8, 0.5]),
  ];
  const floored = lit({ segments: [floor, ...hood, wall([40, -3], [40, 0.1])] });
  // The ray that just clears (12, 0) meets the floor at (6, -3).
  const { wayOut } = aim(floored, { bounces: 1 });
  expect(Number(wayOut.infimum)).toBeCloseTo(Math.hypot(6, 3), 12);
  expect(Number(wayOut.length)).toBeGreaterThan(Number(wayOut.infimum));
  expect(aim({ ...floored, corners: "graze" }, { bounces: 1, within: 7 }).wayOut).toMatchObject({
    length: wayOut.infimum,
  });
});

test("a ray that slips out along a wall is found, however far off that is", () => {
  const outline = [0, 0, 48, 0, 48, 2, 44, 2, 44, 4, 0, 4];
  const points = outline.flatMap((x, i) => (i % 2 ? [] : [[x, outline[i + 1]]]));
  const segments = [2, 12].flatMap((x) => [wall([x, 1], [x, 1.5]), wall([x, 3], [x, 2.5])]);
  const maze = createMaze({ polygons: [{ points }], segments, corners: "graze" });
  expect(trace(maze, { start: [1, 2], direction: [1, 0] }).fate).toBe("escaped");
  expect(aim(maze, { start: [1, 2], within: "1/2" }).wayOut).toMatchObject({ bounces: 0n, length: "0" });
});

test("a ray that slips out between touching blocks is found, however far off they are", () => {
  const maze = parseMaze(
    ["#######", "#X....#", "#..x..#", "#x..x.#", "#.x...#", "#..x..#", "#.....#", "######."].join("\n"),
  );
  expect(trace(maze, { direction: [9, 11] }).fate).toBe("escaped");
  expect(aim(maze, { within: 1 }).wayOut).toMatchObject({ bounces: 0n, length: "0" });
});
