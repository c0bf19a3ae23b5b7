import { SaxesParser } from "saxes";
import { boundsOf, overview, stretchOf } from "../../src/draw/framing.js";
import { Projection } from "../../src/draw/projection.js";
import { drawMaze } from "../../src/draw.js";
import { createMaze } from "../../src/index.js";
import { readRational } from "../../src/numbers/read-rational.js";

/** A box with a corner at `offset` on both axes, shot diagonally from that corner. */
export function box(width, height, offset = 0n) {
  const [right, top] = [offset + BigInt(width), offset + BigInt(height)];
  const points = [offset, right, right, offset].map((x, i) => [x, i < 2 ? offset : top]);
  return { polygons: [{ points }], ray: { start: [offset, offset], direction: [1, 1] } };
}

/** How a maze's overview is framed, and where it puts a point. */
export function projection(maze, { width = 640, yDown = false } = {}) {
  const plan = new Projection(maze);
  const bounds = boundsOf(maze, plan, maze.ray && [plan.point(maze.ray.start)]);
  const view = overview(bounds, width, yDown);
  const project = (point) => view.pixel(plan.point(point.map((x) => readRational(x, "point"))));
  return { width: view.width, height: view.height, stretch: stretchOf(bounds), project };
}

export const picture = (maze, options) => readPicture(drawMaze(createMaze(maze), options));

/** Reads a picture back with a strict XML parser, which throws if it is malformed. */
export function readPicture(text) {
  const parser = new SaxesParser();
  const open = [{ children: [], text: "" }];
  parser.on("opentag", ({ name, attributes }) => {
    const node = { name, ...attributes, children: [], text: "" };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => {
    for (const node of open) node.text += text;
  });
  parser.write(text).close();

  const [svg] = open[0].children;
  const named = (name) => svg.children.filter((node) => node.name === name);
  const panels = (name) => svg.children.filter((node) => node.class === name).map(readPanel);
  return {
    svg,
    title: named("title")[0].text,
    description: named("desc")[0].text,
    caption: named("text").map(wordsOf).join(" "),
    legend: panels("legend")[0]?.words,
    overview: panels("overview")[0],
    closeUps: panels("close-up"),
  };
}

/** A line of text, with `^` before what is raised. */
function wordsOf({ text, children }) {
  const spans = children.map((span) => (span.dy < 0 ? `^${span.text}` : span.text));
  return text.slice(0, text.length - children.map((span) => span.text).join("").length) + spans.join("");
}

function areaOf(values) {
  return (
    values.reduce(
      (sum, x, i) => (i % 2 ? sum : sum + values.at(i - 2) * values[i + 1] - x * values.at(i - 1)),
      0,
    ) / 2
  );
}

function readPanel({ children }) {
  const all = (name) => children.filter((node) => node.class === name);
  const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
  return {
    /** Each as [x1, y1, x2, y2]. */
    lines: (name) =>
      all(name)
        .flatMap(({ d }) => d.match(/[ML][^ML]+/g))
        .flatMap((step, i, steps) => (step[0] === "L" ? [[...numbers(steps[i - 1]), ...numbers(step)]] : [])),
    /** Each element's area in square pixels, counting overlaps twice. */
    areas: (name) =>
      all(name).map(({ d }) =>
        d.match(/M[^z]+/g).reduce((sum, polygon) => sum + areaOf(numbers(polygon)), 0),
      ),
    all,
    words: children.filter((node) => node.name === "text").map(wordsOf),
    /** Each as [x, y], and then its angle if it is an arrow. */
    marks: (name) => all(name).map(({ transform }) => numbers(transform)),
  };
}
