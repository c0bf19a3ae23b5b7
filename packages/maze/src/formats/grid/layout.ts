import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { linesOf, positionOf } from "../text/position.js";
import type { ReadWarning } from "../types.js";
import { counted, warning } from "../warning.js";
import { type Legend, readLegend, usualLegend } from "./legend.js";
import { type Row, tileRowsOf } from "./tiles.js";

/** A grid's text as rows of symbols, and what they mean. */
export interface Layout {
  readonly rows: Iterable<Row>;
  readonly legend: Legend;
  readonly warnings: readonly ReadWarning[];
}

/** A line of one or two numbers, and perhaps a third that a contest uses for something else; or two lines of one. */
const SIZES = [
  /^\s*(\d+)(?:(?:[ \t]*[,;x×][ \t]*|[ \t]+)(\d+)([ \t,;]+\d+)?)?[ \t,;]*(?:\r\n?|\n)/,
  /^\s*(\d+)[ \t]*(?:\r\n?|\n)(\d+)[ \t]*(?:\r\n?|\n)/,
];
/** The top of line art, or of a frame. */
const TOP_LINE = /^\s*\+[-+ ]*-\+/;

/** Whether a text is a grid, though its digits or brackets might make it look like a table or like JSON. */
export function isCertainlyGrid(text: string, legendText: string | undefined): boolean {
  const bodies = sizesIn(text).map(([size]) => text.slice(size.length));
  if (legendText === undefined && bodies.length === 0) return TOP_LINE.test(text) && !/x.*y/i.test(text);
  const given = readLegend(legendText);
  const legend = withUsual(given, text);
  if ((legendText !== undefined && hasOnlySymbolsOf(legend, text)) || tileRowsOf(text, given)) return true;
  return bodies.some((body) => !/\d/.test(body) || hasOnlySymbolsOf(legend, body) || tileRowsOf(body, given));
}

export function layoutOf(text: string, legendText: string | undefined): Layout {
  const given = readLegend(legendText);
  const legend = withUsual(given, text);
  const rowsFrom = (start: number): Iterable<Row> => {
    const [body, linesBefore] = [text.slice(start), positionOf(text, start).line - 1];
    return tileRowsOf(body, given, linesBefore) ?? characterRowsOf(body, linesBefore);
  };
  const sizes = tileRowsOf(text, given) ? [] : sizesIn(text);
  let misfit: MazeError | undefined;
  for (const [size, first, second, third] of sizes) {
    const [height, width] = dimensionsOf(rowsFrom(size.length), false);
    const stated = second === undefined ? [first] : [first, second];
    // Spaces at the ends of rows may be cells, or may be stray.
    const fits = [[height, width], dimensionsOf(rowsFrom(size.length), true)].some(([rows, cells]) =>
      [`${rows}`, `${rows},${cells}`, `${cells},${rows}`].includes(`${stated.map(Number)}`),
    );
    // Where a legend gives digits a meaning, the numbers may be the first row.
    if (hasOnlySymbolsOf(legend, size) && (!fits || third || size.trim().length === width)) continue;
    const place = { path: "", line: positionOf(text, size.search(/\d/)).line };
    const warnings = third
      ? [warning("left-out", "the number after the grid's size plays no part", place)]
      : [];
    if (fits) return { rows: rowsFrom(size.length), legend, warnings };
    const problem = `the size is given as ${quote(stated.join(" by "))}, but the grid has ${counted(height, "row")} of ${counted(width, "cell")}`;
    misfit = new MazeError("syntax", problem, place, "keep one whole grid, or remove the size");
  }
  // If the rest has digits that no legend explains, the first line is rather a row of them.
  const rest = text.slice(sizes.at(-1)?.[0].length);
  if (misfit && (!/\d/.test(rest) || hasOnlySymbolsOf(legend, rest) || tileRowsOf(rest, given))) throw misfit;
  return { rows: rowsFrom(0), legend, warnings: [] };
}

/** Each way to take the start of a text for the size of what follows. */
function sizesIn(text: string): RegExpExecArray[] {
  return SIZES.map((pattern) => pattern.exec(text)).filter(
    (size): size is RegExpExecArray => size !== null && /\S/.test(text.slice(size[0].length)),
  );
}

/** `-` and `|` mean other things in other puzzles, so they are line art only where they meet at a joint. */
function withUsual(given: Legend, text: string): Legend {
  const all = new Map([...usualLegend(), ...given]);
  const hasJoint = [...all].some(([symbol, { line }]) => line === "joint" && text.includes(symbol));
  const hasLine = [...all].some(([symbol, { line }]) => line && line !== "joint" && text.includes(symbol));
  const namesLines = [...given.values()].some(({ line }) => line);
  return (hasJoint && hasLine) || namesLines ? all : new Map([...all].filter(([, { line }]) => !line));
}

function hasOnlySymbolsOf(legend: Legend, text: string): boolean {
  for (const character of text) {
    if (!legend.has(character) && character !== "\n" && character !== "\r") return false;
  }
  return true;
}

function dimensionsOf(rows: Iterable<Row>, trims: boolean): [height: number, width: number] {
  let [count, height, width] = [0, 0, 0];
  for (const { symbols } of rows) {
    let length = 0;
    for (const _ of trims && typeof symbols === "string" ? symbols.trimEnd() : symbols) length++;
    count++;
    if (length > 0 || !trims) [height, width] = [count, Math.max(width, length)];
  }
  return [height, width];
}

/** Each character is a cell. Empty lines above and below the rows are no part of the grid. */
function* characterRowsOf(text: string, linesBefore: number): Generator<Row> {
  const start = text.search(/[^\r\n]/);
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  const body = text.slice(start, end);
  const gap = /\n\r|\n\n|\r\r/.exec(body.trimEnd());
  // Where spaces are cells, an editor may have trimmed a row of them to nothing.
  if (gap && !/ \S/.test(body)) {
    const line = linesBefore + positionOf(text, start + gap.index + 1).line;
    const cure = 'remove it, or fill the row with "."';
    throw new MazeError("syntax", "an empty line parts this grid", { path: "", line }, cure);
  }
  let line = linesBefore + positionOf(text, start).line;
  for (const symbols of linesOf(body)) yield { symbols, line: line++ };
}
