import { type Int, pooled } from "@mirror-maze/integers";
import { integerBytes, pieceBytes, RECORD_BYTES } from "../memory.js";

/** A point of a tower's base: the interval, and the distance from its left edge. */
export interface BasePoint {
  readonly base: number;
  readonly offset: Int;
}

/**
 * A partial map made total, which is what the induction runs on. Its first labels are the map's pieces.
 *
 * An exit is a value outside the map's domain, where an orbit ends. The completion covers the exits in two ways. A
 * filler is an extra label whose values are all exits. A lone exit can instead be the left edge of a piece.
 */
export interface Completion {
  readonly labels: number;
  /** No tower's width, height or shift has more bits. */
  readonly sizeBits: number;
  /**
   * 1 for each label whose left edge is an exit. If orbits enter a label by both of its intervals, as in a linear
   * involution, then every label but the fillers must have 1.
   */
  readonly edgeExits: Uint8Array;
  readonly fillers: readonly { readonly label: number }[];
  /** The intervals in the order of the ring: the bottom row from right to left, then the top row from left to right. */
  readonly ring: ArrayLike<number>;
  lengths(): ArrayLike<Int>;
  /** How far each label moves a value, whichever of its intervals the value is in. */
  shifts(): ArrayLike<Int>;
  /** Where a value lies, or undefined if it is in no piece. */
  locate(x: Int): BasePoint | undefined;
  /** The value on the left edge of one of a piece's intervals. */
  leftEdge(interval: number): Int;
}

/** The height of each label's tower before the first step, which is 1. */
export function initialHeights({ labels }: Completion): ArrayLike<Int> {
  return pooled(Float64Array, labels).fill(1);
}

/** The memory of a completion and of the induction's state for it. */
export function completionBytes({ labels, fillers, sizeBits }: Completion): number {
  // Beside its length, a label has its places in the ring, its links, its record of exits, and at most one tie.
  return labels * (integerBytes(sizeBits) + 64) + fillers.length * (RECORD_BYTES + pieceBytes(sizeBits));
}
