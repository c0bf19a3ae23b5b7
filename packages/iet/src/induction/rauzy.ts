import { copyOf, type Int, pooled, widestOf } from "@mirror-maze/integers";
import { type Entries, join, RIGHT, ROW_BITS, Row } from "../loops/loops.js";
import { withLoops } from "../loops/run.js";
import { refitted, vectorOf } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import { type Ascent, Climb, type Strand } from "./climb.js";
import { type Events, makeSteps } from "./steps.js";

/** A total exchange by labels. */
export interface LabelledExchange {
  readonly lengths: ArrayLike<Int>;
  readonly top: ArrayLike<number>;
  readonly bottom: ArrayLike<number>;
}

/**
 * A batch's fixed costs grow with the labels and the bits, so its steps do too. Where its room runs to megabytes it
 * makes do with 3 a label, which is still enough to notice any spiral.
 */
function quotaFor(labels: number, bits: number): number {
  return Math.max(2048, Math.min(8 * labels, 3 * labels + 2 ** 17), Math.min(bits, 8192));
}

/**
 * Rauzy induction with Zorich's acceleration, run a batch at a time.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last labels wins. The range loses the
 *   bottom   b  [   d   ]  c  a         loser's length, and the loser moves to just after the winner.
 *
 * Invariant: the rows and lengths are the first-return map of the exchange to what is left of its range.
 * Lengths only shrink, so they always fit the store chosen for them at the start of a batch.
 */
export class RauzyInduction {
  readonly labels: number;
  /** One for each label, and two spare: for a climbing strand's offset, and for the length of a turn. */
  lengths: IntegerVector;
  /** The two rows. Node `labels + 1` marks where to stop in the top one. */
  readonly #links: Int32Array;
  #bits: number;
  #batches = 0;
  #elapsed = 0;

  /** The induction stops when the range has shrunk to the first `kept` labels of the top row. */
  constructor({ lengths, top, bottom }: LabelledExchange, kept = 0) {
    const labels = lengths.length;
    const links = pooled(Int32Array, 4 * (labels + 2));
    this.labels = labels;
    this.#bits = widestOf(lengths);
    this.lengths = vectorOf(lengths, this.#bits, labels + 2);
    this.#links = links;
    ring(links, Row.Top, top);
    ring(links, Row.Bottom, bottom);
    if (kept === 0) return;
    join(links, Row.Top, labels + 1, links[4 * top[kept - 1] + Row.Top + RIGHT]);
    join(links, Row.Top, top[kept - 1], labels + 1);
  }

  get isFinished(): boolean {
    return this.#links[4 * this.labels + Row.Top] >= this.labels;
  }

  /** The labels left in a row, from left to right. */
  remaining(row: Row): number[] {
    const left: number[] = [];
    const next = (label: number): number => this.#links[4 * label + row + RIGHT];
    for (let label = next(this.labels); label < this.labels; label = next(label)) left.push(label);
    return left;
  }

  /** Makes the next batch, which is the same whether or not a strand climbs through it meanwhile. */
  advance(strand?: Strand): { batch: Batch; ascent: Ascent | undefined } {
    const { labels } = this;
    this.#bits = Math.min(this.#bits, this.lengths.bitsInUse());
    this.lengths = refitted(this.lengths, this.#bits);
    const quota = quotaFor(labels, this.#bits);
    // A spiral may overshoot the quota by one step for each label.
    return withLoops(
      { values: this.lengths, labels, links: this.#links, steps: quota + labels, bits: this.#bits },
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
          winners: stored(loops.winners, count, labels << ROW_BITS),
          losers: stored(loops.losers, count, labels),
          spirals: events.spirals,
          ties: events.ties,
          cylinders: events.cylinders,
        };
        this.#elapsed += count;
        return { batch, ascent: climb?.end() };
      },
    );
  }
}

/** Entries below a bound, in the narrowest array: fresh memory costs nearly as much as the steps themselves. */
function stored(entries: Entries, count: number, bound: number): Entries {
  return copyOf<Entries>(
    bound <= 2 ** 8 ? Uint8Array : bound <= 2 ** 16 ? Uint16Array : Int32Array,
    entries,
    count,
  );
}

/** Links a row into a ring through the node after its labels. */
function ring(links: Int32Array, row: Row, order: ArrayLike<number>): void {
  let left = order.length;
  for (let i = 0; i < order.length; left = order[i++]) join(links, row, left, order[i]);
  join(links, row, left, order.length);
}
