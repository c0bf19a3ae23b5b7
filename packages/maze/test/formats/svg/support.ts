import { parseMaze, readMaze } from "../../../src/formats/real.js";
import { endsOf } from "../support.js";

export const LINE = '<line x2="1"/>';

/** A drawing whose shapes have a stroke unless they say otherwise. Its body starts on line 2. */
export const svg = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" stroke="black">\n${body}</svg>`;

/** The ends of the drawing's segments, as in "0,0 1,0 | 1,0 1,1". */
export const read = (body, options) => endsOf(parseMaze(svg(body), options)).join(" | ");

export const warningsOf = (body, options) => readMaze(svg(body), options).warnings;
