import { describe, expect, it } from "vitest";
import { createMaze, drawMaze, parseMaze, tracePath } from "../../../src/real.js";
import { ring } from "../../glued-mazes.js";
import { box } from "../../mazes.js";
import { readPicture } from "../picture.js";

const draw = (maze, options) => readPicture(drawMaze(maze, options));
const torus = createMaze({
  polygons: [box(4, 4)],
  glue: [
    [0, 2],
    [1, 3],
  ],
});
const windTree = createMaze({
  segments: ring(box(2, 2).points.map(([x, y]) => [x + 1, y + 1])),
  repeat: [
    [4, 0],
    [0, 4],
  ],
});

/** Whether a pixel lies on one of some lines that all run along the axes. */
const liesOn = (lines, x, y) =>
  lines.some(
    ([a, b, c, d]) =>
      Math.abs(x - a) +
        Math.abs(x - c) -
        Math.abs(a - c) +
        Math.abs(y - b) +
        Math.abs(y - d) -
        Math.abs(b - d) <
      0.1,
  );

describe("a glued maze", () => {
  it("has a letter for each pair, and arrows that the gluing lays on each other", () => {
    const { overview, legend } = draw(torus);
    expect(overview.words).toEqual(["a", "a", "b", "b"]);
    expect(overview.marks("glue-arrow")).toEqual([
      [320, 612, 0],
      [320, 28, 0],
      [612, 320, -90],
      [28, 320, -90],
    ]);
    expect(legend).toEqual(["glued pair"]);
    expect(parseMaze(drawMaze(torus))).toEqual(torus);
  });

  it("has its path broken where it jumps, alone and in a list", () => {
    const ray = { start: [1, 1], direction: [2, 1] };
    const legs = [
      [1, 1, 4, 2.5],
      [0, 2.5, 3, 4],
      [3, 0, 4, 0.5],
      [0, 0.5, 1, 1],
    ];
    const pixels = legs.map((leg) => leg.map((value, i) => (i % 2 ? 612 - 146 * value : 28 + 146 * value)));
    expect(draw(torus, ray).overview.lines("first-legs")).toEqual(pixels);
    expect(draw(torus, { rays: [ray], legs: 3 }).overview.lines("rays")).toEqual(pixels.slice(0, 3));
  });
});

describe("a maze that repeats", { timeout: 60_000 }, () => {
  it("has a copy under every bounce, and its path ends at the copy of its start", () => {
    const { overview, caption } = draw(windTree, { start: ["2801/7", 0], direction: [3, 2] });
    const [legs, segments] = [overview.lines("first-legs"), overview.lines("segments")];
    expect(legs.map(([, , x, y]) => liesOn(segments, x, y))).toEqual([true, true, true, true, false]);
    const [[x, y], [endX, endY]] = [overview.marks("start")[0], overview.marks("periodic")[0]];
    expect((endX - x) / (endY - y)).toBeCloseTo(2);
    expect(caption).toBe(
      "The ray repeats itself after 4 bounces, in another copy of the maze. The maze repeats for ever.",
    );
  });

  it("shows a long path as its course, with true copies in the close-up of its far end", () => {
    const options = {
      start: ["1/7", 0],
      direction: [3 ** 13, 2 ** 20 + 1],
      horizon: 10n ** 6n,
      legs: 12,
    };
    const { overview, closeUps, caption } = draw(windTree, options);
    const course = overview.lines("course");
    const path = tracePath(windTree, options);
    const [half, whole] = [500_000, 1_000_000].map((bounce) => path.atBounce(bounce).point[0].toNumber());
    expect((course[199][2] - course[0][0]) / (course[399][2] - course[0][0])).toBeCloseTo(half / whole, 2);
    expect(caption).toMatch(/400 evenly spaced bounces.*too many copies/);
    const [legs, segments] = [closeUps[1].lines("last-legs"), closeUps[1].lines("segments")];
    expect(legs.map(([x, y]) => liesOn(segments, x, y))).toEqual(new Array(6).fill(true));
  });
});
