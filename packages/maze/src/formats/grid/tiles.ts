import { Scanner } from "../json/scanner.js";
import { isRemark } from "../table/rows.js";
import { linesOf } from "../text/position.js";
import type { Legend } from "./legend.js";

/** A row of a grid: its characters, or the numbers of its tiles. */
export interface Row {
  readonly symbols: string | readonly string[];
  /** Counted from 1. */
  readonly line: number;
}

const TILE = /-?\d+/g;
/** A whole number may be saved as `1.0` or `1.2e+01`. */
const DECIMAL = /(?<![\d.])(?:\d(?:\.\d+)?e\+\d\d|\d{1,9}\.0+)(?![\d.e])/gi;
const NO_MATRIX = /[^-\d\s,;"()[\]{}]|\d-|-(?!\d)/;
/** A row ends with its line or, if the matrix is a list of lists, with its bracket. */
const ROW_END = /[)\]}]/;

/**
 * The rows of a text that is a matrix of whole numbers, among which the legend names some. Undefined for any
 * other text, and for one that is more likely a table, or a grid whose characters are digits.
 */
export function tileRowsOf(text: string, given: Legend, linesBefore = 0): Row[] | undefined {
  const numbers = [...given.keys()].filter((symbol) => /\d/.test(symbol));
  const namesSeparator = [",", ";", " "].some((mark) => given.has(mark) && text.includes(mark));
  if (numbers.length === 0 || namesSeparator) return undefined;
  const body = withoutRemarks(text).replace(DECIMAL, (decimal) => `${Number(decimal)}`);
  if (NO_MATRIX.test(body)) return undefined;
  const rows = rowsOf(body, linesBefore);
  const width = rows.at(0)?.symbols.length ?? 0;
  const tiles = new Set(rows.flatMap(({ symbols }) => [...new Set(symbols)]));
  const isKnown = [...tiles].every((tile) => given.has(tile));
  // Spaces are cells of a grid too, and then make rows of unlike lengths, or of one digit alone.
  const mayBeCharacters =
    !/[^\d \r\n]/.test(body) &&
    [...tiles]
      .join("")
      .split("")
      .every((digit) => given.has(digit));
  if (mayBeCharacters && !(isKnown && tiles.size > 1 && isEvenlySpaced(body))) return undefined;
  if (width < 2 || !rows.every(({ symbols }) => symbols.length === width)) return undefined;
  const mayBeTable = width === 2 || width === 4;
  return isKnown || (!mayBeTable && numbers.some((tile) => tiles.has(tile))) ? rows : undefined;
}

/** Without comments, and without the `maze =` before a matrix. Every line keeps its number. */
function withoutRemarks(text: string): string {
  const scanner = new Scanner(text);
  const start = scanner.skipAssignment() ? scanner.offset : 0;
  // A line of only "#" and digits is rather a row of a grid of characters.
  const isComment = (line: string): boolean => isRemark(line) && !/^\s*#[#\d\s]*$/.test(line);
  return (
    text.slice(0, start).replace(/./g, "") +
    text.slice(start).replace(/.+/g, (line) => (isComment(line) ? "" : line))
  );
}

function rowsOf(text: string, linesBefore: number): { symbols: string[]; line: number }[] {
  const rows = [];
  const hasBrackets = ROW_END.test(text);
  let symbols: string[] = [];
  let line = linesBefore;
  for (const whole of linesOf(text)) {
    line++;
    for (const [index, piece] of whole.split(ROW_END).entries()) {
      if ((index > 0 || !hasBrackets) && symbols.length > 0) symbols = [];
      for (const [tile] of piece.matchAll(TILE)) {
        if (symbols.push(tile) === 1) rows.push({ symbols, line });
      }
    }
  }
  return rows;
}

/** Whether the numbers stand one space apart, or in columns. */
function isEvenlySpaced(text: string): boolean {
  if (!/\d {2}\s*?\d/.test(text.replace(/ +$/gm, ""))) return true;
  const ends = (line: string): string =>
    line
      .trimEnd()
      .replace(/\d(?=\d)/g, " ")
      .replace(/\d/g, "0");
  return new Set([...linesOf(text)].map(ends).filter(Boolean)).size === 1;
}
