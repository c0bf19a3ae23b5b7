const WORK_PER_REPORT = 4096;

/** Counts the work of one query, and reports it in batches. */
export class WorkCounter {
  readonly #report: ((work: number) => void) | undefined;
  #unreported = 0;

  constructor(report?: (work: number) => void) {
    this.#report = report;
  }

  /** Counts one unit. Throws whatever the listener throws. */
  tick(): void {
    if (++this.#unreported === WORK_PER_REPORT) this.flush();
  }

  /** Reports what is left. */
  flush(): void {
    const work = this.#unreported;
    this.#unreported = 0;
    if (work > 0) this.#report?.(work);
  }
}
