import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import type { Exact } from "../../numbers/exact.js";
import type { NumberReader } from "../../numbers/number-reader.js";

/** The numbers that each row of a kind of table holds. */
export interface Columns {
  /** What a row is, such as "a ray". */
  readonly noun: string;
  readonly names: readonly string[];
  /** The headings of each, in lower case and with no spaces or punctuation. */
  readonly spellings: readonly RegExp[];
}

/** Where the numbers stand in the rows, and how many cells a row has. */
export interface Header {
  readonly columns: Columns;
  readonly positions: readonly number[];
  readonly width: number;
}

/** A title above a header takes at most this many lines of words. */
export const TITLE_LINES = 5;

export const RAY_COLUMNS: Columns = {
  noun: "a ray",
  names: ["x", "y", "dx", "dy"],
  spellings: [
    /^(?:x0?|startx|xstart)$/,
    /^(?:y0?|starty|ystart)$/,
    /^(?:[dv]x|dir(?:ection)?x|xdir(?:ection)?)$/,
    /^(?:[dv]y|dir(?:ection)?y|ydir(?:ection)?)$/,
  ],
};

/** A comment, or the line by which a spreadsheet declares its separator. */
const REMARK = /^\s*(?:"?#|\/\/|"?sep=)/i;
const TRAILING_REMARK = /\s(?:#|\/\/)/;
/** What a spreadsheet saves for a failed formula or a narrow column. It only looks like a comment. */
const ERROR_CELL = /^\s*"?#(?:N\/A|DIV\/0!|[A-Z]{3,}[!?]|##+"?[,;\t])/;
/** Spreadsheets that separate cells with semicolons write a thousand as 1.000. */
const POINT_GROUPED = /(?:^|;)\W{0,3}[1-9]\d{0,2}\.\d{3}"?(?:;|$)/;
const COMMA_GROUPED = /\d,0\d\d(?![\d.])/;
/** Cells that the number syntax would work out, though they are likely to mean something else. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^\([\d.]+\)$/, "an accountant's negative number"],
  [/^\d{1,4}([-/])\d{1,2}\1\d{1,4}$/, "a date"],
  [/[\d.]\s+[-+\u2212][\d.]/, "two numbers"],
];
const NUMBER_START = /^\W*(?:\d|(?:sqrt|cos|sin|tan)\()/;

export function isRemark(line: string): boolean {
  return REMARK.test(line) && !ERROR_CELL.test(line);
}

export function withoutRemark(line: string): string {
  return line.split(TRAILING_REMARK, 1)[0];
}

export function startsWithWord(line: string): boolean {
  return /^[\s",;]*\p{L}/u.test(line);
}

export function looksLikeNumber(cell: string): boolean {
  return NUMBER_START.test(cell);
}

/** The layout of a table that has no header. */
export function inOrder(columns: Columns): Header {
  return { columns, positions: columns.names.map((_, index) => index), width: columns.names.length };
}

/** The header that these cells are, if they name every one of the columns. */
export function readHeader(cells: readonly string[], columns: Columns): Header | undefined {
  if (!cells.some((cell) => /x/i.test(cell))) return undefined;
  const headings = cells.map((cell) => cell.toLowerCase().replace(/[\s_.-]/g, ""));
  const positions = columns.spellings.map((spelling) =>
    headings.findIndex((heading) => spelling.test(heading)),
  );
  if (positions.includes(-1)) return undefined;
  columns.spellings.forEach((spelling, index) => {
    if (headings.findLastIndex((heading) => spelling.test(heading)) === positions[index]) return;
    const problem = `the header has two columns for ${columns.names[index]}`;
    throw new MazeError("duplicate-key", problem, undefined, "keep only one");
  });
  return { columns, positions, width: cells.length };
}

/** The numbers of a row, in the order of the header's columns. */
export function readRow(
  cells: readonly string[],
  row: string,
  header: Header,
  reader: NumberReader,
): Exact[] {
  const { columns, positions, width } = header;
  const { noun, names } = columns;
  if (!cells.some(looksLikeNumber)) {
    const problem = `${quote(row)} is neither ${noun} nor the header ${names.join(" ")}`;
    throw new MazeError("syntax", problem, undefined, "start the line with # to make it a comment");
  }
  if (COMMA_GROUPED.test(row) || (row.includes(";") && POINT_GROUPED.test(row))) {
    const problem = `${quote(row)} is ambiguous, as a comma or point before three digits may group thousands`;
    throw new MazeError(
      "bad-number",
      problem,
      undefined,
      "write 1500 or 1.5000, with spaces between the values",
    );
  }
  if (cells.length > width || cells.length <= Math.max(...positions)) {
    const cure = `write ${names.join(" ")} with one kind of separator, and none inside a number`;
    throw new MazeError(
      "syntax",
      `expected ${width} values, but ${quote(row)} has ${cells.length}`,
      undefined,
      cure,
    );
  }
  return positions.map((position, index) => readCell(cells[position], names[index], reader));
}

function readCell(cell: string, path: string, reader: NumberReader): Exact {
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(cell));
  if (lookalike === undefined) return reader.number(cell, path);
  const problem = `${quote(cell)} is ambiguous, as it may be ${lookalike[1]}`;
  throw new MazeError("bad-number", problem, { path }, "write one plain number, such as -3 or 7/2");
}
