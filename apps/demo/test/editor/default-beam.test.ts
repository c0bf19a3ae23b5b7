import { beam, createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { defaultBeam } from "../../src/editor/default-beam.js";
import { withRay } from "../../src/editor/edits.js";
import { HALF, point } from "../../src/numbers/exact.js";
import { example } from "../mazes.js";

const box = example("box");

test.each([
  ["from a corner", box],
  ["at a shallow angle", withRay(box, { direction: point(20, 1) })],
  ["from a side", withRay(box, { start: point(7, 2), direction: point(-1, 5) })],
  ["in a pentagon", example("pentagon")],
  ["in an octagon", example("octagon")],
])("none of the default beam escapes from a closed room: %s", (_, maze) => {
  const { parts } = beam({ ...maze, beam: defaultBeam(maze, HALF) }, { horizon: 20 });
  expect(parts.filter(({ fate }) => fate === "escaped")).toEqual([]);
});

test("in the open it lies across the ray's start", () => {
  const { from, to } = defaultBeam(createMaze({ ray: { start: [3, 1], direction: [1, 4] } }), HALF);
  expect(`${from} ${to}`).toBe("5/2,1 7/2,1");
});
