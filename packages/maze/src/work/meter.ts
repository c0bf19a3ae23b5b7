import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import type { SolveOptions } from "../queries/lattice/results.js";
import type { Progress } from "./progress.js";

/** How one kind of question counts its work. */
export interface Tariff {
  /** The budget when the caller gives none. */
  readonly budget: number;
  /** The phase that `step` reports. */
  readonly phase: Progress["phase"];
  readonly stepsAReport: number;
  /** What the work is counted in, such as "bounces". */
  readonly units: string;
  /** What is still open when the budget is spent, such as "the ray's fate unknown". */
  readonly leftOpen: string;
  /** A way out beside a larger budget. */
  readonly alternative?: string;
}

/** Counts one query's work, reports it, and enforces the budget. */
export class Meter {
  private work = 0;
  private nextReport: number;
  private budget: number;
  private readonly tariff: Tariff;
  private onProgress: SolveOptions["onProgress"];

  constructor({ budget, onProgress }: Pick<SolveOptions, "budget" | "onProgress">, tariff: Tariff) {
    const isCount = (typeof budget === "number" || typeof budget === "bigint") && budget >= 0;
    if (budget !== undefined && !isCount) {
      const problem = `budget must be a number, 0 or more, not ${quote(budget)}`;
      throw new MazeError("bad-value", problem, { path: "budget" });
    }
    if (onProgress !== undefined && onProgress !== null && typeof onProgress !== "function") {
      const problem = `onProgress must be a function, not ${quote(onProgress)}`;
      throw new MazeError("bad-value", problem, { path: "onProgress" });
    }
    this.budget = Number(budget ?? tariff.budget);
    this.tariff = tariff;
    this.onProgress = onProgress;
    this.nextReport = tariff.stepsAReport;
  }

  get hasBudget(): boolean {
    return this.budget !== Number.POSITIVE_INFINITY;
  }

  /** Counts small steps, and reports only now and then. */
  step(count = 1): void {
    this.charge(count);
    if (this.work >= this.nextReport) this.report(this.tariff.phase, 0);
  }

  report(phase: Progress["phase"], work: number): void {
    this.charge(work);
    this.nextReport = this.work + this.tariff.stepsAReport;
    this.onProgress?.({ phase, work: this.work });
  }

  /** The query is answered. What is later asked of its answer is neither reported nor bounded. */
  close(): void {
    this.budget = Number.POSITIVE_INFINITY;
    this.onProgress = undefined;
  }

  /** Counts work with no report. */
  charge(work: number): void {
    this.work += work;
    if (this.work <= this.budget) return;
    const { units, leftOpen, alternative } = this.tariff;
    const problem = `stopped at the budget of ${this.budget.toLocaleString("en")} ${units}, with ${leftOpen}`;
    const advice = alternative ? `${alternative}, or raise the budget` : "raise it";
    throw new MazeError("budget", problem, undefined, { advice, options: ["budget"] });
  }
}
