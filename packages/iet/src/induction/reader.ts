import { firstWhere, type Int, quotient, subtract, widestOf } from "@mirror-maze/integers";
import { Replay } from "../loops/loops.js";
import type { BorrowedValues } from "../loops/run.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Batch, divisionAt, winningLabel } from "./batch.js";
import { Checkpoints } from "./checkpoints.js";
import { type BasePoint, initialHeights } from "./completion.js";
import type { Log, Report } from "./log.js";
import type { LogIndex, Quantity } from "./log-index.js";
import { StepsByLabel } from "./steps-by-label.js";
import { type Tracked, Tracker } from "./tracker.js";

/**
 * One query's access to the log. It extends the log and fills the index as the query needs them, under that query's own
 * limit, and reports to its own callback.
 */
export class LogReader {
  readonly log: Log;
  readonly index: LogIndex;
  readonly report: Report;
  /** Whether the query adds tables to the index. It may turn this off if they would not pay. */
  buildsIndex: boolean;
  readonly #maxIndexBytes: number;
  /** The latest history for which the index had no room. */
  #borrowed: (BorrowedValues & { readonly of: Checkpoints; readonly batch: Batch }) | undefined;

  constructor(log: Log, index: LogIndex, report: Report, maxIndexBytes: number) {
    this.log = log;
    this.index = index;
    this.report = report;
    this.buildsIndex = maxIndexBytes > 0;
    this.#maxIndexBytes = maxIndexBytes;
  }

  /** The limit under which the query may add tables. */
  get limit(): number {
    return this.buildsIndex ? this.#maxIndexBytes : 0;
  }

  /** Tracks a point through the batch of some number, which is made first if it is the next one. */
  track(point: BasePoint, number: number): Tracked {
    if (number === this.log.batches.length) {
      // Tracking while the induction runs needs no index, but does nothing for later queries.
      const tracked = this.log.extend(this.report, this.buildsIndex ? undefined : point);
      if (tracked) return tracked;
    }
    const batch = this.log.batches[number];
    const steps = this.#stepsByLabel(batch) ?? new StepsByLabel(batch);
    const lengths = this.#history(this.checkpoints("lengths"), batch);
    // The winner's length after a step is at the index `after + step`.
    const after = batch.labels;
    const tracker = new Tracker(point, batch, lengths, after + batch.count);
    const loserLength = (step: number, rounds: Int): Int =>
      quotient(subtract(lengths.get(after + step - 1), lengths.get(after + step)), rounds);
    for (let step = steps.firstStep(tracker.label); step >= 0; step = steps.nextStep(tracker.label, step)) {
      const wins = winningLabel(batch, step) === tracker.label;
      if (wins) {
        // A streak may be long, so the first win that cuts the point off is found by bisection. All the wins before
        // it have the same effect as the last of them alone.
        const first = step;
        step = firstWhere(first, steps.streakEnd(first), (each) => tracker.isCutOff(each, after + each));
        if (step > first) tracker.step(step - 1, after + step - 1);
      }
      const division = divisionAt(batch, step);
      if (division && wins) step = tracker.winDivision(division, after + division.end - 1, loserLength);
      else tracker.step(step, after + step, division?.rounds);
    }
    return tracker.finish();
  }

  /** The label's last loss in a batch before `before`, or -1. That is 0, the batch's count, or a step of the label. */
  lastLoss(batch: Batch, before: number, label: number): number {
    const steps = before > 0 ? this.#stepsByLabel(batch) : undefined;
    if (steps) return steps.lastLoss(label, before);
    const { losers } = batch;
    let step = before - 1;
    while (step >= 0 && losers[step] >> 1 !== label) step--;
    return step;
  }

  checkpoints(quantity: Quantity): Checkpoints {
    const { log, index } = this;
    let checkpoints = index.checkpoints.get(quantity);
    if (!checkpoints) {
      const pass = quantity === "lengths" ? Replay.Lengths : Replay.Sums;
      const bits = log.completion.sizeBits + (typeof quantity === "string" ? 0 : widestOf(quantity));
      checkpoints = new Checkpoints(
        log,
        index.memory,
        pass,
        this.#initial(quantity),
        bits,
        quantity === "heights",
      );
      index.checkpoints.set(quantity, checkpoints);
    }
    return checkpoints;
  }

  /** The sum over a label's tower, as it stood before a step. A tower changes only when its label loses. */
  sumOverTower(sums: Checkpoints, batch: Batch, before: number, label: number): Int {
    const known = sums.histories[batch.number] ? undefined : sums.recall(batch, before, label);
    if (known !== undefined) return known;
    const loss = this.lastLoss(batch, before, label);
    const sum = this.#history(sums, batch).get(loss < 0 ? label : batch.labels + loss);
    if (!sums.histories[batch.number]) sums.remember(batch, before, label, sum);
    return sum;
  }

  #initial(quantity: Quantity): ArrayLike<Int> {
    const { completion } = this.log;
    if (quantity === "lengths") return completion.lengths();
    if (quantity === "heights") return initialHeights(completion);
    return quantity === "shifts" ? completion.shifts() : quantity;
  }

  /** The batch's table, if the index has it or has room for it. */
  #stepsByLabel(batch: Batch): StepsByLabel | undefined {
    const { memory, stepsByLabel } = this.index;
    if (!stepsByLabel[batch.number] && memory.hasRoomFor(StepsByLabel.bytesFor(batch), this.limit)) {
      memory.store(stepsByLabel, batch.number, new StepsByLabel(batch));
    }
    return stepsByLabel[batch.number];
  }

  /**
   * While there is room, the histories of earlier batches are made too, so that later queries are all quick. The result
   * may be borrowed, so it must be read before any other loop runs.
   */
  #history(checkpoints: Checkpoints, batch: Batch): IntegerVector {
    const { histories } = checkpoints;
    const borrowed = this.#borrowed;
    if (borrowed?.of === checkpoints && borrowed.batch === batch && borrowed.isIntact())
      return borrowed.values;
    while (!histories[batch.number]) {
      this.report(0);
      // The callback may have run a query that made this history.
      if (histories[batch.number] || checkpoints.keepNextHistory(this.limit)) continue;
      this.#borrowed = { ...checkpoints.borrowHistory(batch), of: checkpoints, batch };
      return this.#borrowed.values;
    }
    return histories[batch.number];
  }
}
