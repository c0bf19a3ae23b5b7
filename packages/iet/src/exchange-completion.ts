import { add, bitLength, column, type Int, pooled, subtract } from "@mirror-maze/integers";
import type { BasePoint, Completion } from "./induction/completion.js";
import { gapBefore, type PieceTable, pieceAt, type RowLayout } from "./piece-table.js";

/** A label that takes a gap of the top row to the extension, part of that to a gap of the bottom row, or gap to gap. */
interface Filler {
  readonly label: number;
  readonly length: Int;
  readonly shift: Int;
}

/** A row with its gaps filled. */
interface FilledRow {
  /** Its intervals, from left to right. */
  readonly intervals: number[];
  /** The partners of its fillers, which extend the other row. */
  readonly partners: number[];
  /** Where that extension ends. */
  readonly end: Int;
}

/**
 * A partial exchange made total. The range is extended by the total length of a row's gaps. Fillers take the gaps of
 * the top row to that extension, and the extension to the gaps of the bottom row. A label's even interval is in the
 * top row.
 *
 * A piece with a gap to its left in both rows takes one value of each gap as its left edge, so that a lone
 * missing value, as at a maze's corner, costs no label of its own.
 *
 *   top      . aaa . . bb        becomes     Aaaa X Bbb | Y       where a capital is an exit
 *   bottom   . bb . aaa .                    Bbb Aaaa Y | X
 *
 * Where those two gaps are equal, one filler takes the first straight to the second.
 */
export class ExchangeCompletion implements Completion {
  readonly labels: number;
  /** The values of a tower are distinct and lie in the extended range, so its bits are enough. */
  readonly sizeBits: number;
  readonly edgeExits: Uint8Array;
  readonly fillers: Filler[] = [];
  readonly ring: number[];
  readonly #table: PieceTable;

  constructor(table: PieceTable) {
    this.#table = table;
    this.edgeExits = edgeExitsOf(table);
    const shared = this.#fillEqualGaps();
    const top = this.#fill(table.top, 0, shared);
    const bottom = this.#fill(table.bottom, 1, shared);
    this.labels = table.lengths.length + this.fillers.length;
    this.sizeBits = bitLength(top.end);
    this.ring = bottom.intervals.concat(top.partners).reverse().concat(top.intervals, bottom.partners);
  }

  lengths(): ArrayLike<Int> {
    return this.#byLabel((piece) => add(this.#table.lengths[piece], this.edgeExits[piece]), "length");
  }

  shifts(): ArrayLike<Int> {
    const { top, bottom } = this.#table;
    return this.#byLabel((piece) => subtract(bottom.positions[piece], top.positions[piece]), "shift");
  }

  locate(x: Int): BasePoint | undefined {
    const piece = pieceAt(this.#table, x);
    if (piece === undefined) return undefined;
    return { base: 2 * piece, offset: subtract(x, this.leftEdge(2 * piece)) };
  }

  leftEdge(interval: number): Int {
    return subtract(this.#table.top.positions[interval >> 1], this.edgeExits[interval >> 1]);
  }

  /** Adds the fillers that lie just left of one piece in both rows, and gives their labels by that piece. */
  #fillEqualGaps(): Map<number, number> {
    const { top, bottom, lengths } = this.#table;
    const above = this.#wideGaps(top);
    const labels = new Map<number, number>();
    for (const [piece, gap] of this.#wideGaps(bottom)) {
      if (above.get(piece) !== gap) continue;
      const label = lengths.length + this.fillers.length;
      const shift = subtract(bottom.positions[piece], top.positions[piece]);
      this.fillers.push({ label, length: subtract(gap, 1), shift });
      labels.set(piece, label);
    }
    return labels;
  }

  /** The lengths of a row's gaps of more than one value, by the piece to their right. */
  #wideGaps(row: RowLayout): Map<number, Int> {
    const gaps = new Map<number, Int>();
    for (let rank = 0; rank < row.order.length; rank++) {
      if (row.gaps[rank] <= 1) continue;
      const [start, finish] = gapBefore(this.#table, row, rank);
      gaps.set(row.order[rank], subtract(finish, start));
    }
    return gaps;
  }

  /** Adds a filler for each other gap of a row, less the value that the next piece takes. `side` is 0 for the top row. */
  #fill(row: RowLayout, side: 0 | 1, shared: ReadonlyMap<number, number>): FilledRow {
    const pieces = row.order.length;
    const intervals: number[] = [];
    const partners: number[] = [];
    let end = this.#table.size;
    for (let rank = 0; rank <= pieces; rank++) {
      const taken = rank < pieces ? this.edgeExits[row.order[rank]] : 0;
      const sharedLabel = row.gaps[rank] > 1 ? shared.get(row.order[rank]) : undefined;
      if (sharedLabel !== undefined) intervals.push(2 * sharedLabel + side);
      else if (row.gaps[rank] > taken) {
        const [start, finish] = gapBefore(this.#table, row, rank);
        const label = pieces + this.fillers.length;
        const length = subtract(subtract(finish, start), taken);
        this.fillers.push({ label, length, shift: side === 0 ? subtract(end, start) : subtract(start, end) });
        intervals.push(2 * label + side);
        partners.push((2 * label + side) ^ 1);
        end = add(end, length);
      }
      if (rank < pieces) intervals.push(2 * row.order[rank] + side);
    }
    return { intervals, partners, end };
  }

  #byLabel(ofPiece: (piece: number) => Int, field: "length" | "shift"): ArrayLike<Int> {
    const values = column(this.labels, this.sizeBits);
    for (let piece = 0; piece < this.edgeExits.length; piece++) values[piece] = ofPiece(piece);
    for (const filler of this.fillers) values[filler.label] = filler[field];
    return values;
  }
}

/** 1 for each piece that has a gap to its left in both rows. */
function edgeExitsOf({ top, bottom }: PieceTable): Uint8Array {
  const pieces = top.order.length;
  const edgeExits = pooled(Uint8Array, pieces);
  for (let rank = 0; rank < pieces; rank++) if (top.gaps[rank] !== 0) edgeExits[top.order[rank]] = 1;
  for (let rank = 0; rank < pieces; rank++) if (bottom.gaps[rank] === 0) edgeExits[bottom.order[rank]] = 0;
  return edgeExits;
}
