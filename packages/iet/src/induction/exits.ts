import { pooled } from "@mirror-maze/integers";
import { type Batch, keepsLeftEdge, loserOf, winnerOf } from "./batch.js";
import type { Closure } from "./closure.js";

const NEVER = Number.POSITIVE_INFINITY;
const ALWAYS = Number.NEGATIVE_INFINITY;

/**
 * Which towers hold an exit. Towers only grow, so it is enough to know the step at which each first did.
 * An exit on a left edge stays on the left edge, and in a tie the loser takes its winner's.
 */
export class Exits {
  readonly #edgeExits: Uint8Array;
  /** For the labels whose left edge was no exit at first, the tie that gave it one. */
  readonly #onEdge = new Map<number, number>();
  /** The step from which every strand of a label's tower meets a filler, if there are any. */
  readonly #throughout: Float64Array | undefined;

  constructor({ labels, fillers, edgeExits }: Closure) {
    this.#edgeExits = edgeExits;
    if (fillers.length === 0) return;
    this.#throughout = pooled(Float64Array, labels).fill(NEVER);
    for (const { label } of fillers) this.#throughout[label] = ALWAYS;
  }

  /** Takes in the next batch of the log. */
  extend(batch: Batch): void {
    const { ties, count, elapsed } = batch;
    for (const step of ties) {
      if (
        this.#edgeSince(winnerOf(batch, step)) !== NEVER &&
        this.#edgeSince(loserOf(batch, step)) === NEVER
      ) {
        this.#onEdge.set(loserOf(batch, step), elapsed + step);
      }
    }
    const throughout = this.#throughout;
    for (let step = 0; throughout && step < count; step++) {
      if (throughout[loserOf(batch, step)] === NEVER && throughout[winnerOf(batch, step)] !== NEVER) {
        throughout[loserOf(batch, step)] = elapsed + step;
      }
    }
  }

  /** Whether a strand of a tower, as it stood before a step, meets an exit. */
  within(batch: Batch, before: number, foot: number, leftmost: boolean): boolean {
    const now = batch.elapsed + before;
    return (
      (this.#throughout?.[foot >> 1] ?? NEVER) < now ||
      (leftmost && this.#edgeSince(foot >> 1) < now && keepsLeftEdge(batch, before, foot))
    );
  }

  #edgeSince(label: number): number {
    return this.#edgeExits[label] ? ALWAYS : (this.#onEdge.get(label) ?? NEVER);
  }
}
