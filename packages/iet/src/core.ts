import { bitLength, type Int, widestOf } from "@mirror-maze/integers";
import { coverPieces } from "./cover.js";
import { Log } from "./induction/log.js";
import type { LogIndex } from "./induction/log-index.js";
import { LogReader } from "./induction/reader.js";
import { EXCHANGE_BYTES, integerBytes, labelBytes, RECORD_BYTES, wordBytes } from "./memory.js";
import { DEFAULT_INDEX_BYTES } from "./options.js";
import type { PieceTable } from "./piece-table.js";
import { pieceOf } from "./pieces.js";
import { readPieces } from "./read-pieces.js";
import type { ExchangeOptions, Piece } from "./types.js";

/** Exchanges that differ in their weights share an index, and each adds a ledger. Past this it starts afresh. */
const MOST_LEDGERS = 20;
/** The rest of the index's limit is left for what a query cannot do without. */
const SHARE_FOR_PAGES = 0.8;

/** What exchanges share when they differ only in their weights or options: the map, its log and its index. */
export class Core {
  readonly table: PieceTable;
  #log: Log | undefined;
  #index: LogIndex | undefined;

  constructor(table: PieceTable) {
    this.table = table;
  }

  get bytes(): number {
    const pieces = this.table.lengths.length;
    const { labels = pieces, sizeBits = bitLength(this.table.size) } = this.#log?.closure ?? {};
    // A label beyond the pieces counts thrice, to cover a filler's record or the table beside a cover.
    const held = (3 * labels - 2 * pieces) * labelBytes(sizeBits);
    return held + (this.#log?.batchBytes ?? 0) + this.#indexBytes();
  }

  /** Runs one query under these options, and leaves the index within their limit. */
  ask<T>(
    { onProgress, maxIndexBytes = DEFAULT_INDEX_BYTES }: ExchangeOptions,
    query: (reader: LogReader) => T,
  ): T {
    this.#log ??= new Log(this.table.flipped ? coverOf(this.table) : this.table);
    this.#index ??= { links: [], ledgers: new Map(), bytes: 0 };
    try {
      return query(
        new LogReader(this.#log, this.#index, onProgress ?? ignore, SHARE_FOR_PAGES * maxIndexBytes),
      );
    } finally {
      if (this.#indexBytes() > maxIndexBytes || this.#index?.ledgers.size > MOST_LEDGERS) this.dropIndex();
    }
  }

  dropIndex(): void {
    this.#index = undefined;
  }

  #indexBytes(): number {
    if (!this.#index) return 0;
    const { bytes, latestOrbit = [], latestStretch } = this.#index;
    const sizeBits = this.#log?.closure.sizeBits as number;
    return [...latestOrbit, latestStretch].reduce(
      (sum, word) => sum + (word ? wordBytes(word, sizeBits) : 0),
      bytes,
    );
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
    this.terms = core.table.flipped ? [weights, weights].flatMap((half) => Array.from(half)) : weights;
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
    const weightBytes = integerBytes(this.#bits);
    const pieceBytes = this.#pieces
      ? 2 * RECORD_BYTES + labelBytes(bitLength(core.table.size)) + weightBytes
      : 0;
    return EXCHANGE_BYTES + core.bytes + terms.length * (2 * weightBytes + pieceBytes);
  }
}

function coverOf(table: PieceTable): PieceTable {
  const size = BigInt(table.size);
  return readPieces(2n * size, coverPieces(size, piecesOf(table))).table;
}

function piecesOf({ lengths, top, bottom, flipped }: PieceTable, weights?: ArrayLike<Int>): Piece[] {
  return Array.from(lengths, (length, i) => {
    const [start, target] = [BigInt(top.positions[i]), BigInt(bottom.positions[i])];
    return pieceOf(start, BigInt(length), target, BigInt(weights?.[i] ?? 0), flipped?.[i] === 1);
  });
}
