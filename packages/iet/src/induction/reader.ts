import { firstWhere, type Int, quotient, subtract, widestOf } from "@mirror-maze/integers";
import { Replay } from "../loops/loops.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Batch, spiralAt, winnerOf } from "./batch.js";
import { type Ascent, Climb, type Strand } from "./climb.js";
import { firstHeights } from "./closure.js";
import { Ledger } from "./ledger.js";
import type { Log, Report } from "./log.js";
import type { LedgerKey, LogIndex } from "./log-index.js";
import { StepLinks } from "./step-links.js";

/**
 * One query's way into the log: it extends the log and fills the index as needed, within the query's own
 * limit, and reports to the query's own callback. That may run another query, so it is called only where
 * the log and the index are whole.
 */
export class LogReader {
  readonly log: Log;
  readonly index: LogIndex;
  readonly report: Report;
  /** Links and pages do not fill the index beyond this many bytes. */
  limit: number;

  constructor(log: Log, index: LogIndex, report: Report, limit: number) {
    this.log = log;
    this.index = index;
    this.report = report;
    this.limit = limit;
  }

  /** Carries a strand through the batch of some number, which is made if it is the next one. */
  climb(strand: Strand, number: number): Ascent {
    if (number === this.log.batches.length) {
      // Without an index to serve later strands, this one climbs while the induction runs.
      const ascent = this.log.extend(this.report, this.limit === 0 ? strand : undefined);
      if (ascent) return ascent;
    }
    const batch = this.log.batches[number];
    const links = this.#links(batch) ?? new StepLinks(batch);
    const lengths = this.#page(this.ledger("lengths"), batch);
    const after = batch.labels;
    const climb = new Climb(strand, batch, lengths, after + batch.count);
    const loserLength = (step: number, times: Int): Int =>
      quotient(subtract(lengths.get(after + step - 1), lengths.get(after + step)), times);
    for (
      let step = links.nextStep(climb.foot >> 1);
      step >= 0;
      step = links.nextStep(climb.foot >> 1, step)
    ) {
      const wins = winnerOf(batch, step) === climb.foot >> 1;
      if (wins) {
        // Of a streak of wins, only the first that cuts the strand off matters, and the length before it.
        const first = step;
        step = firstWhere(first, links.streakEnd(first), (each) => climb.isCutOff(each, after + each));
        if (step > first) climb.step(step - 1, after + step - 1);
      }
      const spiral = spiralAt(batch, step);
      if (spiral && wins) step = climb.spiral(spiral, after + spiral.end - 1, loserLength);
      else climb.step(step, after + step, spiral?.times);
    }
    return climb.finish();
  }

  /** The label's last loss before 0, one of its steps or the batch's count; -1 if none. */
  lastLoss(batch: Batch, before: number, label: number): number {
    const links = before > 0 && this.#links(batch);
    if (links) return links.lastLoss(label, before);
    const { losers } = batch;
    let step = before - 1;
    while (step >= 0 && losers[step] >> 1 !== label) step--;
    return step;
  }

  ledger(key: LedgerKey): Ledger {
    const { log, index } = this;
    let ledger = index.ledgers.get(key);
    if (!ledger) {
      const { closure } = log;
      const weightBits = typeof key === "string" ? 0 : widestOf(key);
      const initial =
        key === "heights" ? firstHeights(closure) : typeof key === "string" ? closure[key]() : key;
      ledger = new Ledger(
        log,
        index,
        key === "lengths" ? Replay.Lengths : Replay.Sums,
        initial,
        closure.sizeBits + weightBits,
      );
      index.ledgers.set(key, ledger);
    }
    return ledger;
  }

  /** A ledger's sum over a label's tower, as it stood before a step. */
  sum(ledger: Ledger, batch: Batch, before: number, label: number): Int {
    const loss = this.lastLoss(batch, before, label);
    return this.#page(ledger, batch).get(loss < 0 ? label : batch.labels + loss);
  }

  /** The batch's links, if the index has them or has room for them. */
  #links(batch: Batch): StepLinks | undefined {
    const { index } = this;
    if (!index.links[batch.number] && index.bytes + StepLinks.bytesFor(batch) <= this.limit) {
      index.bytes += StepLinks.bytesFor(batch);
      index.links[batch.number] = new StepLinks(batch);
    }
    return index.links[batch.number];
  }

  /** Pages that have never been made are made in order, so that the first query bears their cost. */
  #page(ledger: Ledger, { number }: Batch): IntegerVector {
    const { pages } = ledger;
    while (!pages[number]) {
      this.report(0);
      const next = Math.min(pages.length, number);
      if (!pages[next]) ledger.makePage(this.log.batches[next], this.limit);
    }
    return pages[number];
  }
}
