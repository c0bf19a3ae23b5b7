import { firstWhere } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { CoordinateTable } from "./coordinate-table.js";

/** An interval that moves by `shift`. It never holds its end, and holds its start unless it is open. */
export interface Translation {
  readonly start: Real;
  readonly end: Real;
  readonly shift: Real;
  readonly open: boolean;
}

/** A one-to-one map on part of [0, size), as the orbits see it: without weights. */
export class Translations {
  readonly size: Real;
  readonly pieces: readonly Translation[];
  /** The pieces from left to right. */
  readonly #order: readonly number[];
  #shifts: CoordinateTable | undefined;

  constructor(size: Real, pieces: readonly Translation[], order: readonly number[]) {
    this.size = size;
    this.pieces = pieces;
    this.#order = order;
  }

  get shifts(): CoordinateTable {
    this.#shifts ??= new CoordinateTable(this.pieces.map((piece) => piece.shift));
    return this.#shifts;
  }

  /** The piece that holds x, or -1. */
  pieceAt(x: Real): number {
    const order = this.#order;
    const rank = firstWhere(0, order.length, (k) => this.pieces[order[k]].end.compare(x) > 0);
    if (rank === order.length) return -1;
    const { start, open } = this.pieces[order[rank]];
    const side = x.compare(start);
    return side > 0 || (side === 0 && !open) ? order[rank] : -1;
  }

  /** The pieces that the orbit of x visits, a step at a time. */
  *itinerary(x: Real): IterableIterator<number> {
    for (let piece = this.pieceAt(x); piece >= 0; piece = this.pieceAt(x)) {
      yield piece;
      x = x.add(this.pieces[piece].shift);
    }
  }

  /** The same map with one value of its domain taken out. */
  without(y: Real): Translations {
    const index = this.pieceAt(y);
    const piece = this.pieces[index];
    const pieces = this.pieces.with(index, { ...piece, start: y, open: true });
    if (y.equals(piece.start)) return new Translations(this.size, pieces, this.#order);
    const order = this.#order.toSpliced(this.#order.indexOf(index), 0, pieces.length);
    return new Translations(this.size, [...pieces, { ...piece, end: y }], order);
  }
}
