import { MazeError, placed } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";
import type { Point } from "../../numbers/vector.js";
import { type Draft, PLAIN, tooManySegments } from "../draft.js";
import { edgesOf } from "../maze-file/polygon.js";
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
}

const POINT_COLUMNS: Columns = { noun: "a point", names: ["x", "y"], spellings: [/^x$/, /^y$/] };
/** A segment's ends are numbered from 1, or from 0. */
const SHAPE_COLUMNS = [/* @__PURE__ */ segmentColumns(1), /* @__PURE__ */ segmentColumns(0), POINT_COLUMNS];
/** A row as programs print a pair: `(1, 2)`. */
const BRACKETED = /^\s*\(([^()]*)\),?\s*$/;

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

/** Reads two numbers to a line as the points of one polygon, or four to a line as segments. All are mirrors. */
export function readShapeTable(text: string, reader: NumberReader): Draft {
  const points: Point<Exact>[] = [];
  const lines: number[] = [];
  const above: Row[] = [];
  let header: Header | undefined;
  for (const row of rowsOf(text)) {
    atLine(row.line, () => {
      const named = startsWithWord(row.text) ? readShapeHeader(row.cells) : undefined;
      if (named && (header === undefined || named.columns === header.columns)) {
        header = named;
        above.length = 0;
      } else if (header === undefined && above.length < TITLE_LINES && mayBeAbove(row)) {
        above.push(row);
      } else {
        header ??= inOrder(columnsOf(row));
        // One more than the limit, since a polygon's first point may be listed again.
        if (lines.length > reader.limits.maxSegments) throw tooManySegments(reader.limits, { path: "" });
        refuseSides(row);
        const numbers = readRow(row.cells, row.text, header, reader);
        for (let i = 0; i < numbers.length; i += 2) points.push([numbers[i], numbers[i + 1]]);
        lines.push(row.line);
      }
    });
  }
  checkAbove(above, lines.length);
  if (lines.length === 0) throw new MazeError("syntax", "this table has a header, but no rows");

  const format = header?.columns === POINT_COLUMNS ? "points" : "segments";
  const segments =
    format === "points"
      ? reader.compute("", () => edgesOf(points, "mirror", "mirror", { path: "" }))
      : lines.map(
          (_, i) =>
            ({ from: points[2 * i], to: points[2 * i + 1], left: "mirror", right: "mirror" }) as const,
        );
  return {
    format,
    maze: { segments, targets: [], ...PLAIN },
    placeOf: (subject) =>
      "index" in subject ? { path: `${format}[${subject.index}]`, line: lines[subject.index] } : { path: "" },
  };
}

function* rowsOf(text: string): Generator<Row> {
  let line = 0;
  for (const whole of linesOf(text)) {
    line++;
    if (whole === "" || isRemark(whole)) continue;
    const row = withoutRemark(whole).replace(BRACKETED, "$1");
    const cells = splitCells(row, 2);
    if (cells.length > 0) yield { line, text: row, cells };
  }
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

function columnsOf({ text, cells }: Row): Columns {
  if (cells.length === 2 || cells.length === 4) return cells.length === 2 ? POINT_COLUMNS : SHAPE_COLUMNS[0];
  const problem = `${quote(text)} has ${cells.length} values, but a point has 2 and a segment has 4`;
  const cure =
    "use one kind of separator and none inside a number, or add a header such as x,y or x1,y1,x2,y2";
  throw new MazeError("syntax", problem, undefined, cure);
}

/** Other columns are passed over, but one that tells walls from mirrors must not be lost. */
function refuseSides({ cells }: Row): void {
  if (!cells.some((cell) => /^(?:wall|blocker)$/i.test(cell))) return;
  const cure = "write a maze file, whose segments have sides";
  throw new MazeError("bad-value", "this row names a wall, but a table holds only mirrors", undefined, cure);
}
