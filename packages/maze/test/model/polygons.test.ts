import fc from "fast-check";
import { expect, it } from "vitest";
import { Polygons } from "../../src/model/polygons.js";
import { createMaze, trace } from "../../src/real.js";
import { seeded } from "../mazes.js";

const square = (x, y) => [
  [x, y],
  [x + 1, y],
  [x + 1, y + 1],
  [x, y + 1],
];
const edgesOf = (points) => points.map((from, i) => ({ from, to: points[(i + 1) % points.length] }));
const polygonsOf = (segments) => new Polygons(createMaze({ segments }).segments);

it.each([
  [[1, 1], "lattice"],
  [["sqrt(2)", "sqrt(2)"], "plane"],
])("a loose segment that ends on a polygon does not hide it, along %j in the %s", (direction, kind) => {
  const far = kind === "plane" ? [{ from: [5, 0], to: [7, 1] }] : [];
  const polygons = [{ points: square(0, 1) }, { points: square(1, 0) }];
  for (const tail of [
    { from: [-1, 1], to: [0, 1] },
    { from: [0, 1], to: [-1, 1] },
  ]) {
    const maze = createMaze({ segments: [...far, tail], polygons, corners: "graze" });
    expect(trace(maze, { start: [0, 0], direction })).toMatchObject({ fate: "escaped", bounces: 0n });
  }
});

it("a polygon is found whatever loose segments come before it, or after it", () => {
  const points = square(1, 1);
  const point = fc.oneof(fc.constantFrom(...points), fc.tuple(fc.nat(3), fc.nat(3)));
  fc.assert(
    fc.property(fc.array(point, { maxLength: 5 }), fc.boolean(), (way, comesFirst) => {
      const path = comesFirst ? [...way, points[0]] : [points[0], ...way];
      const loose = edgesOf(path)
        .slice(0, -1)
        .filter(({ from, to }) => `${from}` !== `${to}`);
      const polygons = polygonsOf(
        comesFirst ? [...loose, ...edgesOf(points)] : [...edgesOf(points), ...loose],
      );
      const first = comesFirst ? loose.length : 0;
      for (let i = 0; i < 4; i++) expect(polygons.areJoined(first + i, first + ((i + 1) % 4))).toBe(true);
    }),
    seeded(300),
  );
});

it("two polygons that begin at one point stay apart, and an open chain is none", () => {
  const opposite = square(0, 0).map(([x, y]) => [-x, -y]);
  const polygons = polygonsOf([...edgesOf(square(0, 0)), ...edgesOf(opposite)]);
  expect(
    [
      [3, 0],
      [7, 4],
      [3, 4],
      [7, 0],
    ].map((pair) => polygons.areJoined(...pair)),
  ).toEqual([true, true, false, false]);
  expect(polygonsOf(edgesOf(square(0, 0)).slice(0, 3)).areJoined(0, 1)).toBe(false);
});
