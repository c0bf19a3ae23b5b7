import type { Real } from "@mirror-maze/reals";
import type { StepwiseInduction, Tower } from "../permutations/stepwise-induction.js";
import { risingMap } from "./boshernitzan.js";
import { CoordinateTable } from "./coordinate-table.js";
import type { AperiodicityProof } from "./types.js";

type Rows = StepwiseInduction<Real>["rows"];

/** The count of rows that begin a new part, which is tested at once. */
const UNSEEN = -1;

/** The last towers of the rows, where they are the same in both, as they once stood. */
interface Block {
  /**
   * For each rank of the bottom row, the rank of its tower in the top one, both counted from the block's
   * left.
   */
  readonly order: readonly number[];
  readonly lengths: readonly Real[];
}

/**
 * Watches an induction for a proof that the block at its right end has no periodic orbit.
 *
 * It tries Boshernitzan's test, and notes the block, at times that double (Brent's search for a cycle). If
 * the block comes back with the same order and a multiple of its lengths, it shrinks for ever without losing
 * an orbit, and so holds no band of any width.
 */
export class Prover {
  readonly #rows: Rows;
  #noted: Block | undefined;
  /** The towers in the rows. While it stays the same, none has been used up or has closed. */
  #count = UNSEEN;
  #wait = 0;
  #waited = 0;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** Takes the block that `watch` last gave out of the rows. */
  remove({ length }: readonly Tower<Real>[]): void {
    this.#count = UNSEEN;
    for (const row of this.#rows) row.splice(-length);
  }

  /** To be called once before each step. Now and then it gives the block, with a proof if it has found one. */
  watch(): { towers: Tower<Real>[]; proof: AperiodicityProof | undefined } | undefined {
    const [top, bottom] = this.#rows;
    if (this.#count !== top.length + bottom.length) {
      // Ties often come in bursts, and a test after each would cost more than the induction.
      this.#wait = this.#count === UNSEEN ? 0 : top.length;
      this.#waited = 0;
      this.#count = top.length + bottom.length;
      this.#noted = undefined;
    }
    if (this.#noted && isMultipleOf(this.#noted, this.#rows)) {
      return { towers: top.slice(-this.#noted.order.length), proof: "loop" };
    }
    if (this.#waited++ < this.#wait) return undefined;
    this.#wait = 2 * this.#wait + 1;
    const towers = lastBlock(this.#rows);
    if (towers.length === 0) return undefined;
    this.#noted = {
      order: bottom.slice(-towers.length).map((tower) => towers.indexOf(tower)),
      lengths: towers.map((tower) => tower.length),
    };
    const { vectors } = new CoordinateTable(towers.map(shiftOf));
    return { towers, proof: risingMap(vectors) && "boshernitzan" };
  }
}

export function shiftOf({ positions }: Tower<Real>): Real {
  return positions[1].subtract(positions[0]);
}

/** The fewest last towers of the top row that are also the last of the bottom one; none, if a gap comes first. */
function lastBlock([top, bottom]: Rows): Tower<Real>[] {
  const seen = new Set<Tower<Real>>();
  for (let width = 1; width <= Math.min(top.length, bottom.length); width++) {
    seen.add(top[top.length - width]).add(bottom[bottom.length - width]);
    if (seen.size === width) return top.slice(-width);
  }
  return [];
}

function isMultipleOf({ order, lengths }: Block, [top, bottom]: Rows): boolean {
  const [above, below] = [top.length - order.length, bottom.length - order.length];
  return (
    order.every((rank, k) => bottom[below + k] === top[above + rank]) &&
    lengths.every((length, k) =>
      length.multiply(top[above].length).equals(top[above + k].length.multiply(lengths[0])),
    )
  );
}
