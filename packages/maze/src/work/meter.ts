import { MazeError } from "../errors/maze-error.js";
import type { Progress, WorkOptions } from "./progress.js";

/** How one kind of query counts its work, and words its refusal. */
export interface MeterSettings {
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
  /** Set where a budget bounds the small steps alone, and not the work that is reported in between. */
  readonly boundsOnlySteps?: boolean;
  /** Passed on in each report. */
  readonly expectedWork?: number | undefined;
}

/** Counts one query's work, reports it, and enforces the budget. */
export class Meter {
  /** How many directions the ray is known to have met, where that is what bounds how far it can be followed. */
  directions: number | undefined = undefined;
  /** Set once an induction on those directions has been given up for want of memory. */
  lacksMemory = false;
  private work = 0;
  /** The part of the work that the budget does not bound. */
  private freeWork = 0;
  private stepsToReport: number;
  private budget: number;
  private readonly settings: MeterSettings;
  private onProgress: WorkOptions["onProgress"];

  constructor({ budget, onProgress }: WorkOptions, settings: MeterSettings) {
    this.budget = budget ?? settings.budget;
    this.settings = settings;
    this.onProgress = onProgress;
    this.stepsToReport = settings.stepsAReport;
  }

  get hasBudget(): boolean {
    return this.budget !== Number.POSITIVE_INFINITY;
  }

  get spent(): number {
    return this.work;
  }

  /** Counts small steps, and reports only now and then. */
  step(count = 1): void {
    this.charge(count);
    this.repeat(count);
  }

  /** Reports now and then during steps that were already counted once, so that a caller can cancel those too. */
  repeat(count = 1): void {
    this.stepsToReport -= count;
    if (this.stepsToReport <= 0) this.report(this.settings.phase, 0);
  }

  report(phase: Progress["phase"], work: number): void {
    const { directions } = this;
    const { expectedWork } = this.settings;
    if (this.settings.boundsOnlySteps) this.freeWork += work;
    this.charge(work);
    this.stepsToReport = this.settings.stepsAReport;
    this.onProgress?.({
      phase,
      work: this.work,
      ...(directions !== undefined && { directions }),
      ...(expectedWork !== undefined && { expectedWork }),
    });
  }

  /** Ends the part of the query that the budget bounds, and gives what was left of it. */
  lift(): number {
    const left = this.budget - (this.work - this.freeWork);
    this.budget = Number.POSITIVE_INFINITY;
    return left;
  }

  /** The query is answered. What is later asked of its answer is neither reported nor bounded. */
  close(): void {
    this.budget = Number.POSITIVE_INFINITY;
    this.onProgress = undefined;
  }

  /** Counts work with no report. */
  charge(work: number): void {
    this.work += work;
    if (this.work - this.freeWork <= this.budget) return;
    const { units, leftOpen, alternative } = this.settings;
    const tooMany = this.lacksMemory ? ", too many to induce on within the memory limit" : "";
    const met = this.directions
      ? ` after it met ${this.directions.toLocaleString("en")} directions or more${tooMany}`
      : "";
    const problem = `stopped at the budget of ${this.budget.toLocaleString("en")} ${units}, with ${leftOpen}${met}`;
    const advice = alternative ? `${alternative}, or raise the budget` : "raise it";
    throw new MazeError("budget", problem, undefined, { advice, options: ["budget"] });
  }
}
