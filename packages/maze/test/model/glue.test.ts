import { describe, expect, it } from "vitest";
import * as lattice from "../../src/index.js";
import { createMaze, parseMaze, snap, stringifyMaze, trace } from "../../src/real.js";
import { ring, torus, windTree } from "../glued-mazes.js";

const segments = ring([
  [0, 0],
  [2, 0],
  [2, 1],
  [0, 1],
]);
const sided = (sides) => [{ ...segments[0], ...sides }, ...segments.slice(1)];
const json = (result) => JSON.parse(JSON.stringify(result));

describe("a glued or repeating maze", () => {
  it.each([
    [{ glue: [[0, 1]] }, /differ in length/, "glue[0]"],
    [
      {
        glue: [
          [0, 2],
          [2, 0],
        ],
      },
      /segment 2 is in two pairs/,
      "glue[1][0]",
    ],
    [{ glue: [[1, 1]] }, /glued to itself/, "glue[0]"],
    [{ glue: [[0, 4]] }, /no segment 4/, "glue[0][1]"],
    [{ glue: [[0, 1.5]] }, /is whole/, "glue[0][1]"],
    [{ glue: [0, 2] }, /two numbers/, "glue[0]"],
    [{ glue: [[0, 2]], segments: sided({ left: "mirror" }) }, /give it no side/, "glue[0][0]"],
    [{ glue: [[0, 2]], segments: sided({ left: "wall", right: "wall" }) }, /give it no side/, "glue[0][0]"],
    [
      { glue: [[0, 2]], segments: [...segments, { from: [1, 0], to: [3, 0] }] },
      /segment 4 overlaps it/,
      "glue",
    ],
    [{ glue: [[0, 2]], repeat: [[0, 1]] }, /a copy of segment \d overlaps it/, "glue"],
    [{ repeat: [[0, 0]] }, /vector \(0, 0\)/, "repeat[0]"],
    [
      {
        repeat: [
          [1, 2],
          [-2, -4],
        ],
      },
      /parallel/,
      "repeat",
    ],
    [
      {
        repeat: [
          [1, 0],
          [0, 1],
          [1, 1],
        ],
      },
      /one vector or two/,
      "repeat",
    ],
    [{ repeat: [[0.000001, 0]] }, /copies of segment 0/, "repeat"],
  ])("refuses %j", (parts, message, path) => {
    const input = { segments, ...parts };
    for (const read of [() => createMaze(input), () => parseMaze(JSON.stringify(input))]) {
      expect(read).toThrow(message);
      expect(read).toThrow(expect.objectContaining({ place: expect.objectContaining({ path }) }));
    }
  });

  it("has its vectors snapped too", () => {
    const maze = createMaze({
      segments,
      repeat: [
        [4.01, 0],
        [0.02, 2.99],
      ],
    });
    expect(json(snap(maze, 1).repeat)).toEqual([
      ["4", "0"],
      ["0", "3"],
    ]);
  });

  it("is checked when it was changed by hand", () => {
    expect(() => trace({ ...torus, glue: [[0, 9]] }, { start: [0, 0], direction: [1, 1] })).toThrow(
      /no segment 9/,
    );
  });

  it.each([torus, windTree])("is written as version 3, read back, and cloned", (maze) => {
    expect(JSON.parse(stringifyMaze(maze)).version).toBe(3);
    expect(parseMaze(stringifyMaze(maze))).toEqual(maze);
    const ray = { start: ["1/7", "1/9"], direction: [3, 2] };
    expect(json(trace(structuredClone(maze), ray))).toEqual(json(trace(maze, ray)));
  });

  it.each([torus, windTree])("is refused by the entry for the lattices", (maze) => {
    expect(() => lattice.parseMaze(stringifyMaze(maze))).toThrow(/@mirror-maze\/maze\/real/);
    expect(() => lattice.prepare(maze)).toThrow(/@mirror-maze\/maze\/real/);
  });
});

describe("a grid's legend", () => {
  it("makes a pair of portals that keep a ray's direction, even beside blocks", () => {
    const maze = parseMaze("#####\n>.A#.\n.A..x", { legend: "A=portal" });
    expect(json(trace(maze))).toMatchObject({ fate: "target", bounces: "1", point: ["4", "2"], time: "5" });
  });

  it.each([
    [">.A", /no partner/],
    [">AAA", /third cell/],
  ])("refuses the portals of %s", (grid, message) => {
    expect(() => parseMaze(grid, { legend: "A=portal" })).toThrow(message);
  });

  it("wraps the grid round, either way or both", () => {
    const wrapped = (legend) => parseMaze("x..>\n....\n..#.", { legend });
    expect(json(trace(wrapped("wrap")))).toMatchObject({ fate: "target", bounces: "0", point: ["4", "0"] });
    expect(json(wrapped("#=wall, wrap-x").repeat)).toEqual([["4", "0"]]);
    expect(json(wrapped("wrap-y,#=wall").repeat)).toEqual([["0", "3"]]);
  });
});
