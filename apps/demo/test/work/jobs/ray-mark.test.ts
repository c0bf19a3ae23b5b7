import { createMaze, reduce, tracePath } from "@mirror-maze/maze";
import { expect, test } from "vitest";
import { minus } from "../../../src/numbers/exact.js";
import { rayMark } from "../../../src/work/jobs/ray-mark.js";
import { example } from "../../mazes.js";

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
  const marks = Array.from(
    { length: 9 },
    (_, index) => rayMark({ maze, id: 1, bounce: BigInt(index + 1) }).number,
  );
  expect(marks.map(({ next }) => next)).toEqual([...marks.slice(1).map(({ value }) => value), undefined]);
  const [reduction, path] = [reduce(maze), tracePath(maze)];
  for (const { bounce, value } of marks)
    expect(reduction.rayOf(value).start).toEqual(path.atBounce(bounce).point);
});

test("a ray that starts in the open is in a trapezoid at once, and has a number from its first bounce", () => {
  expect(rayMark({ maze: box({ start: [1, "1/2"], direction: [1, 1] }), id: 2, bounce: 0n })).toMatchObject({
    bounce: 0n,
    trapezoid: { from: { segment: 0 }, to: { segment: 2 } },
    number: { bounce: 1n },
  });
});

test.each(["periodic", "hexagonal", "googol", "one-way"])(
  "in %s the trapezoid ends on the segment that is hit next",
  (name) => {
    const maze = example(name);
    const path = tracePath(maze);
    for (let bounce = 0n; bounce < 12n && bounce < path.outcome.bounces; bounce++) {
      const { trapezoid, isOnEdge, number } = rayMark({ maze, id: name, bounce });
      const { from, to } = maze.segments[trapezoid.to.segment];
      const [along, hit] = [minus(to, from), minus(path.atBounce(bounce + 1n).point, from)];
      expect(along[0].multiply(hit[1])).toEqual(along[1].multiply(hit[0]));
      if (number.bounce === bounce && !isOnEdge) expect(trapezoid.piece).toBe(number.piece);
    }
  },
);
