import { add, bitLength, type Int, widestOf } from "@mirror-maze/integers";
import { coverPieces } from "./cover.js";
import { ExchangeCompletion } from "./exchange-completion.js";
import { EXCHANGE_BYTES, integerBytes, pieceBytes } from "./memory.js";
import { guardOverflow } from "./overflow.js";
import type { PieceTable, WeightedTable } from "./piece-table.js";
import { pieceOf } from "./pieces.js";
import { readPieces } from "./read-pieces.js";
import { SharedInduction } from "./shared-induction.js";
import type { Piece } from "./types.js";

/** An exchange's pieces, weights and induction. Exchanges that differ only in their options share all this. */
export class ExchangeData {
  readonly table: PieceTable;
  readonly induction: SharedInduction;
  readonly weights: ArrayLike<Int>;
  /** The weights by label of the induction. With flips, that runs on the double cover, which has each piece twice. */
  readonly labelWeights: ArrayLike<Int>;
  #pieces: readonly Piece[] | undefined;
  #bits: number | undefined;

  /** An induction that is given must be that of the same table. */
  constructor(
    { table, weights }: WeightedTable,
    induction = new SharedInduction(() => new ExchangeCompletion(table.flipped ? coverOf(table) : table)),
  ) {
    // If the size can be doubled, adding and subtracting within the range can never overflow a bigint.
    guardOverflow(() => add(table.size, table.size));
    this.table = table;
    this.induction = induction;
    this.weights = weights;
    this.labelWeights = table.flipped ? [weights, weights].flatMap((half) => Array.from(half)) : weights;
  }

  get pieces(): readonly Piece[] {
    this.#pieces ??= Object.freeze(piecesOf(this.table, this.weights).map((piece) => Object.freeze(piece)));
    return this.#pieces;
  }

  get bytes(): number {
    this.#bits ??= widestOf(this.weights);
    const bytesAPiece = pieceBytes(bitLength(this.table.size)) + 2 * integerBytes(this.#bits);
    // The factor 2 leaves room for the cover's table beside this one. The pieces as objects take as much again.
    const copies = this.#pieces ? 4 : 2;
    return EXCHANGE_BYTES + this.induction.bytes + copies * this.labelWeights.length * bytesAPiece;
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
