import { copyOf, type Int, pooled, widestOf } from "@mirror-maze/integers";
import { type Entries, insert, join, ROW_BITS, Row } from "../loops/loops.js";
import { withLoops } from "../loops/run.js";
import { refitted, vectorOf } from "../vectors/choose.js";
import { DOUBLE_BITS } from "../vectors/double-vector.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import { type Ascent, Climb, type Strand } from "./climb.js";
import { type Events, makeSteps } from "./steps.js";

/**
 * A batch's fixed costs grow with the labels and the bits, so its steps do too. Doubles cost little to set up, and
 * make do with 4 steps a label. Fewer could miss a spiral, which may take two turns past every end to notice.
 */
function quotaFor(labels: number, bits: number): number {
  return Math.max(2048, (bits > DOUBLE_BITS ? 8 : 4) * labels, Math.min(bits, 8192));
}

/**
 * Rauzy induction with Zorich's acceleration, run a batch at a time.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last labels wins. The range loses the
 *   bottom   b  [   d   ]  c  a         loser's length, and the loser slides to the winner's other end.
 *
 * Invariant: the rows and lengths are the first-return map of the exchange to what is left of its range.
 * Lengths only shrink, so they always fit the store chosen for them at the start of a batch.
 */
export class RauzyInduction {
  readonly labels: number;
  /** One for each label, and three spare: for a climbing strand's two offsets, and for the length of a turn. */
  lengths: IntegerVector;
  /** The ring. An end of the label `labels + 1` may mark where to stop in the top row. */
  readonly #links: Int32Array;
  #bits: number;
  #batches = 0;
  #elapsed = 0;
  #previous = Row.Neither;

  /**
   * `ring` lists the ends from the tip round to the tip, and so begins with the bottom row from right to left.
   * The induction stops when the top row has shrunk to where the end `lastKept` now finishes.
   */
  constructor(lengths: ArrayLike<Int>, ring: ArrayLike<number>, lastKept?: number) {
    const labels = lengths.length;
    const links = pooled(Int32Array, 4 * (labels + 2));
    this.labels = labels;
    this.#bits = widestOf(lengths);
    this.lengths = vectorOf(lengths, this.#bits, labels + 3);
    this.#links = links;
    let before = 2 * labels;
    for (let i = 0; i < ring.length; before = ring[i++]) join(links, Row.Bottom, before, ring[i]);
    join(links, Row.Bottom, before, 2 * labels);
    if (lastKept !== undefined) insert(links, Row.Bottom, 2 * labels + 2, lastKept);
  }

  get isFinished(): boolean {
    return this.#links[4 * this.labels + Row.Top] >= 2 * this.labels;
  }

  /** The end after another in the ring, or without one the first. */
  after(end = 2 * this.labels): number {
    return this.#links[2 * end + Row.Bottom];
  }

  /** Makes the next batch, which is the same whether or not a strand climbs through it meanwhile. */
  advance(strand?: Strand): { batch: Batch; ascent: Ascent | undefined } {
    const { labels } = this;
    this.#bits = Math.min(this.#bits, this.lengths.bitsInUse());
    this.lengths = refitted(this.lengths, this.#bits);
    const quota = quotaFor(labels, this.#bits);
    // A spiral may overshoot the quota by one step for each end.
    return withLoops(
      { values: this.lengths, labels, links: this.#links, steps: quota + 2 * labels, bits: this.#bits },
      (loops) => {
        const climb = strand && new Climb(strand, loops, loops.values, labels);
        const events: Events = { spirals: [], ties: [], cylinders: new Map() };
        const count = makeSteps(loops, quota, events, climb);
        const batch: Batch = {
          number: this.#batches++,
          elapsed: this.#elapsed,
          count,
          labels,
          bits: this.#bits,
          winners: stored(loops.winners, count, (2 * labels) << ROW_BITS),
          losers: stored(loops.losers, count, 2 * labels),
          previous: this.#previous,
          ...events,
        };
        this.#elapsed += count;
        this.#previous = loops.winners[count - 1];
        return { batch, ascent: climb?.finish() };
      },
    );
  }
}

/** Entries below a bound, in the narrowest array: fresh memory costs nearly as much as the steps themselves. */
function stored(entries: Entries, count: number, bound: number): Entries {
  return copyOf<Entries>(bound <= 2 ** 16 ? Uint16Array : Int32Array, entries, count);
}
