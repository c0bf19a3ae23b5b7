import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { course } from "../../../src/work/jobs/course.js";
import { example } from "../../mazes.js";

const along = (direction) => createMaze({ ...example("wind-tree"), ray: { start: ["1/7", 0], direction } });

test("a ray that moves by (8, -4) every 4 bounces is followed as far as is asked", () => {
  const revision = { maze: along([3, 2]), id: 1 };
  const { points, bounces } = course({ ...revision, exponent: 60 });
  const [x, y] = [0, 1].map((axis) => points[400][axis].subtract(points[200][axis]));
  expect([bounces, `${x}`, `${y}`]).toEqual([10n ** 60n, `${10n ** 60n}`, `${-(10n ** 60n) / 2n}`]);
  // After n bounces it is about 2.2 n away.
  expect(course({ ...revision, distanceBits: Math.log2(3e20) }).exponent).toBe(21);
});

test("the course of a closed path is one loop, however far the view is zoomed out", () => {
  const { points, bounces } = course({ maze: along([5, 3]), id: 2, distanceBits: 100 });
  expect([bounces, points.length]).toEqual([16n, 17]);
});
