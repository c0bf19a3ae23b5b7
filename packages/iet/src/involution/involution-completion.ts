import {
  add,
  bitLength,
  column,
  countAtMost,
  type Int,
  pooled,
  quotient,
  subtract,
} from "@mirror-maze/integers";
import type { BasePoint, Completion } from "../induction/completion.js";
import type { Rows } from "./rows.js";

/**
 * The intervals that are added to the right of one row. Each is given values outside the range, so that it has a
 * shift.
 */
interface Extension {
  readonly added: { readonly interval: number; readonly start: Int }[];
  length: Int;
}

/**
 * A linear involution made total. Each gap becomes a filler, whose partner extends the other row. If one row is then the
 * shorter, by a length that is always even, it is extended by both intervals of one more filler.
 *
 *   top      a . . b        becomes     a X X b | Z Z        where a capital is an exit
 *   bottom   c a c b                    c a c b | X X
 */
export class InvolutionCompletion implements Completion {
  readonly labels: number;
  readonly sizeBits: number;
  /** The intervals are open, so every label but the fillers has an exit on its left edge. */
  readonly edgeExits: Uint8Array;
  readonly fillers: { readonly label: number }[] = [];
  readonly #rows: Rows;
  readonly #lengths: ArrayLike<Int>;
  /** For each interval of the rows, its place among them. */
  readonly #ranks: Int32Array;
  readonly #top: Extension = { added: [], length: 0 };
  readonly #bottom: Extension = { added: [], length: 0 };

  constructor(rows: Rows) {
    const { size, lengths, intervals, topCount, occurrences } = rows;
    const [top, bottom] = [this.#top, this.#bottom];
    this.#rows = rows;
    this.#lengths = lengths;
    this.#ranks = pooled(Int32Array, 2 * lengths.length);
    for (let rank = 0; rank < intervals.length; rank++) {
      const interval = intervals[rank];
      this.#ranks[interval] = rank;
      if (occurrences[interval >> 1] === 2) continue;
      this.fillers.push({ label: interval >> 1 });
      this.#extend(rank < topCount ? bottom : top, interval ^ 1, lengths[interval >> 1]);
    }
    if (top.length !== bottom.length) {
      const [shorter, longer] = top.length < bottom.length ? [top, bottom] : [bottom, top];
      const label = lengths.length;
      const length = quotient(subtract(longer.length, shorter.length), 2);
      this.fillers.push({ label });
      this.#extend(shorter, 2 * label, length);
      this.#extend(shorter, 2 * label + 1, length);
      this.#lengths = [...Array.from(lengths), length];
    }
    this.labels = this.#lengths.length;
    this.sizeBits = bitLength(add(size, add(top.length, bottom.length)));
    this.edgeExits = pooled(Uint8Array, this.labels).fill(1);
    for (const { label } of this.fillers) this.edgeExits[label] = 0;
  }

  get ring(): Int32Array {
    const { intervals, topCount } = this.#rows;
    const [above, below] = [this.#top.added, this.#bottom.added];
    const ring = pooled(Int32Array, 2 * this.labels);
    for (const [i, { interval }] of below.entries()) ring[i] = interval;
    ring.set(intervals.subarray(topCount), below.length);
    ring.set(intervals.subarray(0, topCount), below.length + intervals.length - topCount);
    for (const [i, { interval }] of above.entries()) ring[ring.length - 1 - i] = interval;
    return ring;
  }

  lengths(): ArrayLike<Int> {
    return this.#lengths;
  }

  /**
   * A step takes the start of an interval to the size less the finish of its partner. So the shift is the size, less
   * the length and both starts, which is the same for the two intervals.
   */
  shifts(): ArrayLike<Int> {
    const { size, intervals, starts } = this.#rows;
    const shifts = column(this.labels, this.sizeBits + 1);
    const subtractStart = (interval: number, start: Int): void => {
      shifts[interval >> 1] = subtract(shifts[interval >> 1], start);
    };
    for (let label = 0; label < this.labels; label++) shifts[label] = subtract(size, this.#lengths[label]);
    for (let rank = 0; rank < intervals.length; rank++) subtractStart(intervals[rank], starts[rank]);
    for (const { interval, start } of [...this.#top.added, ...this.#bottom.added])
      subtractStart(interval, start);
    return shifts;
  }

  locate(x: Int): BasePoint | undefined {
    const { intervals, starts } = this.#rows;
    const rank = countAtMost(starts, x) - 1;
    const isInGap = this.edgeExits[intervals[rank] >> 1] === 0;
    return isInGap ? undefined : { base: intervals[rank], offset: subtract(x, starts[rank]) };
  }

  leftEdge(interval: number): Int {
    return this.#rows.starts[this.#ranks[interval]];
  }

  /** The top row's extension has the values below 0, and the bottom row's those from the size on. */
  #extend(extension: Extension, interval: number, length: Int): void {
    const before = extension.length;
    extension.length = add(before, length);
    const start = extension === this.#top ? subtract(0, extension.length) : add(this.#rows.size, before);
    extension.added.push({ interval, start });
  }
}
