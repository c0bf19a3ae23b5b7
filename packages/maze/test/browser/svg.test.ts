import { afterAll, expect, test } from "vitest";
import { MazeError } from "../../src/errors/maze-error.js";
import { readMaze } from "../../src/formats/real.js";
import { computedLines, launchChromium, openDrawing, strayPixels } from "./chromium.js";
import { drawingWithReferences, styledDrawing } from "./drawings.js";

const COUNT = Number(process.env.DRAWINGS ?? 200);
const browser = await launchChromium();
const page = await openDrawing(browser);
afterAll(() => browser.close());

/** The lines of a drawing as `[x1, y1, x2, y2, isWall]`, or undefined if it is refused. */
function linesOf(drawing, options) {
  try {
    return readMaze(drawing, options).maze.segments.map(({ from, to, left }) => [
      ...[...from, ...to].map((value) => value.toNumber()),
      left === "wall",
    ]);
  } catch (error) {
    if (!(error instanceof MazeError)) throw error;
    return error.place?.path === "walls" ? linesOf(drawing) : undefined;
  }
}

/** Each drawing that is read, with its lines. Refusing a drawing is allowed, but must be rare. */
function readDrawings(make, options) {
  const read = Array.from({ length: COUNT }, (_, index) => make(index + 1))
    .map((drawing) => ({ drawing, lines: linesOf(drawing, options) }))
    .filter(({ lines }) => lines);
  expect(read.length).toBeGreaterThan(0.9 * COUNT);
  expect(read.flatMap(({ lines }) => lines).length).toBeGreaterThan(5 * COUNT);
  return read;
}

test("the mirrors are the lines that Chromium's styles and matrices give, and the red ones are walls", async () => {
  const read = readDrawings(styledDrawing, { walls: "red" });
  const shown = await page.evaluate(
    computedLines,
    read.map(({ drawing }) => drawing),
  );
  for (const [index, { drawing, lines }] of read.entries()) {
    const near = shown[index].map((line) =>
      line.map((value) => (typeof value === "number" ? expect.closeTo(value, 1) : value)),
    );
    expect.soft(lines, drawing).toEqual(near);
  }
});

test("with references, gradients and entities, the mirrors lie where Chromium paints", async () => {
  const read = readDrawings(drawingWithReferences);
  const pairs = read.map(({ drawing, lines }) => [
    drawing,
    `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200" viewBox="-20 -20 200 200">
      <path stroke="black" d="${lines.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join("")}"/></svg>`,
  ]);
  const strays = await page.evaluate(strayPixels, { pairs, size: 200, reach: 2 });
  for (const [index, { drawing }] of read.entries()) expect.soft(strays[index], drawing).toBe(0);
});
