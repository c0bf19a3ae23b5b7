import { bitLength, type Int, widestOf } from "@mirror-maze/integers";
import { Core } from "./core.js";
import { coverPieces } from "./cover.js";
import { EXCHANGE_BYTES, integerBytes, pieceBytes } from "./memory.js";
import type { PieceTable, WeightedTable } from "./piece-table.js";
import { pieceOf } from "./pieces.js";
import { readPieces } from "./read-pieces.js";
import { TableClosure } from "./table-closure.js";
import type { Piece } from "./types.js";

/** A weight for each piece of a table. Exchanges that differ only in their options share it. */
export class Weighting {
  readonly table: PieceTable;
  readonly core: Core;
  readonly weights: ArrayLike<Int>;
  /** The weights of the pieces that the induction runs on. */
  readonly terms: ArrayLike<Int>;
  #pieces: readonly Piece[] | undefined;
  #bits: number | undefined;

  /** A core that is given must be that of the same table. */
  constructor(
    { table, weights }: WeightedTable,
    core = new Core(() => new TableClosure(table.flipped ? coverOf(table) : table)),
  ) {
    this.table = table;
    this.core = core;
    this.weights = weights;
    this.terms = table.flipped ? [weights, weights].flatMap((half) => Array.from(half)) : weights;
  }

  get pieces(): readonly Piece[] {
    this.#pieces ??= Object.freeze(piecesOf(this.table, this.weights).map((piece) => Object.freeze(piece)));
    return this.#pieces;
  }

  get bytes(): number {
    this.#bits ??= widestOf(this.weights);
    const aPiece = pieceBytes(bitLength(this.table.size)) + 2 * integerBytes(this.#bits);
    // With flips the terms are those of the cover, whose table stands beside this one.
    return EXCHANGE_BYTES + this.core.bytes + this.terms.length * (this.#pieces ? 4 : 2) * aPiece;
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
