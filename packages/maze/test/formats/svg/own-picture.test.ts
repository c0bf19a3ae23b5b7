import { expect, test } from "vitest";
import { createMaze, drawMaze, readMaze } from "../../../src/real.js";
import { plain } from "../support.js";

const ROOM = createMaze({
  name: "A <room> & ]]> \u0085",
  polygons: [{ regular: { sides: 6, from: [0, 0], to: ["7/3", 0] }, outside: "wall" }],
  ray: { start: [1, 1], direction: [1, 0] },
  targets: [[1, 2]],
  corners: "reflect",
});
const PICTURE = drawMaze(ROOM);

test.each([
  {},
  { show: "shots", bounces: 1 },
  { show: "light", bounces: 1 },
  { show: "bands", direction: [1, 0] },
])("a picture drawn with %j opens as its maze, exactly", (options) => {
  const { maze, warnings } = readMaze(drawMaze(ROOM, options));
  expect([plain(maze), warnings]).toEqual([plain(ROOM), []]);
});

test("so does a picture of glued segments, which has a path for each pair", () => {
  const maze = createMaze({
    polygons: [{ regular: { sides: 4, from: [0, 0], to: [1, 0] } }],
    glue: [[0, 2]],
  });
  expect(plain(readMaze(drawMaze(maze)).maze)).toEqual(plain(maze));
});

test("it opens with the ray that it shows", () => {
  const { ray } = readMaze(drawMaze(ROOM, { start: [1, "1/2"], direction: [0, 1] })).maze;
  expect(plain(ray)).toEqual({ start: ["1", "1/2"], direction: ["0", "1"] });
});

test("a picture whose segments are too small to see opens too", () => {
  const maze = createMaze({ segments: [{ from: [0, 0], to: [1, 0] }], targets: [["1e9", "1e9"]] });
  expect(plain(readMaze(drawMaze(maze)).maze)).toEqual(plain(maze));
});

test.each([
  ["has no maze file", PICTURE.replace(/<metadata>.*<\/metadata>/s, ""), 6],
  ["has a new line", PICTURE.replace("</svg>", '<path d="M50 50h9" stroke="red"/></svg>'), 7],
  ["has a longer path", PICTURE.replace(/(?<=<path class="segments"[^>]* d=")/, "M50 50h9"), 7],
  ["has a moved target", PICTURE.replace(/(?<=<path class="goal" transform="translate\()\d+/, "50"), 6],
])("a picture that %s is read by its lines, with a warning", (_, picture, count) => {
  const { maze, warnings } = readMaze(picture);
  expect([maze.segments.length, maze.ray, warnings.map(({ code }) => code)]).toEqual([
    count,
    undefined,
    ["picture"],
  ]);
});
