import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/index.js";
import { endsOf, errorOf, plain, SEED, utf16le } from "../support.js";

const PUZZLE = "#####\n#>.\\#\n#x./#\n#####\n";

test("diagonals lie as they look, with rows counted downwards", () => {
  const { maze, format, legend } = readMaze(">\\\nx/");
  expect(endsOf(maze)).toEqual(["1/2,-1/2 3/2,1/2", "1/2,3/2 3/2,1/2"]);
  expect(plain(maze)).toMatchObject({
    ray: { start: ["0", "0"], direction: ["1", "0"] },
    targets: [["0", "1"]],
    corners: "graze",
    yDown: true,
  });
  expect([format, ...legend.map(({ character, meaning }) => `${character} ${meaning}`)]).toEqual([
    "grid",
    "> ray",
    "\\ diagonal mirror",
    "x target",
    "/ diagonal mirror",
  ]);
});

test.each([
  ["<", "-1,0"],
  ["^", "0,-1"],
  ["v", "0,1"],
])("%s is the ray along %s", (arrow, direction) => {
  expect(`${parseMaze(`${arrow}..`).ray.direction}`).toBe(direction);
});

test("a border is eight segments, and is not taken for comments", () => {
  expect(parseMaze(PUZZLE).segments).toHaveLength(8 + 2);
});

test("the segments are exactly the faces between blocks and other cells, in the longest runs", () => {
  const grid = fc.array(fc.stringMatching(/^[.#W]{1,6}$/), { minLength: 1, maxLength: 6 });
  const sideOf = (cell, other) => (cell !== "." || other === "W" ? "wall" : "mirror");
  fc.assert(
    fc.property(grid, (rows) => {
      const at = (x, y) => rows[y]?.[x] ?? ".";
      let faces = 0;
      for (let y = -1; y < 6; y++) {
        for (let x = -1; x < 6; x++) {
          faces += [at(x + 1, y), at(x, y + 1)].filter(
            (next) => (next === ".") !== (at(x, y) === "."),
          ).length;
        }
      }
      const seen = new Set();
      for (const { from, to, left, right } of parseMaze(rows.join("\n"), { legend: "W=wall" }).segments) {
        const [x0, y0, x1, y1] = [...from, ...to].map((value) => value.toNumber());
        const [dx, dy, length] = [Math.sign(x1 - x0), Math.sign(y1 - y0), Math.abs(x1 - x0 + y1 - y0)];
        for (let step = -1; step <= length; step++) {
          const [x, y] = [x0 + (step + 0.5) * dx, y0 + (step + 0.5) * dy];
          const [a, b] = [at(x - dy / 2, y + dx / 2), at(x + dy / 2, y - dx / 2)];
          const fits = (a === ".") !== (b === ".") && sideOf(a, b) === left && sideOf(b, a) === right;
          expect(fits).toBe(step >= 0 && step < length);
          if (fits) seen.add(`${x},${y}`);
        }
      }
      expect(seen.size).toBe(faces);
    }),
    SEED,
  );
});

test("a legend changes the usual one, and may name digits, commas and any other character", () => {
  const { maze, legend } = readMaze("1,0\n🟥X/", {
    legend: "1=wall, ,=empty,0=Empty,🟥=target,X=start+target,/=wall",
  });
  expect(plain(maze.targets)).toEqual([
    ["0", "1"],
    ["1", "1"],
  ]);
  expect(plain(maze.lamp)).toEqual({ start: ["1", "1"] });
  expect(maze.segments.flatMap(({ left, right }) => [left, right])).toEqual(Array(10).fill("wall"));
  expect(legend[4]).toEqual({ character: "X", meaning: "start and target" });
});

test.each(["#", "#=glass", "#=wall+start", "#=wall,#=mirror", "##=wall"])(
  "the legend %j is refused",
  (legend) => {
    expect(errorOf(() => parseMaze(PUZZLE, { legend })).place).toEqual({ path: "legend" });
  },
);

test("an unknown character is refused by name and place", () => {
  expect(errorOf(() => parseMaze("\n###\n#.|\n"))).toMatchObject({
    problem: 'the grid has the unknown character "|"',
    cure: { options: ["legend"] },
    place: { path: "row 1, column 2", line: 3, column: 3 },
  });
  expect(errorOf(() => parseMaze("..1..\n.....")).problem).toMatch(/character "1"/);
});

test("line ends, the encoding and empty lines around a grid change nothing", () => {
  for (const source of [
    `\n\n${PUZZLE}\n\n`,
    PUZZLE.replaceAll("\n", "\r"),
    utf16le(PUZZLE.replaceAll("\n", "\r\n")),
  ]) {
    expect(parseMaze(source)).toEqual(parseMaze(PUZZLE));
  }
});

test("an empty line within is a row only where spaces are cells", () => {
  expect(errorOf(() => parseMaze(">.\n\n.x")).place.line).toBe(2);
  expect(`${parseMaze("v\n\n x").targets}`).toBe("1,2");
});

test("of several starts the caller picks one", () => {
  expect(errorOf(() => parseMaze("S.>")).message).toMatch(
    /0 is row 0, column 2, a ray.*1 is row 0, column 0, a lamp/,
  );
  expect(`${parseMaze("S.>", { ray: 1 }).lamp.start}`).toBe("0,0");
});

test("the limit on segments stops the reading", () => {
  expect(errorOf(() => parseMaze("/./././", { limits: { maxSegments: 2 } }))).toMatchObject({
    code: "limit",
    place: { line: 1, column: 5 },
  });
});
