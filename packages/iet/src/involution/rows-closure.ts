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
import type { Strand } from "../induction/climb.js";
import type { Closure } from "../induction/closure.js";
import type { Rows } from "./rows.js";

/** An end that lies beyond its row. It has values of its own, outside the range, so that shifts add up. */
interface DepotEnd {
  readonly end: number;
  readonly start: Int;
}

/**
 * A linear involution made total. Each gap becomes a filler, whose other end lies in a depot after the other row.
 * If one depot is then the shorter, by a length that is always even, it gets both ends of one more filler.
 *
 *   top      a . . b        becomes     a X X b | Z Z        where a capital is an exit
 *   bottom   c a c b                    c a c b | X X
 */
export class RowsClosure implements Closure {
  readonly labels: number;
  readonly sizeBits: number;
  readonly edgeExits: Uint8Array;
  readonly fillers: { readonly label: number }[] = [];
  readonly #rows: Rows;
  readonly #lengths: ArrayLike<Int>;
  /** For each end in the rows, its place among them. */
  readonly #ranks: Int32Array;
  /** That of the top row, and that of the bottom row. */
  readonly #depots: [DepotEnd[], DepotEnd[]] = [[], []];

  constructor(rows: Rows) {
    const { lengths, ends, topCount, starts, occurrences } = rows;
    const size = starts[ends.length];
    const widths: Int[] = [0, 0];
    const store = (row: number, end: number, length: Int): void => {
      const before = widths[row];
      widths[row] = add(before, length);
      this.#depots[row].push({ end, start: row === 0 ? subtract(0, widths[row]) : add(size, before) });
      if (end & 1) this.fillers.push({ label: end >> 1 });
    };
    this.#ranks = pooled(Int32Array, 2 * lengths.length);
    for (let i = 0; i < ends.length; i++) {
      this.#ranks[ends[i]] = i;
      if (occurrences[ends[i] >> 1] === 1) store(i < topCount ? 1 : 0, ends[i] ^ 1, lengths[ends[i] >> 1]);
    }
    this.#lengths = lengths;
    if (widths[0] !== widths[1]) {
      const shorter = widths[0] < widths[1] ? 0 : 1;
      const length = quotient(subtract(widths[1 - shorter], widths[shorter]), 2);
      for (const end of [0, 1]) store(shorter, 2 * lengths.length + end, length);
      this.#lengths = [...Array.from(lengths), length];
    }
    this.#rows = rows;
    this.labels = this.#lengths.length;
    this.sizeBits = bitLength(add(size, add(widths[0], widths[1])));
    this.edgeExits = pooled(Uint8Array, this.labels).fill(1);
    for (const { label } of this.fillers) this.edgeExits[label] = 0;
  }

  get ring(): Int32Array {
    const { ends, topCount } = this.#rows;
    const [above, below] = this.#depots;
    const ring = pooled(Int32Array, 2 * this.labels);
    for (const [i, { end }] of below.entries()) ring[i] = end;
    ring.set(ends.subarray(topCount), below.length);
    ring.set(ends.subarray(0, topCount), below.length + ends.length - topCount);
    for (const [i, { end }] of above.entries()) ring[ring.length - 1 - i] = end;
    return ring;
  }

  lengths(): ArrayLike<Int> {
    return this.#lengths;
  }

  /** A band takes its first end's start to the size, less where its other end finishes. */
  shifts(): ArrayLike<Int> {
    const { ends, starts } = this.#rows;
    const shifts = column(this.labels, this.sizeBits + 1);
    const take = (end: number, start: Int): void => {
      shifts[end >> 1] = subtract(shifts[end >> 1], start);
    };
    for (let label = 0; label < this.labels; label++) {
      shifts[label] = subtract(starts[ends.length], this.#lengths[label]);
    }
    for (let i = 0; i < ends.length; i++) take(ends[i], starts[i]);
    for (const { end, start } of this.#depots.flat()) take(end, start);
    return shifts;
  }

  locate(x: Int): Strand | undefined {
    const { ends, starts } = this.#rows;
    const rank = countAtMost(starts, x) - 1;
    return this.edgeExits[ends[rank] >> 1]
      ? { foot: ends[rank], offset: subtract(x, starts[rank]) }
      : undefined;
  }

  leftEdge(foot: number): Int {
    return this.#rows.starts[this.#ranks[foot]];
  }
}
