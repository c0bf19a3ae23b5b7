import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { point } from "../../src/numbers/exact.js";
import { copiesInSight } from "../../src/view/copies.js";
import { Viewport } from "../../src/view/viewport.js";

const segments = [{ from: [0, 0], to: [9, 1] }];
const size = { width: 400, height: 300 };
const viewOf = (maze, centre, zoom = 4) => new Viewport({ centre, zoom }, size, maze);

test.each([
  [
    "square",
    [
      [3, 1],
      [-1, 4],
    ],
  ],
  [
    "triangular",
    [
      [3, 1],
      [5, 3],
    ],
  ],
  ["square", [[2, 3]]],
])("on the %s lattice, every copy by %j that has an end in sight is found", (lattice, repeat) => {
  const maze = createMaze({ lattice, segments, repeat });
  const viewport = viewOf(maze, point(20, 25));
  const found = copiesInSight(maze, viewport, 5000).map(String);
  const [[a, b], [c, d] = [0, 0]] = repeat;
  const seen = [];
  for (let m = -50; m <= 50; m++) {
    for (let n = -30; n <= 30; n++) {
      const [x, y] = [m * a + n * c, m * b + n * d];
      if (viewport.shows(point(x, y)) || viewport.shows(point(x + 9, y + 1))) seen.push(`${x},${y}`);
    }
  }
  expect(seen.length).toBeGreaterThan(5);
  expect(seen.filter((vector) => !found.includes(vector))).toEqual([]);
});

test("copies are found 10^40 away, and none if there are too many", () => {
  const maze = createMaze({
    segments,
    repeat: [
      [20, 0],
      [0, 20],
    ],
  });
  const far = 10n ** 40n;
  expect(copiesInSight(maze, viewOf(maze, point(far, -far)), 100).map(String)).toContain(`${far},${-far}`);
  expect(copiesInSight(maze, viewOf(maze, point(0, 0), -100), 100)).toBeUndefined();
});
