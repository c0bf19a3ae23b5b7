import { add, bitLength, column, type Int, pooled, subtract } from "@mirror-maze/integers";
import type { Strand } from "./induction/climb.js";
import type { Closure } from "./induction/closure.js";
import { gapBefore, type PieceTable, pieceAt } from "./piece-table.js";

/** A label that takes a gap of the top row to the depot, or part of the depot to a gap of the bottom row. */
interface Filler {
  readonly label: number;
  readonly length: Int;
  readonly shift: Int;
}

/**
 * A partial exchange made total. The first labels are its pieces. The rest are fillers, whose values are all
 * exits: they join the gaps of the two rows by way of a depot after the range.
 *
 * A piece with a gap to its left in both rows takes one value of each gap as its left edge, so that a lone
 * missing value, as at a maze's corner, costs no label of its own.
 *
 *   top      . aaa . . bb        becomes     Aaaa X Bbb | Y       where a capital is an exit
 *   bottom   . bb . aaa .                    Bbb Aaaa Y | X
 */
export class TableClosure implements Closure {
  readonly labels: number;
  /** A tower's values are distinct and lie in the range or depot. */
  readonly sizeBits: number;
  readonly edgeExits: Uint8Array;
  readonly fillers: Filler[] = [];
  readonly ring: number[];
  readonly #table: PieceTable;

  constructor(table: PieceTable) {
    const { size, lengths, top, bottom } = table;
    const pieces = lengths.length;
    const edgeExits = pooled(Uint8Array, pieces);
    for (let rank = 0; rank < pieces; rank++) if (top.gaps[rank] !== 0) edgeExits[top.order[rank]] = 1;
    for (let rank = 0; rank < pieces; rank++) if (bottom.gaps[rank] === 0) edgeExits[bottom.order[rank]] = 0;
    let depot = size;
    // A label's first end is in the top row. Each row's fillers have their other ends after the other row.
    const [[above, afterBelow], [below, afterAbove]] = [top, bottom].map((row, end) => {
      const ends: number[] = [];
      const otherEnds: number[] = [];
      depot = size;
      for (let rank = 0; rank <= pieces; rank++) {
        const taken = rank < pieces ? edgeExits[row.order[rank]] : 0;
        if (row.gaps[rank] !== taken) {
          const [start, finish] = gapBefore(table, row, rank);
          const label = pieces + this.fillers.length;
          const length = subtract(subtract(finish, start), taken);
          this.fillers.push({ label, length, shift: end ? subtract(start, depot) : subtract(depot, start) });
          ends.push(2 * label + end);
          otherEnds.push(2 * label + 1 - end);
          depot = add(depot, length);
        }
        if (rank < pieces) ends.push(2 * row.order[rank] + end);
      }
      return [ends, otherEnds];
    });
    this.#table = table;
    this.edgeExits = edgeExits;
    this.labels = pieces + this.fillers.length;
    this.sizeBits = bitLength(depot);
    this.ring = afterBelow.reverse().concat(below.reverse(), above, afterAbove);
  }

  lengths(): ArrayLike<Int> {
    return this.#byLabel((piece) => add(this.#table.lengths[piece], this.edgeExits[piece]), "length");
  }

  shifts(): ArrayLike<Int> {
    const { top, bottom } = this.#table;
    return this.#byLabel((piece) => subtract(bottom.positions[piece], top.positions[piece]), "shift");
  }

  locate(x: Int): Strand | undefined {
    const piece = pieceAt(this.#table, x);
    return piece === undefined
      ? undefined
      : { foot: 2 * piece, offset: subtract(x, this.leftEdge(2 * piece)) };
  }

  leftEdge(foot: number): Int {
    return subtract(this.#table.top.positions[foot >> 1], this.edgeExits[foot >> 1]);
  }

  #byLabel(ofPiece: (piece: number) => Int, field: "length" | "shift"): ArrayLike<Int> {
    const values = column(this.labels, this.sizeBits);
    for (let piece = 0; piece < this.edgeExits.length; piece++) values[piece] = ofPiece(piece);
    for (const filler of this.fillers) values[filler.label] = filler[field];
    return values;
  }
}
