import { createMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { withSideSwitched } from "../../src/editor/edits.js";
import { areEquallyLong, joinedGlue, withGlued, withUnglued } from "../../src/editor/gluing.js";
import { partsOf } from "../../src/editor/items.js";
import { gluing } from "../../src/editor/motions.js";
import { point } from "../../src/numbers/exact.js";
import { lattices } from "../../src/view/lattices.js";

const segments = [0, 1, 2, 3, 4].map((x) => ({ from: [x, 0], to: [x, 1], ...(x === 2 && { left: "wall" }) }));
const maze = createMaze({
  segments,
  glue: [
    [0, 3],
    [4, 1],
  ],
});
const items = (...indices) => indices.map((index) => ({ kind: "segment", index }));

test("pairs follow their segments' new numbers, and go when either segment does", () => {
  expect(partsOf(maze, items(2), false).glue).toEqual([
    [0, 2],
    [3, 1],
  ]);
  expect(partsOf(maze, items(0), false).glue).toEqual([[3, 0]]);
  expect(partsOf(maze, items(0, 1)).glue).toBeUndefined();
  expect(joinedGlue(maze, partsOf(maze, items(1, 4)))).toEqual([...maze.glue, [6, 5]]);
});

test("gluing takes a segment from its old pair and drops its wall, so the maze keeps the rules", () => {
  const glued = withGlued(maze, [2, 3]);
  expect(createMaze(withSideSwitched(glued, new Set([2]), "left")).glue).toEqual([
    [4, 1],
    [2, 3],
  ]);
  expect(withUnglued(glued, new Set([1, 2])).glue).toBeUndefined();
});

test.each([
  // A quarter turn, and a turn by 60°.
  ["square", [3, 4], [-4, 3], "9,20"],
  ["triangular", [2, 1], [-1, 3], "9,21"],
])("on the %s lattice, the gluing turns one segment on to the other", (lattice, along, turned, image) => {
  const one = { from: point(0, 0), to: point(...along) };
  const other = { from: point(10 + turned[0], 20 + turned[1]), to: point(10, 20) };
  expect(areEquallyLong(one, other, lattices[lattice])).toBe(true);
  const motion = gluing(one, other, lattice);
  expect([one.from, one.to, point(0, 1)].map((at) => `${motion.point(at)}`)).toEqual([
    `${other.to}`,
    `${other.from}`,
    image,
  ]);
});
