import { type Batch, winnerOf } from "./batch.js";

/** Finds a label's steps in one batch. */
export interface StepFinder {
  /** The label's next step after one of its losses or the end of one of its streaks; without `after`, its first. */
  nextStep(label: number, after?: number): number | undefined;
  /** A step up to which this step's winner goes on winning. */
  streakEnd(step: number): number;
  /** The label's last loss before `before`, which is 0, one of its steps or the batch's count. */
  lastLoss(label: number, before: number): number | undefined;
}

/** Searches the batch, which needs no memory and suits one query. */
export class ScanningFinder implements StepFinder {
  readonly #batch: Batch;

  constructor(batch: Batch) {
    this.#batch = batch;
  }

  nextStep(label: number, after = -1): number | undefined {
    const batch = this.#batch;
    for (let step = after + 1; step < batch.count; step++) {
      if (winnerOf(batch, step) === label || batch.losers[step] === label) return step;
    }
    return undefined;
  }

  streakEnd(step: number): number {
    return step;
  }

  lastLoss(label: number, before: number): number | undefined {
    return before === 0 ? undefined : found(this.#batch.losers.lastIndexOf(label, before - 1));
  }
}

/** Answers in constant time, from a pair of links for each step's winner, each step's loser, and each label. */
export class LinkedFinder implements StepFinder {
  readonly #batch: Batch;
  /**
   * A pair is the next step, which within a streak is its last, and the last loss. For a label they are its first
   * step and its last loss of all.
   */
  readonly #links: Int32Array;

  static bytesFor({ count, labels }: Batch): number {
    return 16 * count + 8 * labels;
  }

  constructor(batch: Batch) {
    const { count, losers } = batch;
    const ofLabels = 4 * count;
    // The labels' pairs serve as the running state of each sweep, and end as their own answers.
    const links = new Int32Array(LinkedFinder.bytesFor(batch) / 4).fill(-1, ofLabels);
    this.#batch = batch;
    this.#links = links;
    for (let step = 0; step < count; step++) {
      const loser = ofLabels + 2 * losers[step] + 1;
      links[4 * step + 1] = links[ofLabels + 2 * winnerOf(batch, step) + 1];
      links[4 * step + 3] = links[loser];
      links[loser] = step;
    }
    for (let step = count - 1; step >= 0; step--) {
      const winner = ofLabels + 2 * winnerOf(batch, step);
      const loser = ofLabels + 2 * losers[step];
      const goesOn = step + 1 < count && batch.winners[step] === batch.winners[step + 1];
      links[4 * step] = goesOn ? this.streakEnd(step + 1) : links[winner];
      links[4 * step + 2] = links[loser];
      links[winner] = step;
      links[loser] = step;
    }
  }

  nextStep(label: number, after = this.#batch.count): number | undefined {
    return found(this.#links[this.#pairOf(label, after)]);
  }

  streakEnd(step: number): number {
    const { winners, count } = this.#batch;
    return step + 1 < count && winners[step] === winners[step + 1] ? this.#links[4 * step] : step;
  }

  lastLoss(label: number, before: number): number | undefined {
    return before === 0 ? undefined : found(this.#links[this.#pairOf(label, before) + 1]);
  }

  #pairOf(label: number, step: number): number {
    if (step === this.#batch.count) return 4 * step + 2 * label;
    return this.#batch.losers[step] === label ? 4 * step + 2 : 4 * step;
  }
}

function found(step: number): number | undefined {
  return step < 0 ? undefined : step;
}
