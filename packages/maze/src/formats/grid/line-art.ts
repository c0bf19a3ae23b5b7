import type { Segment } from "../../model/maze.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import type { Cell } from "./legend.js";

type Piece = Cell["line"];

/**
 * Finds the straight runs of line art along one row or one column, a cell at a time. A run ends at the centre of a
 * joint, or of a line that it meets squarely, and otherwise at the edge of its last cell. Places are counted in
 * halves of a cell, so the centre of cell i is 2i.
 */
class Runs {
  private readonly along: Piece;
  private previous: Piece;
  private start = 0;

  constructor(along: Piece) {
    this.along = along;
  }

  /** Takes the piece in cell `index`, and gives the ends of the run that stops before it, if one does. */
  add(piece: Piece, index: number): [start: number, end: number] | undefined {
    const { along, previous } = this;
    this.previous = piece;
    const [wasIn, isIn] = [previous === along || previous === "joint", piece === along || piece === "joint"];
    if (isIn && !wasIn) this.start = 2 * index - (piece === "joint" ? 0 : previous ? 2 : 1);
    if (isIn || !wasIn) return undefined;
    const end = 2 * (index - 1) + (previous === "joint" ? 0 : piece ? 2 : 1);
    return end > this.start ? [this.start, end] : undefined;
  }
}

/** Finds the thin mirrors that `-`, `|` and `+` draw, a row at a time. Each straight run is one segment. */
export class LineArt {
  private readonly emit: (segment: Segment, column: number, row: number) => void;
  private readonly columns: Runs[] = [];
  private row = 0;

  constructor(emit: (segment: Segment, column: number, row: number) => void) {
    this.emit = emit;
  }

  /** Takes the next row. An empty one after the last closes every run. */
  addRow(pieces: readonly Piece[]): void {
    const { columns, row } = this;
    const across = new Runs("across");
    for (let column = 0; column <= Math.max(columns.length - 1, pieces.length); column++) {
      const level = across.add(pieces[column], column);
      if (level) this.close([level[0], 2 * row], [level[1], 2 * row], column - 1, row);
      columns[column] ??= new Runs("down");
      const upright = columns[column].add(pieces[column], row);
      if (upright) this.close([2 * column, upright[0]], [2 * column, upright[1]], column, row - 1);
    }
    // No run is open beyond this row's end.
    columns.length = pieces.length;
    this.row++;
  }

  private close(from: Point<number>, to: Point<number>, column: number, row: number): void {
    const halved = ([x, y]: Point<number>): Point => [new Rational(x, 2), new Rational(y, 2)];
    this.emit({ from: halved(from), to: halved(to), left: "mirror", right: "mirror" }, column, row);
  }
}
