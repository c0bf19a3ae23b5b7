import { expect, it } from "vitest";
import { PointMemo } from "../../../src/geometry/lattice/point-memo.js";
import { createMaze, prepare } from "../../../src/index.js";
import { box } from "../../mazes.js";

it("answers for the point asked, among many more than it keeps, and finds a repeated one once", () => {
  let finds = 0;
  const name = ({ x, y, w }) => `${x} ${y} ${w}`;
  const memo = new PointMemo((point) => {
    finds++;
    return name(point);
  });
  const parts = [...Array.from({ length: 30 }, (_, i) => 4 * i - 40), 2 ** 32, 2 ** 33, 2n ** 64n];
  const spots = parts.flatMap((x) => parts.flatMap((y) => [1, 3].map((w) => ({ x, y, w }))));
  expect(spots.map((point) => memo.at(point))).toEqual(spots.map(name));
  finds = 0;
  for (let again = 0; again < 3; again++) memo.at({ x: 1001, y: 2, w: 1 });
  expect(finds).toBe(1);
});

it("rays that end at one corner each get a list of segments of their own", () => {
  const room = prepare(createMaze({ polygons: [box(7, 4)] }));
  const ray = { start: [0, 0], direction: [1, 1] };
  room.trace(ray).segments.pop();
  expect(room.trace(ray).segments).toEqual([2, 3]);
});
