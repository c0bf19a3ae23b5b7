import { add, bitLength, column, type Int, pooled, subtract } from "@mirror-maze/integers";
import type { Strand } from "./induction/climb.js";
import type { Closure } from "./induction/closure.js";
import { gapBefore, type PieceTable, pieceAt, type RowLayout } from "./piece-table.js";

/** A label that takes a gap of the top row to the depot, or part of the depot to a gap of the bottom row. */
interface Filler {
  readonly label: number;
  /** Its gap lies just before the piece of this rank. */
  readonly rank: number;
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
  /** A tower's values are distinct and lie in the range or depot, so this bounds its width, height and shift. */
  readonly sizeBits: number;
  readonly edgeExits: Uint8Array;
  readonly fillers: readonly Filler[];
  readonly #table: PieceTable;
  readonly #above: readonly Filler[];
  readonly #below: readonly Filler[];

  constructor(table: PieceTable) {
    const { size, lengths, top, bottom } = table;
    const pieces = lengths.length;
    const edgeExits = pooled(Uint8Array, pieces);
    for (let rank = 0; rank < pieces; rank++) if (top.gaps[rank] !== 0) edgeExits[top.order[rank]] = 1;
    for (let rank = 0; rank < pieces; rank++) if (bottom.gaps[rank] === 0) edgeExits[bottom.order[rank]] = 0;
    this.#table = table;
    this.edgeExits = edgeExits;
    this.#above = this.#fill(top, pieces);
    this.#below = this.#fill(bottom, pieces + this.#above.length);
    this.fillers = [...this.#above, ...this.#below];
    this.labels = pieces + this.fillers.length;
    this.sizeBits = bitLength(this.#above.reduce((end, { length }) => add(end, length), size));
  }

  /** A label's first end is in the top row. Each row has its own fillers among its pieces, and then the other's. */
  ring(): Int32Array {
    const { labels } = this;
    const ring = pooled(Int32Array, 2 * labels);
    const lay = (
      { order }: RowLayout,
      own: readonly Filler[],
      other: readonly Filler[],
      end: number,
    ): void => {
      let at = 0;
      const put = (label: number): void => {
        ring[end ? labels - ++at : labels + at++] = 2 * label + end;
      };
      for (let rank = 0, next = 0; rank <= order.length; rank++) {
        if (own.at(next)?.rank === rank) put(own[next++].label);
        if (rank < order.length) put(order[rank]);
      }
      for (const { label } of other) put(label);
    };
    lay(this.#table.top, this.#above, this.#below, 0);
    lay(this.#table.bottom, this.#below, this.#above, 1);
    return ring;
  }

  lengths(): ArrayLike<Int> {
    const { lengths } = this.#table;
    const { edgeExits } = this;
    return this.#byLabel((piece) => (edgeExits[piece] ? add(lengths[piece], 1) : lengths[piece]), "length");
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

  /** The fillers of a row's gaps, labelled from `label` on. */
  #fill(row: RowLayout, label: number): Filler[] {
    const { order, gaps } = row;
    const fillers: Filler[] = [];
    let depot = this.#table.size;
    for (let rank = 0; rank <= order.length; rank++) {
      const taken = rank < order.length ? this.edgeExits[order[rank]] : 0;
      if (gaps[rank] === taken) continue;
      const [start, end] = gapBefore(this.#table, row, rank);
      const length = subtract(subtract(end, start), taken);
      const shift = row === this.#table.top ? subtract(depot, start) : subtract(start, depot);
      fillers.push({ label: label++, rank, length, shift });
      depot = add(depot, length);
    }
    return fillers;
  }
}
