import { batchBytes, closureBytes } from "../memory.js";
import type { Batch } from "./batch.js";
import type { Ascent, Strand } from "./climb.js";
import type { Closure } from "./closure.js";
import { Exits } from "./exits.js";
import { RauzyInduction } from "./rauzy.js";

/** Told how many steps the induction has newly made, or 0 during other long work. It may throw or query. */
export type Report = (steps: number) => void;

/**
 * An exchange's induction, as far as it has been needed. It only grows, and its batches depend on the exchange
 * alone, never on what was asked. Whatever can be rebuilt from it belongs in the `LogIndex`.
 */
export class Log {
  readonly closure: Closure;
  readonly exits: Exits;
  readonly batches: Batch[] = [];
  steps = 0;
  /** What the closure, the induction and the batches take. */
  bytes: number;
  readonly induction: RauzyInduction;

  constructor(closure: Closure) {
    this.closure = closure;
    this.bytes = closureBytes(closure);
    this.exits = new Exits(closure);
    this.induction = new RauzyInduction(closure.lengths(), closure.ring);
  }

  /** Adds a batch, and tells what it did to a strand, if one is given. The log is whole when it reports. */
  extend(report: Report, strand?: Strand): Ascent | undefined {
    const { batch, ascent } = this.induction.advance(strand);
    this.steps += batch.count;
    this.bytes += batchBytes(batch);
    this.exits.extend(batch);
    this.batches.push(batch);
    report(batch.count);
    return ascent;
  }

  finish(report: Report): void {
    while (!this.induction.isFinished) this.extend(report);
  }
}
