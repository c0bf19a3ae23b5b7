import { describe, expect, it } from "vitest";
import { defaultLimits } from "../../../src/errors/limits.js";
import { checkPlane } from "../../../src/geometry/plane/check.js";
import { placeInMaze } from "../../../src/model/subject.js";
import { mazeOf, TRIANGLE } from "./support.js";

const roots = [7, 11, 13, 17, 19, 23, 29, 31, 37].map((prime) => [`sqrt(${prime})`, 0]);

describe("checkPlane", () => {
  it.each([
    ["no maze", undefined, "bad-value", undefined],
    ["an unknown corner rule", mazeOf([], { corners: "skip" }), "bad-value", undefined],
    ["a point that is text", { ...mazeOf([]), targets: [["1", "2"]] }, "bad-value", "targets[0]"],
    ["an unknown side", mazeOf([[0, 0, 1, 2, "glass"]]), "bad-value", "segments[0]"],
    [
      "a segment of no length",
      mazeOf([
        [0, 0, 1, 2],
        ["sqrt(2)", 0, "2*cos(45deg)", 0],
      ]),
      "zero-length",
      "segments[1]",
    ],
    ["no direction", mazeOf([], { direction: [0, 0] }), "zero-direction", "ray.direction"],
    ["too many segments", mazeOf([...TRIANGLE, [0, 0, 1, 1]]), "limit", undefined],
    ["too large a field", mazeOf([], { targets: roots }), "limit", undefined],
    [
      "too large a field with the ray",
      mazeOf([], { targets: roots.slice(1), start: roots[0] }),
      "limit",
      undefined,
    ],
  ])("refuses %s", (_, maze, code, path) => {
    expect(() => checkPlane(maze, { ...defaultLimits, maxSegments: 3 }, placeInMaze)).toThrow(
      expect.objectContaining({ name: "MazeError", code, place: path && { path } }),
    );
  });
});
