import { type Int, pooled } from "@mirror-maze/integers";
import type { Strand } from "./climb.js";

/** A partial map made total by fillers, as bands for the induction. Its first labels are the map's pieces. */
export interface Closure {
  readonly labels: number;
  /** Bounds the width, height and shift of every tower. */
  readonly sizeBits: number;
  /** For each label, 1 if its left edge is an exit. Where orbits enter by either end, only fillers may have 0. */
  readonly edgeExits: Uint8Array;
  /** The labels whose values are all exits. */
  readonly fillers: readonly { readonly label: number }[];
  /** The ends, from the tip round to the tip. */
  readonly ring: ArrayLike<number>;
  lengths(): ArrayLike<Int>;
  /** How far each label moves a value, by whichever end that enters. */
  shifts(): ArrayLike<Int>;
  /** The strand of a value, or undefined if it is outside the domain. */
  locate(x: Int): Strand | undefined;
  /** The value on the left edge of a piece's end. */
  leftEdge(foot: number): Int;
}

/** The height of each label's first tower. */
export function firstHeights({ labels }: Closure): ArrayLike<Int> {
  return pooled(Float64Array, labels).fill(1);
}
