import { countAtMost, pooled } from "@mirror-maze/integers";
import type { RauzyInduction } from "./rauzy.js";

/**
 * The first-return map that an induction has reached, as a table of doubles. A position is a distance along the ring
 * from the sentinel, and an interval's rank is its place in the ring.
 */
export class ReturnMap {
  /** The length of the ring. Nothing else here is exact unless this is a safe integer. */
  readonly size: number;
  /** By rank. */
  readonly intervals: Int32Array;
  /** By rank, and last the size. */
  readonly starts: Float64Array;
  /** By rank: what one return from that interval adds to a position. */
  readonly shifts: Float64Array;
  /** By interval. */
  readonly ranks: Int32Array;
  /** The ring is cut into as many equal buckets as it has intervals. For each, how many intervals start before it. */
  readonly #startsBefore: Int32Array;
  readonly #bucketsAUnit: number;

  /** The induction's lengths must be doubles. */
  constructor(induction: RauzyInduction) {
    const { labels, lengths } = induction;
    const intervals = pooled(Int32Array, 2 * labels);
    const starts = pooled(Float64Array, 2 * labels + 1);
    const ranks = pooled(Int32Array, 2 * labels);
    let count = 0;
    for (let interval = induction.after(); interval < 2 * labels; interval = induction.after(interval)) {
      intervals[count] = interval;
      ranks[interval] = count;
      starts[count + 1] = starts[count] + (lengths.get(interval >> 1) as number);
      count++;
    }
    const size = starts[count];
    const bucketsAUnit = count / size;
    const shifts = pooled(Float64Array, count);
    // Rounding may bring the last positions to bucket `count`.
    const startsBefore = pooled(Int32Array, count + 2);
    for (let rank = 0; rank < count; rank++) {
      // An interval's start goes to the finish of its partner, and from that position y across the rows to size - y.
      shifts[rank] = size - starts[ranks[intervals[rank] ^ 1] + 1] - starts[rank];
      startsBefore[((starts[rank] * bucketsAUnit) | 0) + 1]++;
    }
    for (let bucket = 0; bucket <= count; bucket++) startsBefore[bucket + 1] += startsBefore[bucket];
    this.size = size;
    this.intervals = intervals;
    this.starts = starts;
    this.shifts = shifts;
    this.ranks = ranks;
    this.#startsBefore = startsBefore;
    this.#bucketsAUnit = bucketsAUnit;
  }

  /**
   * The rank of the interval that holds a position. The bucket is rounded, but never falls as the position rises, so
   * the search within it is exact.
   */
  rankAt(position: number): number {
    const bucket = (position * this.#bucketsAUnit) | 0;
    return countAtMost(this.starts, position, this.#startsBefore[bucket], this.#startsBefore[bucket + 1]) - 1;
  }
}
