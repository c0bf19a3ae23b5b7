import { countAtMost, pooled } from "@mirror-maze/integers";
import type { RauzyInduction } from "../induction/rauzy.js";

/**
 * The first-return map that an induction has reached, as a table. A position is the distance along the ring from
 * the tip, so crossing to the other row takes y to size - y. An end's rank is its place in the ring.
 */
export class ReturnMap {
  /** The length of the ring. Nothing else here is exact unless this is a safe integer. */
  readonly size: number;
  /** By rank. */
  readonly feet: Int32Array;
  /** By rank, and last the size. */
  readonly starts: Float64Array;
  /** By rank: what a return through that end's tower adds to a position. */
  readonly shifts: Float64Array;
  /** By end. */
  readonly ranks: Int32Array;
  /** For each bucket of positions, how many ends start in earlier buckets. */
  readonly #firsts: Int32Array;
  readonly #bucketsAUnit: number;

  /** The induction's lengths must be doubles. */
  constructor(induction: RauzyInduction) {
    const { labels, lengths } = induction;
    const feet = pooled(Int32Array, 2 * labels);
    const starts = pooled(Float64Array, 2 * labels + 1);
    const ranks = pooled(Int32Array, 2 * labels);
    let count = 0;
    for (let end = induction.after(); end < 2 * labels; end = induction.after(end), count++) {
      feet[count] = end;
      ranks[end] = count;
      starts[count + 1] = starts[count] + (lengths.get(end >> 1) as number);
    }
    const size = starts[count];
    const bucketsAUnit = count / size;
    const shifts = pooled(Float64Array, count);
    // Rounding may bring the last positions to bucket `count`.
    const firsts = pooled(Int32Array, count + 2);
    for (let rank = 0; rank < count; rank++) {
      shifts[rank] = size - starts[ranks[feet[rank] ^ 1] + 1] - starts[rank];
      firsts[((starts[rank] * bucketsAUnit) | 0) + 1]++;
    }
    for (let bucket = 0; bucket <= count; bucket++) firsts[bucket + 1] += firsts[bucket];
    this.size = size;
    this.feet = feet;
    this.starts = starts;
    this.shifts = shifts;
    this.ranks = ranks;
    this.#firsts = firsts;
    this.#bucketsAUnit = bucketsAUnit;
  }

  /** The rank of the end that holds a position. A bucket never falls as the position rises, so it only narrows the search. */
  rankAt(position: number): number {
    const bucket = (position * this.#bucketsAUnit) | 0;
    return countAtMost(this.starts, position, this.#firsts[bucket], this.#firsts[bucket + 1]) - 1;
  }
}
