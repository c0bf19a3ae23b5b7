import { expect, test } from "vitest";
import { createMaze, litRegion } from "../../../src/real.js";
import { box } from "../../mazes.js";

function areaOf({ patches }) {
  const twice = ({ outline }) =>
    outline
      .map(([x, y], i) => x.multiply(outline.at(i - 1)[1]).subtract(y.multiply(outline.at(i - 1)[0])))
      .reduce((sum, term) => sum.add(term));
  return patches.reduce((sum, patch) => sum + Math.abs(twice(patch).toNumber()) / 2, 0);
}

test.each([
  [
    "a box far away",
    { polygons: [{ points: box(3, 2).points.map(([x, y]) => [`10^50 + ${x}`, y]) }] },
    ["10^50 + 1", 1],
    1,
  ],
  ["a pentagon", { polygons: [{ regular: { sides: 5, from: [0, 0], to: [3, 0] } }] }, ["sqrt(2)", 1], 1],
  ["a rhombus", { lattice: "triangular", polygons: [box(3, 3)] }, [1, 1], Math.sqrt(3) / 2],
  ["the open", { segments: [{ from: [1, -1], to: [2, 3] }] }, [0, 0], 1],
])("where nothing absorbs, the patches unfold to a disc: in %s", (_, maze, start, cell) => {
  const region = litRegion(createMaze(maze), { start, within: 8 });
  expect(region.complete).toBe(true);
  expect((areaOf(region) * cell) / (64 * Math.PI)).toBeCloseTo(1, 3);
});

test("direct light fills just what the start sees", () => {
  const maze = createMaze({ polygons: [box(4, 4)], segments: [{ from: [2, 0], to: [2, 2] }] });
  expect(areaOf(litRegion(maze, { start: [1, 2], bounces: 0 }))).toBeCloseTo(12, 9);
});

test("`most` keeps the nearest patches, and says so", () => {
  const { patches, complete } = litRegion(createMaze({ polygons: [box(4, 4)] }), { start: [2, 2], most: 30 });
  expect([patches.length, complete, patches[0].bounces]).toEqual([30, false, 0]);
  expect(Math.max(...patches.map(({ bounces }) => bounces))).toBeLessThan(4);
});
