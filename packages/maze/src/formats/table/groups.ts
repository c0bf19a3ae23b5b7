import { MazeError, placed } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import { tooManySegments } from "../draft.js";
import type { Vertex } from "../mirror-list.js";
import { linesOf } from "../text/position.js";
import { splitCells } from "./cells.js";
import {
  type Columns,
  type Header,
  inOrder,
  isRemark,
  looksLikeNumber,
  RAY_COLUMNS,
  readHeader,
  readRow,
  startsWithWord,
  TITLE_LINES,
  withoutRemark,
} from "./rows.js";

interface Row {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
  /** How many points in brackets it lists. */
  readonly pairs: number;
  /** Whether a blank line or a comment lies just above it. */
  readonly followsGap: boolean;
}

export const POINT_COLUMNS: Columns = { noun: "a point", names: ["x", "y"], spellings: [/^x$/, /^y$/] };
/** A segment's ends are numbered from 1, or from 0. */
const SHAPE_COLUMNS = [/* @__PURE__ */ segmentColumns(1), /* @__PURE__ */ segmentColumns(0), POINT_COLUMNS];
/** A row as programs print a pair: `(1, 2)`, or NumPy the first row of a matrix: `[[1 2]`. */
const BRACKETED = /^\s*(?:\(([^()]*)\)|\[{1,3}([^[\]]*)\]{1,3}|\{([^{}]*)\}),?\s*$/;
const PAIR = /\s*[([{]([^,()[\]{}]+),([^,()[\]{}]+)[)\]}]\s*(?:[,;]\s*)?/gy;
/** The heading of a column that tells which ring a point belongs to. */
const RING_HEADING = /^(?:ring|polygon|part|piece|hole|shape|group|contour)(?:[\s_]?(?:id|no|index))?$/i;

function segmentColumns(first: number): Columns {
  const ends = [`${first}|from|start|a`, `${first + 1}|to|end|b`];
  const spellings = ends.flatMap((end) =>
    ["x", "y"].map((axis) => new RegExp(`^(?:${axis}(?:${end})|p?(?:${end})${axis})$`)),
  );
  return { noun: "a segment", names: ["x1", "y1", "x2", "y2"], spellings };
}

/** Whether a header, or a row of two or more numbers, comes among the first few. */
export function looksLikeTable(text: string): boolean {
  let seen = 0;
  for (const { cells } of rowsOf(text)) {
    if (
      cells.filter(looksLikeNumber).length >= 2 ||
      SHAPE_COLUMNS.some((columns) => readHeader(cells, columns))
    )
      return true;
    if (++seen > TITLE_LINES + 2) break;
  }
  return false;
}

/** The points of the rows, each with its line, in the groups that blank lines, comments and headers part. `expectsTiles` says that a legend names numbers. */
export function readGroups(
  text: string,
  reader: NumberReader,
  expectsTiles: boolean,
): { groups: Vertex<number>[][]; columns: Columns } {
  const groups: Vertex<number>[][] = [];
  const above: Row[] = [];
  let header: Header | undefined;
  let ringColumn = -1;
  let ring: string | undefined;
  let isParted = true;
  let count = 0;
  for (const row of rowsOf(text)) {
    isParted ||= row.followsGap;
    atLine(row.line, () => {
      const named = startsWithWord(row.text) ? readShapeHeader(row.cells) : undefined;
      if (named && (header === undefined || named.columns === header.columns)) {
        [header, ringColumn, isParted] = [
          named,
          row.cells.findIndex((cell) => RING_HEADING.test(cell)),
          true,
        ];
        above.length = 0;
        return;
      }
      if (header === undefined && above.length < TITLE_LINES && mayBeAbove(row)) return void above.push(row);
      header ??= inOrder(row.pairs > 2 ? POINT_COLUMNS : columnsOf(row, expectsTiles));
      refuseSides(row);
      // A line that lists many points in brackets may be a ring.
      const isRun = row.pairs > 1 && header.columns === POINT_COLUMNS;
      if (isParted || isRun || row.cells[ringColumn] !== ring) groups.push([]);
      [ring, isParted] = [row.cells[ringColumn], false];
      for (let first = 0; first < (isRun ? row.cells.length : 1); first += 2) {
        // A polygon's first point may be listed again, so four rows may hold three segments.
        if (++count > 2 * reader.limits.maxSegments + 1) throw tooManySegments(reader.limits, { path: "" });
        const cells = isRun ? row.cells.slice(first, first + 2) : row.cells;
        const numbers = readRow(cells, isRun ? cells.join(", ") : row.text, header, reader);
        for (let i = 0; i < numbers.length; i += 2)
          groups[groups.length - 1].push({ point: [numbers[i], numbers[i + 1]], origin: row.line });
      }
    });
  }
  checkAbove(above, count);
  if (header === undefined || count === 0)
    throw new MazeError("syntax", "this table has a header, but no rows");
  return { groups, columns: header.columns };
}

function* rowsOf(text: string): Generator<Row> {
  let line = 0;
  let followsGap = false;
  for (const whole of linesOf(text)) {
    line++;
    const written = whole === "" || isRemark(whole) ? "" : withoutRemark(whole);
    const pairs = bracketedPairs(written);
    const row = pairs.length > 1 ? written : written.replace(BRACKETED, "$1$2$3");
    const cells = pairs.length > 1 ? pairs.flat() : splitCells(row, 2);
    if (cells.length > 0) yield { line, text: row, cells, pairs: pairs.length, followsGap };
    followsGap = cells.length === 0;
  }
}

/** The cells of each pair, if a row holds nothing but points in brackets. */
function bracketedPairs(row: string): string[][] {
  if (!/^\s*[([{]/.test(row)) return [];
  const matches = [...row.matchAll(PAIR)];
  const isWhole = matches.reduce((length, [text]) => length + text.length, 0) === row.length;
  return isWhole ? matches.map(([, x, y]) => [x.trim(), y.trim()]) : [];
}

function atLine(line: number, read: () => void): void {
  try {
    read();
  } catch (error) {
    throw error instanceof MazeError ? placed(error, { path: "", ...error.place, line }) : error;
  }
}

function readShapeHeader(cells: readonly string[]): Header | undefined {
  if (readHeader(cells, RAY_COLUMNS)) {
    throw new MazeError(
      "syntax",
      "this is a file of rays, not a maze",
      undefined,
      "give a maze along with it",
    );
  }
  return SHAPE_COLUMNS.map((columns) => readHeader(cells, columns)).find(Boolean);
}

/** Whether a row may be a title, or a count of the rows to come. */
function mayBeAbove({ text, cells }: Row): boolean {
  return cells.length === 1 || (startsWithWord(text) && !looksLikeNumber(cells[0]));
}

/** With no header below it, a row of words may be a mistyped point, so only a true count is passed over. */
function checkAbove(above: readonly Row[], count: number): void {
  const stray = above.find(({ cells }) => cells.length > 1 || cells[0] !== `${count}`);
  if (stray === undefined) return;
  const problem = `${quote(stray.text)} is not a point, a segment, a header or the count of the ${count} rows`;
  throw new MazeError(
    "syntax",
    problem,
    { path: "", line: stray.line },
    "start the line with # to make it a comment",
  );
}

function columnsOf({ text, cells }: Row, expectsTiles: boolean): Columns {
  if (cells.length === 2 || cells.length === 4) return cells.length === 2 ? POINT_COLUMNS : SHAPE_COLUMNS[0];
  const problem = `${quote(text)} has ${cells.length} values, but a point has 2 and a segment has 4`;
  const mend =
    "use one kind of separator and none inside a number, or add a header such as x,y or x1,y1,x2,y2";
  if (expectsTiles) {
    const cure =
      "add a header such as x,y or, if these are tiles, leave only whole numbers, in rows of one length";
    throw new MazeError("syntax", problem, undefined, cure);
  }
  if (!cells.every((cell) => /^-?\d+$/.test(cell))) throw new MazeError("syntax", problem, undefined, mend);
  const ofTiles = "if these are tiles, say what each number stands for";
  const advice = cells.length > 4 ? `add a header such as x,y or, ${ofTiles}` : `${mend}; ${ofTiles}`;
  throw new MazeError("syntax", problem, undefined, { advice, options: ["legend"] });
}

/** Other columns are passed over, but one that tells walls from mirrors must not be lost. */
function refuseSides({ cells }: Row): void {
  if (!cells.some((cell) => /^(?:wall|blocker)$/i.test(cell))) return;
  const cure = "write a maze file, whose segments have sides";
  throw new MazeError("bad-value", "this row names a wall, but a table holds only mirrors", undefined, cure);
}
