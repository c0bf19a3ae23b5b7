import { defaultLimits, type Limits, limitError } from "../../errors/limits.js";
import { MazeError, type Place } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Side } from "../../model/maze.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { type Draft, SegmentList } from "../draft.js";
import { lightOf, pickSource, raysFirst } from "../sources.js";
import { linesOf, positionOf } from "../text/position.js";
import type { FileOptions, LightSource } from "../types.js";
import { BlockOutline, cornerOf } from "./faces.js";
import { ARROWS, type Cell, meaningOf, readLegend } from "./legend.js";

/** Reads a grid of characters. The cell in row r and column c has its centre at (c, r). */
export function readGrid(text: string, limits: Limits, options: FileOptions): Draft {
  const legend = readLegend(options.legend);
  const { rows, firstLine } = rowsOf(text);
  const placeAt = (column: number, row: number): Place => ({
    path: `row ${row}, column ${column}`,
    line: firstLine + row,
    column: column + 1,
  });
  const list = new SegmentList<[number, number]>(limits, (cell) => placeAt(...cell));
  const outline = new BlockOutline((segment, column, row) => list.add(segment, [column, row]));
  const used = new Map<string, Cell>();
  const targets: Point[] = [];
  const starts: LightSource[] = [];
  const mostPoints = Math.max(limits.maxSegments, defaultLimits.maxSegments);

  let row = 0;
  for (const characters of rows) {
    const blocks: (Side | undefined)[] = [];
    for (const character of characters) {
      const column = blocks.length;
      const cell = legend.get(character);
      if (cell === undefined) throw unknownCharacter(character, characters, placeAt(column, row));
      used.set(character, cell);
      blocks.push(cell.block);
      if (cell.diagonal) {
        const [first, last] = character === "/" ? [row + 1, row] : [row, row + 1];
        const ends = { from: cornerOf(column, first), to: cornerOf(column + 1, last) };
        list.add({ ...ends, left: cell.diagonal, right: cell.diagonal }, [column, row]);
      }
      if (cell.isTarget) targets.push(pointAt(column, row));
      if (cell.isStart) starts.push(sourceAt(character, pointAt(column, row), placeAt(column, row).path));
      if (Math.max(targets.length, starts.length) > mostPoints) {
        const problem = `the grid has more than ${mostPoints} starts or targets`;
        throw limitError("maxSegments", problem, placeAt(column, row));
      }
    }
    outline.addRow(blocks);
    row++;
  }
  outline.addRow([]);

  const sources = options.ray === "none" ? [] : raysFirst(starts);
  const light = lightOf(pickSource(sources, options.ray, "grid", ""));
  return {
    format: "grid",
    maze: { segments: list.segments, ...light, targets, corners: "graze", lattice: "square", yDown: true },
    placeOf: list.placeOf(),
    sources,
    legend: Array.from(used, ([character, cell]) => ({ character, meaning: meaningOf(character, cell) })),
  };
}

/** The rows, and the line of the first. Empty lines above and below them are no part of the grid. */
function rowsOf(text: string): { rows: Iterable<string>; firstLine: number } {
  const start = text.search(/[^\r\n]/);
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  const body = text.slice(start, end);
  const gap = /\n\r|\n\n|\r\r/.exec(body.trimEnd());
  // Where spaces are cells, an editor may have trimmed a row of them to nothing.
  if (gap && !/ \S/.test(body)) {
    const { line } = positionOf(text, start + gap.index + 1);
    const cure = 'remove it, or fill the row with "."';
    throw new MazeError("syntax", "an empty line parts this grid", { path: "", line }, cure);
  }
  return { rows: linesOf(body), firstLine: positionOf(text, start).line };
}

function pointAt(x: number, y: number): Point {
  return [new Rational(x), new Rational(y)];
}

function sourceAt(character: string, start: Point, path: string): LightSource {
  const arrow = ARROWS[character];
  if (arrow === undefined) return { kind: "lamp", lamp: { start }, path };
  return { kind: "ray", ray: { start, direction: pointAt(...arrow) }, path };
}

function unknownCharacter(character: string, row: string, place: Place): MazeError {
  if (/\p{L}{3}|[{}"]/u.test(row) && !/[./\\#]{2}/.test(row)) {
    const problem = `this is not a maze file, a scene, an SVG file or a table, and as a grid it has the unknown character ${quote(character)}`;
    return new MazeError("syntax", problem, place, {
      advice: "if it is a grid, explain that",
      options: ["legend"],
    });
  }
  const problem = `the grid has the unknown character ${quote(character)}`;
  return new MazeError("syntax", problem, place, { advice: "say what it stands for", options: ["legend"] });
}
