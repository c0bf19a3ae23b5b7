import { type Batch, batchBytes } from "./batch.js";
import { type BasePoint, type Completion, completionBytes } from "./completion.js";
import { Exits } from "./exits.js";
import { RauzyInduction } from "./rauzy.js";
import type { Tracked } from "./tracker.js";

/**
 * A caller's `onProgress`. It is told how many steps the induction has newly made, or 0 during other long work. It may
 * throw, or run another query on the same log, so it is called only when the log and its index are consistent.
 */
export type Report = (steps: number) => void;

/**
 * An exchange's induction, as far as it has been needed. It only grows, and its batches depend on the exchange
 * alone, never on what was asked. Whatever can be rebuilt from it belongs in the `LogIndex`.
 */
export class Log {
  readonly completion: Completion;
  readonly induction: RauzyInduction;
  readonly exits: Exits;
  readonly batches: Batch[] = [];
  steps = 0;
  /** An upper estimate of its memory. */
  bytes: number;

  constructor(completion: Completion) {
    this.completion = completion;
    this.bytes = completionBytes(completion);
    this.exits = new Exits(completion);
    this.induction = new RauzyInduction(completion.lengths(), completion.ring);
  }

  /** Adds a batch, and tracks a point through it if one is given. */
  extend(report: Report, point?: BasePoint): Tracked | undefined {
    const { batch, tracked } = this.induction.advance(point);
    this.steps += batch.count;
    this.bytes += batchBytes(batch);
    this.exits.extend(batch);
    this.batches.push(batch);
    report(batch.count);
    return tracked;
  }

  finish(report: Report): void {
    while (!this.induction.isFinished) this.extend(report);
  }
}
