import { pooled } from "@mirror-maze/integers";
import { type Batch, keepsLeftEdge, loserOf, winnerOf } from "./batch.js";
import type { Closure } from "./closure.js";

/** Steps are counted down from this, so that 0 can stand for never. */
const START = 2 ** 52;

/**
 * Which towers hold an exit. Towers only grow, so it is enough to know the step at which each first did.
 * An exit on a left edge stays on the left edge, and in a tie the loser takes its winner's.
 */
export class Exits {
  /** Two for each label: from when every strand of its tower meets a filler, and from when its left edge an exit. */
  readonly #since: Float64Array;
  readonly #hasFillers: boolean;

  constructor({ labels, fillers, edgeExits }: Closure) {
    this.#since = pooled(Float64Array, 2 * labels);
    this.#hasFillers = fillers.length > 0;
    for (const { label } of fillers) this.#since[2 * label] = START;
    for (let label = 0; label < edgeExits.length; label++)
      this.#since[2 * label + 1] = START * edgeExits[label];
  }

  /** Takes in the next batch of the log. */
  extend(batch: Batch): void {
    for (const step of batch.ties) this.#handOn(batch, step, 1);
    for (let step = 0; this.#hasFillers && step < batch.count; step++) this.#handOn(batch, step, 0);
  }

  /** Whether a strand of a tower, as it stood before a step, meets an exit. */
  within(batch: Batch, before: number, foot: number, leftmost: boolean): boolean {
    const now = START - batch.elapsed - before;
    return (
      this.#since[foot & ~1] >= now ||
      (leftmost && this.#since[foot | 1] >= now && keepsLeftEdge(batch, before, foot))
    );
  }

  #handOn(batch: Batch, step: number, which: number): void {
    if (this.#since[2 * winnerOf(batch, step) + which])
      this.#since[2 * loserOf(batch, step) + which] ||= START - batch.elapsed - step - 1;
  }
}
