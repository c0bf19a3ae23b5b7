import { pooled } from "@mirror-maze/integers";
import { ROW_BITS } from "../loops/loops.js";
import { type Batch, keepsLeftEdge, losingLabel, winningLabel } from "./batch.js";
import type { Completion } from "./completion.js";

const NEVER = Number.POSITIVE_INFINITY;

/**
 * Which towers hold an exit. Towers only grow, so it is enough to know after how many steps each first did.
 *
 * A tower that holds a filler is an exit for all of its values, and passes that on to every loser that it beats. An
 * exit on a left edge stays on the left edge. The loser of an ordinary step has such an exit only if it had one
 * before, but the loser of a tie takes over the whole of the winner's tower, with its edge.
 */
export class Exits {
  /** How many labels hold an exit at the start. */
  readonly count: number;
  /** By label: the steps after which its tower holds a filler, and after which its left edge holds an exit. */
  readonly #fillerSince: Float64Array;
  readonly #edgeExitSince: Float64Array;
  readonly #hasFillers: boolean;

  constructor({ labels, fillers, edgeExits }: Completion) {
    this.#fillerSince = pooled(Float64Array, labels).fill(NEVER);
    this.#edgeExitSince = pooled(Float64Array, labels).fill(NEVER);
    this.#hasFillers = fillers.length > 0;
    let count = fillers.length;
    for (const { label } of fillers) this.#fillerSince[label] = 0;
    for (let label = 0; label < edgeExits.length; label++) {
      if (edgeExits[label] === 0) continue;
      this.#edgeExitSince[label] = 0;
      count++;
    }
    this.count = count;
  }

  /** Takes in the next batch of the log. */
  extend(batch: Batch): void {
    for (const step of batch.ties) passToLoser(this.#edgeExitSince, batch, step);
    if (!this.#hasFillers) return;
    const since = this.#fillerSince;
    const { winners, count } = batch;
    // Towers that hold a filler are narrow and seldom win, so this loop mostly reads one entry a step.
    for (let step = 0; step < count; step++) {
      if (since[winners[step] >> (ROW_BITS + 1)] !== NEVER) passToLoser(since, batch, step);
    }
  }

  /** Whether an orbit meets an exit on its way up a tower, as that stood before a step. */
  within(batch: Batch, before: number, base: number, onLeftEdge: boolean): boolean {
    const steps = batch.stepsBefore + before;
    if (this.#fillerSince[base >> 1] <= steps) return true;
    return onLeftEdge && this.#edgeExitSince[base >> 1] <= steps && keepsLeftEdge(batch, before, base);
  }
}

function passToLoser(since: Float64Array, batch: Batch, step: number): void {
  const loser = losingLabel(batch, step);
  if (since[winningLabel(batch, step)] !== NEVER && since[loser] === NEVER) {
    since[loser] = batch.stepsBefore + step + 1;
  }
}
