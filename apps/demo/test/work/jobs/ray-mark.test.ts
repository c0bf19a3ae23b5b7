import { createMaze, reduce, tracePath } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { rayMark } from "../../../src/work/jobs/ray-mark.js";

const box = (ray) =>
  createMaze({
    polygons: [
      {
        points: [
          [0, 0],
          [7, 0],
          [7, 4],
          [0, 4],
        ],
      },
    ],
    ray,
  });

test("each mark is the ray at that bounce, and leads to the next, though frames share directions", () => {
  const maze = box({ start: [0, 0], direction: [1, 1] });
  const marks = Array.from({ length: 9 }, (_, index) => rayMark({ maze, id: 1, bounce: BigInt(index + 1) }));
  expect(marks.map(({ next }) => next)).toEqual([...marks.slice(1).map(({ value }) => value), undefined]);
  const [reduction, path] = [reduce(maze), tracePath(maze)];
  for (const { bounce, value } of marks)
    expect(reduction.rayOf(value).start).toEqual(path.atBounce(bounce).point);
});

test("a ray that starts in the open is marked at its first bounce", () => {
  expect(rayMark({ maze: box({ start: [1, "1/2"], direction: [1, 1] }), id: 2, bounce: 0n }).bounce).toBe(1n);
});
