import { pooled } from "@mirror-maze/integers";
import { type Batch, losingLabel, winningLabel } from "./batch.js";

// The two entries of a pair.
const NEXT_STEP = 0;
const LAST_LOSS = 1;

/** Finds a label's steps in one batch in constant time. Like `indexOf`, it gives -1 where there is none. */
export class StepsByLabel {
  readonly bytes: number;
  readonly #batch: Batch;
  /**
   * Each step has a pair for its winner and then one for its loser: that label's next step, and its last loss before.
   * Inside a streak, the winner's next step is taken to be the streak's last. After the steps, each label has a pair
   * of its own: its first step, and its last loss in the whole batch.
   */
  readonly #pairs: Int32Array;

  static bytesFor({ count, labels }: Batch): number {
    return 16 * count + 8 * labels;
  }

  constructor(batch: Batch) {
    const { count } = batch;
    const labelsAt = 4 * count;
    this.bytes = StepsByLabel.bytesFor(batch);
    const pairs = pooled(Int32Array, this.bytes / 4).fill(-1, labelsAt);
    this.#batch = batch;
    this.#pairs = pairs;
    // Going forwards, a label's own pair holds its last loss so far, and so at the end its last of all.
    for (let step = 0; step < count; step++) {
      const winner = labelsAt + 2 * winningLabel(batch, step);
      const loser = labelsAt + 2 * losingLabel(batch, step);
      pairs[4 * step + LAST_LOSS] = pairs[winner + LAST_LOSS];
      pairs[4 * step + 2 + LAST_LOSS] = pairs[loser + LAST_LOSS];
      pairs[loser + LAST_LOSS] = step;
    }
    // Going backwards, it likewise holds the label's earliest step so far.
    for (let step = count - 1; step >= 0; step--) {
      const winner = labelsAt + 2 * winningLabel(batch, step);
      const loser = labelsAt + 2 * losingLabel(batch, step);
      pairs[4 * step + NEXT_STEP] = this.#winsAgain(step)
        ? this.streakEnd(step + 1)
        : pairs[winner + NEXT_STEP];
      pairs[4 * step + 2 + NEXT_STEP] = pairs[loser + NEXT_STEP];
      pairs[winner + NEXT_STEP] = step;
      pairs[loser + NEXT_STEP] = step;
    }
  }

  firstStep(label: number): number {
    return this.#pairs[this.#pairOf(label, this.#batch.count) + NEXT_STEP];
  }

  /** The label's next step after one of its losses, or after the end of one of its streaks. */
  nextStep(label: number, after: number): number {
    return this.#pairs[this.#pairOf(label, after) + NEXT_STEP];
  }

  /** The label's last loss before one of its own steps, or before the batch's count. */
  lastLoss(label: number, before: number): number {
    return this.#pairs[this.#pairOf(label, before) + LAST_LOSS];
  }

  /** The last step of the streak that a step belongs to. */
  streakEnd(step: number): number {
    return this.#winsAgain(step) ? this.#pairs[4 * step + NEXT_STEP] : step;
  }

  #winsAgain(step: number): boolean {
    const { winners, count } = this.#batch;
    return step + 1 < count && winners[step] === winners[step + 1];
  }

  #pairOf(label: number, step: number): number {
    if (step === this.#batch.count) return 4 * step + 2 * label;
    return losingLabel(this.#batch, step) === label ? 4 * step + 2 : 4 * step;
  }
}
