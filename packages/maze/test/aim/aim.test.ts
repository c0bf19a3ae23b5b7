import { readFileSync } from "node:fs";
import { Real } from "@mirror-maze/reals";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aim } from "../../src/aim/index.js";
import { createMaze, parseMaze, prepare, Rational } from "../../src/index.js";
import { toExact } from "../../src/model/exact.js";
import { seeded } from "../mazes.js";
import { brief, directions, rooms } from "./rooms.js";

const lit = (start, maze) => ({
  ...createMaze(maze),
  lamp: { start: createMaze({ targets: [start] }).targets[0] },
});

describe("the shots", () => {
  test("are those found by trying every direction", () => {
    let total = 0;
    const property = fc.property(rooms, fc.constantFrom(undefined, undefined, 0, 2), (maze, bounces) => {
      const prepared = prepare(maze);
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
    expect(total).toBeGreaterThan(1000);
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
      fc.assert(property, seeded(15));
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
    fc.assert(property, seeded(40));
  }, 60_000);

  test("miss the dark point of Tokarsky's room within length 60, and find one beside it", () => {
    const room = parseMaze(readFileSync(new URL("../../../../examples/tokarsky.json", import.meta.url)));
    const { counts } = aim(room, { within: 60, count: true });
    expect(counts[0]).toBe(0n);
    expect(counts[1]).toBeGreaterThan(500n);
  }, 60_000);

  test("from a corner of the equilateral triangle back to it are as in Project Euler 202", () => {
    const points = [
      [0, 0],
      [1, 0],
      [0, 1],
    ];
    const triangle = lit([0, 0], { lattice: "triangular", polygons: [{ points }], targets: [[0, 0]] });
    const top = [new Rational(1, 2), Real.sin(60)];
    const place = (point) => (point[1].numerator === 1n ? top : point);
    const segments = triangle.segments.map((side) => ({
      ...side,
      from: place(side.from),
      to: place(side.to),
    }));
    for (const maze of [triangle, { ...triangle, lattice: "square", segments }]) {
      expect(aim(maze, { bounces: 11 }).shots.filter(({ bounces }) => bounces === 11n)).toHaveLength(2);
    }
  });
});
