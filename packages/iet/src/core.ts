import { bitLength, type Int, widestOf } from "@mirror-maze/integers";
import { coverPieces } from "./cover.js";
import { Log } from "./induction/log.js";
import { LogIndex } from "./induction/log-index.js";
import { LogReader } from "./induction/reader.js";
import { DEFAULT_INDEX_BYTES } from "./options.js";
import { columnBytes, type PieceTable, readPieces, tableBytes } from "./piece-table.js";
import { pieceOf } from "./pieces.js";
import type { ExchangeOptions, Piece } from "./types.js";

/** What exchanges share when they differ only in their weights or options: the map, its log and its index. */
export class Core {
  readonly table: PieceTable;
  /** What the induction runs on: the table, or with flips its cover. */
  #induced: PieceTable | undefined;
  #log: Log | undefined;
  #index: LogIndex | undefined;

  constructor(table: PieceTable) {
    this.table = table;
  }

  get bytes(): number {
    const cover = this.table.flipped && this.#induced ? tableBytes(this.#induced) : 0;
    return tableBytes(this.table) + cover + (this.#log?.bytes ?? 0) + (this.#index?.bytes ?? 0);
  }

  /** Runs one query under these options, and leaves the index within their limit. */
  ask<T>(
    { onProgress, maxIndexBytes = DEFAULT_INDEX_BYTES }: ExchangeOptions,
    query: (reader: LogReader) => T,
  ): T {
    const { table } = this;
    if (!this.#induced) {
      const size = BigInt(table.size);
      this.#induced = table.flipped ? readPieces(2n * size, coverPieces(size, piecesOf(table))).table : table;
    }
    this.#log ??= new Log(this.#induced);
    this.#index ??= new LogIndex(this.#log.closure.sizeBits);
    const index = this.#index;
    try {
      return query(new LogReader(this.#log, index, onProgress ?? ignore, maxIndexBytes));
    } finally {
      index.trim(maxIndexBytes);
    }
  }

  dropIndex(): void {
    this.#index = undefined;
  }
}

export function ignore(): void {}

/** A weight for each piece of a core. Exchanges that differ only in their options share it. */
export class Weighting {
  readonly core: Core;
  readonly weights: ArrayLike<Int>;
  /** The weights of the pieces that the induction runs on. */
  readonly terms: ArrayLike<Int>;
  #pieces: readonly Piece[] | undefined;
  #bits: number | undefined;

  constructor(core: Core, weights: ArrayLike<Int>) {
    this.core = core;
    this.weights = weights;
    this.terms = core.table.flipped ? Array.from(weights).concat(Array.from(weights)) : weights;
  }

  get pieces(): readonly Piece[] {
    this.#pieces ??= Object.freeze(
      piecesOf(this.core.table, this.weights).map((piece) => Object.freeze(piece)),
    );
    return this.#pieces;
  }

  get bytes(): number {
    const { core, weights, terms } = this;
    this.#bits ??= widestOf(weights);
    const pieceBytes = 192 + (3 * bitLength(core.table.size) + this.#bits) / 8;
    const own = columnBytes(terms, this.#bits) + (this.#pieces ? weights.length * pieceBytes : 0);
    return Math.ceil(OBJECT_BYTES + own + core.bytes);
  }
}

/** The objects that any exchange holds, apart from their contents. */
const OBJECT_BYTES = 4096;

function piecesOf({ lengths, top, bottom, flipped }: PieceTable, weights?: ArrayLike<Int>): Piece[] {
  return Array.from(lengths, (length, i) => {
    const [start, target] = [BigInt(top.positions[i]), BigInt(bottom.positions[i])];
    return pieceOf(start, BigInt(length), target, BigInt(weights?.[i] ?? 0), flipped?.[i] === 1);
  });
}
