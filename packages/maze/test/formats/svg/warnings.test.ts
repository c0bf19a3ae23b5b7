import { expect, test } from "vitest";
import { readMaze } from "../../../src/formats/real.js";
import { endsOf, errorOf } from "../support.js";
import { LINE, read, svg, warningsOf } from "./support.js";

const PAGE = '<rect width="100%" height="100%" fill="white" stroke="none"/>';
/** In the form that Matplotlib writes: a page, what is plotted, a side of the frame, and a label. */
const plot = (label) => `<clipPath id="c"><rect width="200" height="100"/></clipPath>
  <g id="figure_1"><g id="patch_1">${PAGE}</g><g id="axes_1">
    <g id="line2d_9"><path d="M1 2H5" clip-path="url(#c)"/></g>
    <g id="patch_3"><path d="M0 0V9"/></g><g id="text_1">${label}</g></g></g>`;

test("a page counts as mirrors, with a warning whose cure leaves it out", () => {
  const { maze, warnings } = readMaze(svg(PAGE + LINE));
  expect(maze.segments).toHaveLength(5);
  expect(warnings).toMatchObject([{ code: "page", place: { line: 2 }, cure: { options: ["ignore"] } }]);
  const cured = readMaze(svg(PAGE + LINE), warnings[0].cure.values);
  expect([endsOf(cured.maze), cured.warnings]).toEqual([["0,0 1,0"], []]);
});

test("a room with an outline is no page", () => {
  expect(warningsOf(`<rect width="100%" height="100%" fill="white"/>${LINE}`)).toEqual([]);
});

test("a refusal counts all the curves, and either option that it offers opens the drawing", () => {
  const body = `<circle id="c" r="1"/><use href="#c"/><path d="M0 0h5q1 1 2 0"/><g class="room">${LINE}</g>`;
  expect(errorOf(() => read(body)).message).toMatch(/first of 3 shapes.*--skip-curves.*--only/);
  expect([read(body, { skipCurves: true }), read(body, { only: ".room" })]).toEqual(["0,0 1,0", "0,0 1,0"]);
  expect(warningsOf(body, { skipCurves: true })).toMatchObject([
    { code: "curves", problem: expect.stringMatching(/^3 shapes/) },
  ]);
  expect(warningsOf(body, { only: ".room" })).toEqual([]);
});

test("a plot opens with one option, which its refusal or its warning names", () => {
  const labelled = plot('<circle r="1"/>');
  expect(errorOf(() => read(labelled)).message).toContain('":plot"');
  expect([read(labelled, { only: ":plot" }), warningsOf(labelled, { only: ":plot" })]).toEqual([
    "1,2 5,2",
    [],
  ]);
  expect(warningsOf(plot(""))[0]).toMatchObject({ code: "plot", cure: { values: { only: ":plot" } } });
  expect(errorOf(() => read(LINE, { only: ":plot" })).place).toEqual({ path: "only" });
});

test.each([
  ["clipped", '<clipPath id="c"><rect width="1" height="1"/></clipPath><line x2="5" clip-path="url(#c)"/>'],
  ["clipped", '<line x2="5" mask="url(#m)"/>'],
  ["clipped", '<svg width="1" height="1"><line x2="5"/></svg>'],
  ["clipped", '<line x1="300" x2="400"/>'],
  ["viewer", `<style>@media (max-width: 9px) { line { display: none } }</style>${LINE}`],
  ["viewer", `<switch><line y2="1" systemLanguage="de"/>${LINE}</switch>`],
  ["viewer", '<line x2="1"><animate attributeName="x2" to="9"/></line>'],
  ["left-out", `<style>@import "other.css";</style>${LINE}`],
])("a warning of the kind %s is given for %s", (code, body) => {
  expect(warningsOf(body).map((each) => each.code)).toEqual([code]);
});

test("a sheet that the file links to is not loaded, and is warned of", () => {
  const { warnings } = readMaze(`<?xml version="1.0"?><?xml-stylesheet href="a.css"?>${svg(LINE)}`);
  expect(warnings).toMatchObject([{ code: "left-out", problem: expect.stringContaining('"a.css"') }]);
});

test("a condition or a clip path that changes no mirror has no warning", () => {
  const rule = "<style>@media (prefers-color-scheme: dark) { line { stroke: white } }</style>";
  const clip = '<clipPath id="c"><rect width="9" height="9"/></clipPath>';
  expect(warningsOf(`${rule}${clip}<line x2="5" clip-path="url(#c)"/>`)).toEqual([]);
});

test("a line with no stroke counts only if nothing else shows, and is warned of either way", () => {
  for (const [more, ends] of [
    ["", "0,0 1,0"],
    ['<line y2="1" stroke="red"/>', "0,0 0,1"],
  ]) {
    const { maze, warnings } = readMaze(`<svg>${LINE}${more}</svg>`);
    expect([endsOf(maze), warnings.map(({ code }) => code)]).toEqual([[ends], ["no-stroke"]]);
  }
});
