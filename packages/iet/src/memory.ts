import type { Batch } from "./induction/batch.js";
import type { Closure } from "./induction/closure.js";
import type { Word } from "./induction/word.js";

// Upper estimates of the memory that an exchange holds, in bytes, on a 64-bit engine.

/** The objects of any exchange apart from their contents, and the slab that its small arrays keep alive. */
export const EXCHANGE_BYTES = 20_000;

/** An object with a few fields, as an item of a list or a map. */
export const RECORD_BYTES = 96;

/** An integer in a list: a flat double, or else a bigint or a row of limbs. */
export function integerBytes(bits: number): number {
  return bits <= 53 ? 8 : 32 + Math.ceil(bits / 7);
}

/** A piece's start, target and length, and its place in each row. */
export function pieceBytes(bits: number): number {
  return 3 * integerBytes(bits) + 10;
}

/** Each label's length, ends and links in the induction, its marks and its one tie; and each filler's record. */
export function closureBytes({ labels, fillers, sizeBits }: Closure): number {
  return labels * (integerBytes(sizeBits) + 64) + fillers.length * (RECORD_BYTES + pieceBytes(sizeBits));
}

export function batchBytes({ winners, losers, bits, spirals, cylinders }: Batch): number {
  const records = 8 + spirals.length + cylinders.size;
  return winners.byteLength + losers.byteLength + records * (RECORD_BYTES + integerBytes(bits));
}

/** A word's visits meet each strand at most twice. */
export function wordBytes({ factors, visits }: Word, sizeBits: number): number {
  return (
    RECORD_BYTES * factors.length + integerBytes(sizeBits + 1) * (factors.length + (visits?.length ?? 0))
  );
}
