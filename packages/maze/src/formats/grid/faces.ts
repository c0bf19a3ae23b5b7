import type { Segment, Side } from "../../model/maze.js";
import { lowestTerms, type Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";

/** The faces of each cell's block along a row; undefined where there is no block. */
export type BlockRow = readonly (Side | undefined)[];

/** The sides of a face: that towards the greater row or column, then the other. */
type Face = readonly [Side, Side];

/** A straight run of equal faces, which began at `start`. */
interface FaceRun {
  readonly face: Face;
  readonly start: number;
}

const FACING_ON: Face = ["mirror", "wall"];
const FACING_BACK: Face = ["wall", "mirror"];
const DARK: Face = ["wall", "wall"];

/** The corner of the cell in this column and row that is nearest to the cell (-1, -1). */
export function cornerOf(column: number, row: number): Point {
  return [edgeBefore(column), edgeBefore(row)];
}

function edgeBefore(index: number): Rational {
  return lowestTerms(BigInt(2 * index - 1), 2n);
}

/**
 * Finds the outline of the blocks, a row at a time. Each straight run of equal faces is one segment, whose
 * side within the block is a wall. Where two blocks touch diagonally the faces differ, so four segments end.
 */
export class BlockOutline {
  private readonly emit: (segment: Segment, column: number, row: number) => void;
  private above: BlockRow = [];
  private row = 0;
  /** The open run down the left edge of each column. */
  private readonly descending: (FaceRun | undefined)[] = [];

  constructor(emit: (segment: Segment, column: number, row: number) => void) {
    this.emit = emit;
  }

  /** Takes the next row. An empty one after the last closes every run. */
  addRow(blocks: BlockRow): void {
    const { above, row, descending } = this;
    let across: FaceRun | undefined;
    for (let column = 0; column <= Math.max(above.length, blocks.length); column++) {
      const top = faceBetween(above[column], blocks[column]);
      if (top !== across?.face) {
        if (across) this.close(across.face, across.start, row, column, row);
        across = top && { face: top, start: column };
      }
      const left = faceBetween(column > 0 ? blocks[column - 1] : undefined, blocks[column]);
      const down = descending[column];
      if (left !== down?.face) {
        // Walking back up puts the greater column on the left hand.
        if (down) this.close(down.face, column, row, column, down.start);
        descending[column] = left && { face: left, start: row };
      }
    }
    this.above = blocks;
    this.row++;
  }

  private close([left, right]: Face, column: number, row: number, toColumn: number, toRow: number): void {
    this.emit({ from: cornerOf(column, row), to: cornerOf(toColumn, toRow), left, right }, column, toRow);
  }
}

function faceBetween(before: Side | undefined, after: Side | undefined): Face | undefined {
  if ((before === undefined) === (after === undefined)) return undefined;
  if (before === "wall" || after === "wall") return DARK;
  return before ? FACING_ON : FACING_BACK;
}
