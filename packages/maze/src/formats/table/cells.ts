/** Each pattern also matches a quoted cell, so that a separator inside one is passed over. */
const SEPARATORS = [/"[^"]*"|(\t)/g, /"[^"]*"|(;)/g, /"[^"]*"|(,)/g, /"[^"]*"|(\s+)/g];
/** The characters of the first three. */
const MARKS = "\t;,";
/** A spreadsheet has no more columns. */
const MOST_CELLS = 16_384;

/**
 * Splits a row at tabs, semicolons, commas or spaces: the first of them that gives `wanted` cells with
 * text in them, or else the one that gives most. Quotes and empty cells at the end are dropped.
 */
export function splitCells(row: string, wanted: number): string[] {
  let most: string[] | undefined;
  for (const [index, separator] of SEPARATORS.entries()) {
    if (index < MARKS.length && !row.includes(MARKS[index])) continue;
    const cells = split(separator === SEPARATORS[3] ? row.trim() : row, separator);
    const filled = cells.filter(Boolean).length;
    if (filled === 0 || filled >= wanted) return cells;
    if (most === undefined || cells.length > most.length) most = cells;
  }
  return most ?? [];
}

function split(row: string, separator: RegExp): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const match of row.matchAll(separator)) {
    if (match[1] === undefined) continue;
    if (cells.push(unquote(row.slice(start, match.index))) > MOST_CELLS) break;
    start = match.index + match[1].length;
  }
  cells.push(unquote(row.slice(start)));
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

function unquote(cell: string): string {
  return cell
    .trim()
    .replace(/^"([^"]*)"$/, "$1")
    .trim();
}
