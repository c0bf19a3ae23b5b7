import { add, bitLength, column, type Int, subtract } from "@mirror-maze/integers";
import { gapBefore, type PieceTable, pieceAt, type Row } from "../piece-table.js";
import type { Strand } from "./climb.js";
import type { LabelledExchange } from "./rauzy.js";

/**
 * A partial exchange made total. The first labels are its pieces; the rest fill the gaps, and all their
 * values are exits. A piece with a gap to its left in both rows takes one value of each gap as its left
 * edge, so that a lone missing value, as at a maze's corner, costs no label of its own.
 *
 *   top      . aaa . bb       becomes     Aaaa Bbb     where a capital is an exit
 *   bottom   . bb . aaa                   Bbb Aaaa
 */
export class Closure {
  readonly pieces: number;
  readonly labels: number;
  /** A tower's values are distinct and in range, so this bounds its width, its height and its shift. */
  readonly sizeBits: number;
  /** For each piece, 1 if its left edge is an exit. */
  readonly edgeExits: Uint8Array;
  readonly #table: PieceTable;
  readonly #fillers: readonly Filler[];

  constructor(table: PieceTable) {
    this.#table = table;
    this.sizeBits = bitLength(table.size);
    this.edgeExits = edgeExitsOf(table);
    this.#fillers = pairGaps(this.#vacancies(table.top), this.#vacancies(table.bottom));
    this.pieces = table.lengths.length;
    this.labels = this.pieces + this.#fillers.length;
  }

  get bytes(): number {
    return this.pieces + this.#fillers.length * (128 + this.sizeBits / 4);
  }

  labelled(): LabelledExchange {
    const { top, bottom } = this.#table;
    return {
      lengths: this.lengths(),
      top: this.#withFillers(top.order, "topRank"),
      bottom: this.#withFillers(bottom.order, "bottomRank"),
    };
  }

  lengths(): ArrayLike<Int> {
    const { lengths } = this.#table;
    const { edgeExits } = this;
    return this.#byLabel((piece) => add(lengths[piece], edgeExits[piece]), "length");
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
    const { pieces, labels } = this;
    const values = column(labels, this.sizeBits);
    for (let label = 0; label < pieces; label++) values[label] = ofPiece(label);
    for (let label = pieces; label < labels; label++) values[label] = this.#fillers[label - pieces][field];
    return values;
  }

  #vacancies(row: Row): Vacancy[] {
    const { order, gaps } = row;
    const vacancies: Vacancy[] = [];
    for (let rank = 0; rank <= order.length; rank++) {
      const taken = rank < order.length ? this.edgeExits[order[rank]] : 0;
      if (gaps[rank] === taken) continue;
      const [start, end] = gapBefore(this.#table, row, rank);
      vacancies.push({ rank, start, length: subtract(subtract(end, start), taken) });
    }
    return vacancies;
  }

  #withFillers(order: Int32Array, field: "topRank" | "bottomRank"): Int32Array {
    const fillers = this.#fillers;
    if (fillers.length === 0) return order;
    const row = new Int32Array(this.labels);
    for (let rank = 0, filler = 0; rank + filler < row.length; ) {
      const isFiller = filler < fillers.length && fillers[filler][field] === rank;
      row[rank + filler] = isFiller ? order.length + filler++ : order[rank++];
    }
    return row;
  }
}

/** What is left of a gap for fillers to cover. */
interface Vacancy {
  /** It lies just before the piece of this rank in the row. */
  readonly rank: number;
  start: Int;
  length: Int;
}

/** A label that takes part of a gap in the top row to part of one in the bottom row. */
interface Filler {
  readonly length: Int;
  readonly shift: Int;
  readonly topRank: number;
  readonly bottomRank: number;
}

function edgeExitsOf({ top, bottom }: PieceTable): Uint8Array {
  const exits = new Uint8Array(top.order.length);
  for (let k = 0; k < exits.length; k++) if (top.gaps[k] !== 0) exits[top.order[k]] = 1;
  for (let k = 0; k < exits.length; k++) if (bottom.gaps[k] === 0) exits[bottom.order[k]] = 0;
  return exits;
}

/** Pairs the two rows' gaps from left to right. */
function pairGaps(above: Vacancy[], below: Vacancy[]): Filler[] {
  const fillers: Filler[] = [];
  for (let i = 0, j = 0; i < above.length; ) {
    const length = above[i].length < below[j].length ? above[i].length : below[j].length;
    const shift = subtract(below[j].start, above[i].start);
    fillers.push({ length, shift, topRank: above[i].rank, bottomRank: below[j].rank });
    if (consume(above[i], length)) i++;
    if (consume(below[j], length)) j++;
  }
  return fillers;
}

/** Takes a length off the gap's left, and tells whether that used it up. */
function consume(gap: Vacancy, length: Int): boolean {
  gap.start = add(gap.start, length);
  gap.length = subtract(gap.length, length);
  return gap.length === 0;
}
