import { add, bitLength, column, type Int, pooled, subtract } from "@mirror-maze/integers";
import { gapBefore, type PieceTable, pieceAt, type RowLayout } from "../piece-table.js";
import type { Strand } from "./climb.js";
import type { LabelledExchange } from "./rauzy.js";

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
export class Closure {
  readonly pieces: number;
  readonly labels: number;
  /** A tower's values are distinct and lie in the range or depot, so this bounds its width, height and shift. */
  readonly sizeBits: number;
  /** For each piece, 1 if its left edge is an exit. */
  readonly edgeExits: Uint8Array;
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
    this.pieces = pieces;
    this.edgeExits = edgeExits;
    this.#above = this.#fillers(top, pieces);
    this.#below = this.#fillers(bottom, pieces + this.#above.length);
    this.labels = pieces + this.#above.length + this.#below.length;
    this.sizeBits = bitLength(this.#above.reduce((end, { length }) => add(end, length), size));
  }

  labelled(): LabelledExchange {
    const { top, bottom } = this.#table;
    return {
      lengths: this.lengths(),
      top: withFillers(top.order, this.#above, this.#below),
      bottom: withFillers(bottom.order, this.#below, this.#above),
    };
  }

  lengths(): ArrayLike<Int> {
    const { lengths } = this.#table;
    const { edgeExits } = this;
    return this.#byLabel((piece) => (edgeExits[piece] ? add(lengths[piece], 1) : lengths[piece]), "length");
  }

  /** The height of each label's first tower. */
  heights(): ArrayLike<Int> {
    return pooled(Float64Array, this.labels).fill(1);
  }

  /** How far each label moves. */
  shifts(): ArrayLike<Int> {
    const { top, bottom } = this.#table;
    return this.#byLabel((piece) => subtract(bottom.positions[piece], top.positions[piece]), "shift");
  }

  /** The strand of a value, or undefined if it is outside the domain. */
  locate(x: Int): Strand | undefined {
    const label = pieceAt(this.#table, x);
    return label === undefined ? undefined : { label, offset: subtract(x, this.leftEdge(label)) };
  }

  /** The value on the left edge of a piece's label. */
  leftEdge(piece: number): Int {
    return subtract(this.#table.top.positions[piece], this.edgeExits[piece]);
  }

  #byLabel(ofPiece: (piece: number) => Int, field: "length" | "shift"): ArrayLike<Int> {
    const values = column(this.labels, this.sizeBits);
    for (let piece = 0; piece < this.pieces; piece++) values[piece] = ofPiece(piece);
    for (const filler of [...this.#above, ...this.#below]) values[filler.label] = filler[field];
    return values;
  }

  /** The fillers of a row's gaps, labelled from `label` on. */
  #fillers(row: RowLayout, label: number): Filler[] {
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

/** A row's pieces with the fillers of its own gaps among them, and then those of the other row as its depot. */
function withFillers(order: Int32Array, own: readonly Filler[], other: readonly Filler[]): Int32Array {
  if (own.length === 0) return order;
  const row = pooled(Int32Array, order.length + own.length + other.length);
  let at = 0;
  for (let rank = 0, next = 0; rank <= order.length; rank++) {
    if (own.at(next)?.rank === rank) row[at++] = own[next++].label;
    if (rank < order.length) row[at++] = order[rank];
  }
  for (const { label } of other) row[at++] = label;
  return row;
}
