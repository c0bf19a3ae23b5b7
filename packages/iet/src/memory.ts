// Upper estimates of the memory that an exchange holds, in bytes, on a 64-bit engine.

/**
 * The objects of any exchange apart from their contents, and the shared buffer that its small typed arrays keep
 * alive.
 */
export const EXCHANGE_BYTES = 20_000;

/** An object with a few fields, as an item of a list or a map. */
export const RECORD_BYTES = 96;

/** An integer in a list: a double, or else a bigint or its limbs. */
export function integerBytes(bits: number): number {
  return bits <= 53 ? 8 : 32 + Math.ceil(bits / 7);
}

/** A piece's start, target and length, and its place in each row. */
export function pieceBytes(bits: number): number {
  return 3 * integerBytes(bits) + 10;
}
