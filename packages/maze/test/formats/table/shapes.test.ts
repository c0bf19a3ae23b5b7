import { expect, test } from "vitest";
import { createMaze, parseMaze, readMaze } from "../../../src/formats/index.js";
import { errorOf } from "../support.js";

const TRIANGLE = createMaze({
  polygons: [
    {
      points: [
        [0, 0],
        [2.5, 0],
        [0, 2.5],
      ],
    },
  ],
});
const PAIR = createMaze({
  segments: [
    { from: [0, 1], to: [2, 3] },
    { from: [0.5, 0], to: [9, 0] },
  ],
});

test.each([
  "[[0, 0], [2.5, 0], [0, 2.5]]",
  '[{"x": 0, "y": 0}, {"x": "5/2", "y": 0}, {"X": 0, "Y": 2.5}, [0, 0]]',
  "0 0\n2.5 0\n0 5/2",
  "# a room\n0,0\r\n\r\n2.5, 0 # east\r\n0,2.5\r\n0,0\r\n",
  "3\n0 0\n2.5 0\n0 2.5\n",
  "(0, 0),\n(2.5, 0),\n(0, 2.5)",
  'Room 7\n\nname;Y;X\na;0;0\nb;0;"2.5"\nc;2.5;0',
])("%j is one polygon", (text) => {
  expect(readMaze(text)).toEqual({ maze: TRIANGLE, format: "points", sources: [], warnings: [] });
});

test.each([
  "0 1 2 3\n0.5 0 9 0",
  "x1,y1,x2,y2\n0,1,2,3\n1/2,0,9,0",
  "x0\tx1\ty0\ty1\n0\t2\t1\t3\n.5\t9\t0\t0",
  "id,from x,from y,to x,to y\n1,0,1,2,3\n2,0.5,0,9,0",
  "[[0, 1, 2, 3], [0.5, 0, 9, 0]]",
  '[[[0, 1], [2, 3]], {"from": [0.5, 0], "to": [9, 0]}]',
])("%j is segments", (text) => {
  expect(readMaze(text)).toEqual({ maze: PAIR, format: "segments", sources: [], warnings: [] });
});

test.each([
  ["0 0\n1 0 0 1\n0 1", /expected 2 values/, 2],
  ["0 0 0\n1 0 0", /a point has 2 and a segment has 4/, 1],
  ["0;0\n2,5;0\n0;2,5", /ambiguous/, 2],
  ["0 0\n1,000 0\n0 1", /ambiguous/, 2],
  ["0,0\n(2),0\n0,1", /accountant/, 2],
  ["0,0\n1/2/2024,0\n0,1", /a date/, 2],
  ["0 -1, 2 -3\n4 -5, 6 -9\n1 -1, 1 -1", /two numbers/, 1],
  ["x,y\n1,\n2,", /expected 2 values/, 2],
  ["O 0\n1 0\n1 1\n0 1", /"O 0" is not a point/, 1],
  ["4\n0 0\n1 0\n0 1", /count of the 3 rows/, 1],
  ["x y dx dy\n0 0 1 1", /file of rays/, 1],
  ["x1 y1 x2 y2 kind\n0 0 1 1 wall", /names a wall/, 2],
  ["0 0 1 1\n\n2 2 2 2", /zero length/, 3],
])("%j is refused with its cause and line", (text, cause, line) => {
  expect(errorOf(() => parseMaze(text))).toMatchObject({
    message: expect.stringMatching(cause),
    place: { line },
  });
});

test("an error in a JSON list is placed at its item", () => {
  expect(errorOf(() => parseMaze("[[0, 0],\n [1, 0, 2]]")).place).toEqual({
    path: "[1]",
    line: 2,
    column: 2,
  });
});

test("a header with no rows is no maze", () => {
  expect(errorOf(() => parseMaze("x1,y1,x2,y2\n")).problem).toMatch(/no rows/);
});

test("the limits hold", () => {
  expect(errorOf(() => parseMaze("0 0 1 1\n".repeat(9), { limits: { maxSegments: 3 } })).code).toBe("limit");
  expect(errorOf(() => parseMaze("0 0 9^9^9^9 1")).code).toBe("limit");
});
