import { copyOf, type Int, pooled, widestOf } from "@mirror-maze/integers";
import { type Entries, ROW_BITS } from "../loops/loops.js";
import { insert, join, Row } from "../loops/ring.js";
import { withInductionLoop } from "../loops/run.js";
import { resized, vectorOf } from "../vectors/choose.js";
import { DOUBLE_BITS } from "../vectors/double-vector.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import type { BasePoint } from "./completion.js";
import { isFinished, makeSteps } from "./steps.js";
import { type Tracked, Tracker } from "./tracker.js";

/**
 * How many steps a batch makes. Setting one up takes longer with more labels and more bits, so it then makes more
 * steps. It needs at least 4 for each label, because noticing a division can take two rounds past every interval.
 */
function quotaFor(labels: number, bits: number): number {
  return Math.max(2048, (bits > DOUBLE_BITS ? 8 : 4) * labels, Math.min(bits, 8192));
}

/**
 * Rauzy induction with Zorich's acceleration, run a batch at a time.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last intervals wins. The range shrinks by the
 *   bottom   b  [   d   ]  c  a         loser's length, and the loser moves next to the winner's partner.
 *
 * Invariant: the rows and lengths are the first-return map of the exchange to what is left of its range.
 * Lengths only shrink, so they always fit the vector chosen for them at the start of a batch.
 */
export class RauzyInduction {
  readonly labels: number;
  /** One for each label, and three spare: a tracker's two distances, and the length of a round. */
  lengths: IntegerVector;
  /** The ring. It may also hold a marker, with the label `labels + 1`, which says where to stop in the top row. */
  readonly #links: Int32Array;
  #bits: number;
  #batches = 0;
  #steps = 0;
  #latestWinner: number = Row.Neither;

  /**
   * @param ring The intervals of the bottom row from right to left, and then those of the top row from left to right.
   * @param lastKept An interval of the top row. The induction stops when the range has shrunk to where that now ends.
   */
  constructor(lengths: ArrayLike<Int>, ring: ArrayLike<number>, lastKept?: number) {
    const labels = lengths.length;
    const sentinel = 2 * labels;
    const links = pooled(Int32Array, 4 * (labels + 2));
    this.labels = labels;
    this.#bits = widestOf(lengths);
    this.lengths = vectorOf(lengths, this.#bits, labels + 3);
    this.#links = links;
    let previous = sentinel;
    for (let i = 0; i < ring.length; i++) {
      join(links, Row.Bottom, previous, ring[i]);
      previous = ring[i];
    }
    join(links, Row.Bottom, previous, sentinel);
    if (lastKept !== undefined) insert(links, Row.Bottom, 2 * (labels + 1), lastKept);
  }

  get isFinished(): boolean {
    return isFinished(this.#links, this.labels);
  }

  /** The interval after another in the ring, or by default the first. After the last comes the sentinel, 2 labels. */
  after(interval = 2 * this.labels): number {
    return this.#links[2 * interval + Row.Bottom];
  }

  /** Makes the next batch, and tracks a point through it if one is given. The batch is the same either way. */
  advance(point?: BasePoint): { batch: Batch; tracked: Tracked | undefined } {
    const { labels } = this;
    const bits = Math.min(this.#bits, this.lengths.bitsInUse());
    this.#bits = bits;
    this.lengths = resized(this.lengths, bits);
    const quota = quotaFor(labels, bits);
    // A division may overshoot the quota by one round, which has at most one step for each interval.
    const maxSteps = quota + 2 * labels;
    return withInductionLoop(
      { labels, lengths: this.lengths, links: this.#links },
      maxSteps,
      bits,
      (loop) => {
        const tracker = point && new Tracker(point, loop, loop.lengths, labels);
        const { count, divisions, ties, cylinders } = makeSteps(loop, quota, tracker);
        const batch: Batch = {
          number: this.#batches++,
          stepsBefore: this.#steps,
          count,
          labels,
          bits,
          winners: compactCopy(loop.winners, count, (2 * labels) << ROW_BITS),
          losers: compactCopy(loop.losers, count, 2 * labels),
          previousWinner: this.#latestWinner,
          divisions,
          ties,
          cylinders,
        };
        this.#steps += count;
        this.#latestWinner = loop.winners[count - 1];
        return { batch, tracked: tracker?.finish() };
      },
    );
  }
}

/**
 * The first `count` entries, which are below `bound`, in the narrowest array that holds them. That saves time too, as
 * touching fresh memory costs nearly as much as making the steps.
 */
function compactCopy(entries: Entries, count: number, bound: number): Entries {
  return copyOf<Entries>(bound <= 2 ** 16 ? Uint16Array : Int32Array, entries, count);
}
