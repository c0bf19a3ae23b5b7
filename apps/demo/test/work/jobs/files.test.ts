import { stringifyMaze } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { withRay, withSegment } from "../../../src/editor/edits.js";
import { encodeLink } from "../../../src/keeping/link.js";
import { point } from "../../../src/numbers/exact.js";
import { isEqual } from "../../../src/state/equal.js";
import { readFile } from "../../../src/work/jobs/files.js";
import { frozenMaze, newMaze } from "../../keeping/frozen-maze.js";

const read = (contents) => readFile({ bytes: new Uint8Array(Buffer.from(contents)), choices: {} });

test.each([
  ["no direction", withRay(newMaze, { direction: point(0, 0) }), "(0, 0)"],
  ["a segment of no length", withSegment(frozenMaze, 0, { to: point(0, 0) }), "zero length"],
  ["a number too long for a file", withRay(frozenMaze, { start: point(10n ** 20_001n, 0) }), "digits"],
])("a file that the page saved with %s opens, to be mended", (_, maze, problem) => {
  const reading = read(stringifyMaze(maze));
  expect(reading.problem).toContain(problem);
  expect(isEqual(reading.maze, maze)).toBe(true);
});

test("a broken file with anything else in it is refused, and not read in part", () => {
  const text = stringifyMaze(withRay(frozenMaze, { direction: point(0, 0) }));
  expect(() => read(text.replace('"name"', '"polygons": [], "name"'))).toThrow("(0, 0)");
  expect(() => read(text.replace("[0, 0]", "[0.10000000000000000001, 0]"))).toThrow("(0, 0)");
});

test("a text file with a link in it opens as that link, and one cut short says so", () => {
  const link = `https://example.org/${encodeLink({ maze: frozenMaze })}`;
  expect(read(`${link}\n`).linked).toEqual({ maze: frozenMaze });
  expect(() => read("https://example.org/#maze")).toThrow("cut short");
});

test("a place with no column is given by its line alone", () => {
  expect(() => read("x1,y1,x2,y2\n0,0,1,1\n2,2,3\n")).toThrow(/\(at line 3\)$/);
});

test("only what looks like a grid brings up the legend", () => {
  expect(() => read([0x89, ...Buffer.from("PNG\r\n\x1a\n\0\0\0\rIHDR")])).toThrow(/PNG image.*SVG/);
  expect(() => read([0xff, 0xd8, 0xff, 0xe0, 0, 16, ...Buffer.from("JFIF")])).toThrow("JPEG image");
  const texts = ["Dear friend,\nhere is my maze", "hello", "#####\n#>.W#\n#####", "WWWW\nW>oW\nWWWW"];
  expect(texts.map((text) => read(text).isUnknownKind)).toEqual([true, true, false, false]);
});
