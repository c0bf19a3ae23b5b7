import { pooled } from "@mirror-maze/integers";
import { type Batch, loserOf, winnerOf } from "./batch.js";

/** Finds a label's steps in one batch in constant time. Like `indexOf`, it gives a negative number for none. */
export class StepLinks {
  readonly #batch: Batch;
  /**
   * A pair for each step's winner, then one for its loser: that label's next step, which within a streak is the
   * streak's last, and its last loss before. After them, a pair for each label: its first step and its last loss.
   */
  readonly #links: Int32Array;

  static bytesFor({ count, labels }: Batch): number {
    return 16 * count + 8 * labels;
  }

  constructor(batch: Batch) {
    const { count } = batch;
    const ofLabels = 4 * count;
    const links = pooled(Int32Array, StepLinks.bytesFor(batch) / 4).fill(-1, ofLabels);
    this.#batch = batch;
    this.#links = links;
    // The labels' pairs serve as the running state of each sweep, and end as their own answers.
    for (let step = 0; step < count; step++) {
      const loser = ofLabels + 2 * loserOf(batch, step) + 1;
      links[4 * step + 1] = links[ofLabels + 2 * winnerOf(batch, step) + 1];
      links[4 * step + 3] = links[loser];
      links[loser] = step;
    }
    for (let step = count - 1; step >= 0; step--) {
      const winner = ofLabels + 2 * winnerOf(batch, step);
      const loser = ofLabels + 2 * loserOf(batch, step);
      links[4 * step] = this.#winsAgain(step) ? this.streakEnd(step + 1) : links[winner];
      links[4 * step + 2] = links[loser];
      links[winner] = step;
      links[loser] = step;
    }
  }

  /** The label's next step after one of its losses or the end of one of its streaks; without `after`, its first. */
  nextStep(label: number, after = this.#batch.count): number {
    return this.#links[this.#pairOf(label, after)];
  }

  /** The label's last loss before one of its steps, or before the batch's count. */
  lastLoss(label: number, before: number): number {
    return this.#links[this.#pairOf(label, before) + 1];
  }

  /** The last step of the streak that a step belongs to. */
  streakEnd(step: number): number {
    return this.#winsAgain(step) ? this.#links[4 * step] : step;
  }

  #winsAgain(step: number): boolean {
    const { winners, count } = this.#batch;
    return step + 1 < count && winners[step] === winners[step + 1];
  }

  #pairOf(label: number, step: number): number {
    if (step === this.#batch.count) return 4 * step + 2 * label;
    return loserOf(this.#batch, step) === label ? 4 * step + 2 : 4 * step;
  }
}
