import { defaultLimits, type Limits, limitError } from "../../errors/limits.js";
import { MazeError, type Place } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Segment, Side } from "../../model/maze.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { type Draft, SegmentList } from "../draft.js";
import { lightOf, pickSource, raysFirst } from "../sources.js";
import type { FileOptions, LightSource } from "../types.js";
import { BlockOutline, cornerOf } from "./faces.js";
import { layoutOf } from "./layout.js";
import { type Cell, meaningOf, wrappedAxesOf } from "./legend.js";
import { LineArt } from "./line-art.js";
import { PortalPairs } from "./portals.js";
import type { Row } from "./tiles.js";

/** Reads a grid of characters or of tiles. The cell in row r and column c has its centre at (c, r). */
export function readGrid(text: string, limits: Limits, options: FileOptions): Draft {
  const { rows, legend, warnings } = layoutOf(text, options.legend);
  const lines: number[] = [];
  let hasColumns = true;
  const placeAt = (column: number, row: number): Place => ({
    path: `row ${row}, column ${column}`,
    line: lines[row] ?? lines[row - 1] + 1,
    ...(hasColumns && { column: column + 1 }),
  });
  const list = new SegmentList<[number, number]>(limits, (cell) => placeAt(...cell));
  const emit = (segment: Segment, column: number, row: number): void => list.add(segment, [column, row]);
  const outline = new BlockOutline(emit);
  const lineArt = [...legend.values()].some(({ line }) => line) ? new LineArt(emit) : undefined;
  const portals = new PortalPairs();
  let width = 0;
  const used = new Map<string, Cell>();
  const targets: Point[] = [];
  const starts: LightSource[] = [];
  const mostPoints = Math.max(limits.maxSegments, defaultLimits.maxSegments);

  for (const { symbols, line } of rows) {
    const row = lines.push(line) - 1;
    hasColumns = typeof symbols === "string";
    const blocks: (Side | undefined)[] = [];
    const pieces: Cell["line"][] = [];
    for (const symbol of symbols) {
      const column = blocks.length;
      const cell = legend.get(symbol);
      if (cell === undefined) throw unknownSymbol(symbol, symbols, placeAt(column, row));
      used.set(symbol, cell);
      blocks.push(cell.block);
      if (lineArt) pieces.push(cell.line);
      if (cell.diagonal) {
        const { side, rises } = cell.diagonal;
        const [first, last] = rises ? [row + 1, row] : [row, row + 1];
        emit(
          { from: cornerOf(column, first), to: cornerOf(column + 1, last), left: side, right: side },
          column,
          row,
        );
      }
      if (cell.isPortal) {
        // The second runs the other way, so that the pair turns no ray.
        const ends = [cornerOf(column, row + 1), cornerOf(column + 1, row)];
        const [from, to] = portals.has(symbol) ? ends.reverse() : ends;
        portals.add(symbol, list.segments.length, placeAt(column, row));
        emit({ from, to, left: "mirror", right: "mirror" }, column, row);
      }
      if (cell.isTarget) targets.push(pointAt(column, row));
      if (cell.isStart) starts.push(sourceAt(cell, pointAt(column, row), placeAt(column, row).path));
      if (Math.max(targets.length, starts.length) > mostPoints) {
        const problem = `the grid has more than ${mostPoints} starts or targets`;
        throw limitError("maxSegments", problem, placeAt(column, row));
      }
    }
    width = Math.max(width, blocks.length);
    outline.addRow(blocks);
    lineArt?.addRow(pieces);
  }
  outline.addRow([]);
  lineArt?.addRow([]);

  const sources = options.ray === "none" ? [] : raysFirst(starts);
  const light = lightOf(pickSource(sources, options.ray, "grid", ""));
  const glue = portals.pairs();
  const axes = wrappedAxesOf(options.legend);
  const repeat = [pointAt(width, 0), pointAt(0, lines.length)].filter((_, axis) => axes.has("xy"[axis]));
  const gluing = { ...(glue.length > 0 && { glue }), ...(repeat.length > 0 && { repeat }) };
  return {
    format: "grid",
    maze: {
      segments: list.segments,
      ...light,
      targets,
      ...gluing,
      corners: "graze",
      lattice: "square",
      yDown: true,
    },
    placeOf: list.placeOf(),
    sources,
    legend: Array.from(used, ([character, cell]) => ({ character, meaning: meaningOf(cell) })),
    warnings,
  };
}

function pointAt(x: number, y: number): Point {
  return [new Rational(x), new Rational(y)];
}

function sourceAt({ direction }: Cell, start: Point, path: string): LightSource {
  if (direction === undefined) return { kind: "lamp", lamp: { start }, path };
  return { kind: "ray", ray: { start, direction: pointAt(...direction) }, path };
}

function unknownSymbol(symbol: string, row: Row["symbols"], place: Place): MazeError {
  const isText = typeof row === "string";
  if (isText && /\p{L}{3}|[{}"]/u.test(row) && !/[./\\#]{2}|[-+]{2}/.test(row)) {
    const problem = `this is not a maze file, a scene, an SVG file, WKT or a table, and as a grid it has the unknown character ${quote(symbol)}`;
    return new MazeError("syntax", problem, place, {
      advice: "if it is a grid, explain that",
      options: ["legend"],
    });
  }
  const problem = `the grid has the unknown ${isText ? "character" : "tile"} ${quote(symbol)}`;
  return new MazeError("syntax", problem, place, { advice: "say what it stands for", options: ["legend"] });
}
