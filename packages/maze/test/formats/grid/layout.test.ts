import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMaze, readMaze } from "../../../src/formats/index.js";
import { endsOf, errorOf, SEED } from "../support.js";

const GRID = "#/.\n..#\n";

test.each(["2 3\n", "3x2\r\n", "2\n3\n", "2\n"])("a grid may begin with its size, %j", (size) => {
  expect(readMaze(size + GRID)).toEqual(readMaze(GRID));
});

test("stray spaces do not spoil a size", () => {
  expect(parseMaze("2 3\n#/. \n..# \n  \n")).toEqual(parseMaze(GRID));
});

test("a size that does not fit is refused, and a third number is warned of", () => {
  expect(errorOf(() => parseMaze(`3 3\n${GRID}`)).problem).toMatch(/"3 by 3".*2 rows of 3 cells/);
  expect(readMaze(`2 3 50\n${GRID}`).warnings).toMatchObject([{ code: "left-out", place: { line: 1 } }]);
});

test("a symbol may mean what another does, and two may be swapped", () => {
  expect(parseMaze("`.R", { legend: "`=\\,R=>" })).toEqual(parseMaze("\\.>"));
  expect(parseMaze("/.\\", { legend: "/=\\,\\=/" })).toEqual(parseMaze("\\./"));
});

test("a matrix of tiles, however it is written, is the grid of their meanings", () => {
  const symbols = { 0: ".", 1: "#", 12: "/", "-1": "\\" };
  const legend = "0=empty,1=mirror,12=/,-1=\\";
  const tile = fc.constantFrom(0, 1, 12, -1);
  const matrix = fc
    .integer({ min: 2, max: 5 })
    .chain((width) =>
      fc.array(fc.array(tile, { minLength: width, maxLength: width }), { minLength: 2, maxLength: 4 }),
    )
    .filter((rows) => new Set(rows.flat()).size > 1);
  fc.assert(
    fc.property(matrix, (rows) => {
      const grid = parseMaze(rows.map((row) => row.map((each) => symbols[each]).join("")).join("\n"));
      const lines = (separator, end = "") => rows.map((row) => row.join(separator) + end).join("\r\n");
      const json = JSON.stringify(rows);
      for (const text of [
        lines(","),
        lines(",", ","),
        lines("\t"),
        lines(" "),
        lines(".0,", ".0"),
        json,
        `maze = ${json}`,
      ])
        expect(parseMaze(text, { legend })).toEqual(grid);
    }),
    { ...SEED, numRuns: 40 },
  );
});

test("tiles with no legend, or with one that lacks a tile, are refused with that cure", () => {
  const text = "1,1,1,1,1\n1,0,7,0,1\n";
  expect(errorOf(() => parseMaze(text)).cure.options).toEqual(["legend"]);
  expect(errorOf(() => parseMaze(text, { legend: "0=empty,1=wall" })).problem).toMatch(/unknown tile "7"/);
});

test("tiles may have exponents, but a spreadsheet's error is no comment", () => {
  const legend = "0=empty,12=/";
  expect(parseMaze("1.2e+01 0.0e+00\n0.0e+00 0.0e+00", { legend })).toEqual(parseMaze("/.\n.."));
  expect(errorOf(() => parseMaze("#N/A,0,0\n0,12,0\n0,0,0", { legend })).message).toMatch(
    /only whole numbers/,
  );
});

test("line art is the longest runs between the centres of its joints", () => {
  expect(endsOf(parseMaze("+--+--+\n|S    |\n+  +--+\n")).sort()).toEqual([
    "0,0 0,2",
    "0,0 6,0",
    "3,2 6,2",
    "6,0 6,2",
  ]);
});

test("line art covers each side of a cell that it draws once, and nothing else", () => {
  const SIZE = 3;
  const range = (count) => Array.from({ length: count }, (_, i) => i);
  const sides = range(SIZE + 1).flatMap((a) =>
    range(SIZE).flatMap((b) => [`${b},${a} across`, `${a},${b} down`]),
  );
  fc.assert(
    fc.property(fc.subarray(sides, { minLength: 1 }), (drawn) => {
      const row = (piece) =>
        range(SIZE + 1)
          .map(piece)
          .join("")
          .trimEnd();
      const text = range(SIZE + 1).flatMap((y) => [
        row((x) => (drawn.includes(`${x},${y} across`) ? "+--" : "+  ")),
        row((x) => (drawn.includes(`${x},${y} down`) ? "|  " : "   ")),
      ]);
      const covered = parseMaze(text.join("\n")).segments.flatMap(({ from, to }) => {
        const [x, y, u, v] = [...from, ...to].map((value, i) => value.toNumber() / (i % 2 ? 2 : 3));
        return range(u - x + v - y).map((i) => (y === v ? `${x + i},${y} across` : `${x},${y + i} down`));
      });
      expect(covered.sort()).toEqual(drawn.toSorted());
    }),
    { ...SEED, numRuns: 60 },
  );
});
