/** A label, and its line or lines. A row with no line is left out. */
export type Row = readonly [label: string, lines: string | readonly string[]];

const LABEL_WIDTH = 11;

export function labelled(rows: readonly Row[], indent = "  "): string[] {
  return rows.flatMap(([label, lines]) =>
    [lines].flat().map((line, index) => indent + (index === 0 ? label : "").padEnd(LABEL_WIDTH) + line),
  );
}
