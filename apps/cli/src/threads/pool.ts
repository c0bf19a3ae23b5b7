import { setImmediate } from "node:timers/promises";
import type { Reply } from "../errors.js";
import type { Terminal } from "../terminal.js";
import { counted } from "../text.js";
import { Backlog } from "./backlog.js";
import { SLICE_MS } from "./batch.js";
import { type Briefing, Crew } from "./crew.js";
import { Signal } from "./signal.js";

/**
 * About what a thread takes to start and warm up, during which the compiler has a use for the spare core
 * anyway. The threads double each time that the main one has solved for this long.
 */
const HIRING_MS = 300;
const MAX_BATCH = 2048;
const PROGRESS_MS = 200;

/** A list of tasks, each of whose replies depends on that task alone. */
export interface Plan<Task> {
  readonly tasks: AsyncIterable<Task>;
  /** What a task is called in the progress line. */
  readonly noun: string;
  /** The most threads to use, this one included. */
  readonly threads: number;
  /** Whether to start a worker at once, since the list is large or its first task will report nothing at first. */
  readonly looksLong?: boolean;
  /** What a worker needs in order to build the same `solve`. */
  readonly briefing: Briefing;
  solve(task: Task, onProgress: () => void): Reply;
  show(replies: Reply[]): void;
}

/**
 * Solves tasks as they are read, and shows their replies in order. The main thread starts alone, so a short
 * list pays for no thread. The clock decides only which thread solves a task, and that cannot change its reply.
 */
export class Pool<Task> {
  private readonly plan: Plan<Task>;
  private readonly terminal: Terminal;
  private readonly backlog = new Backlog<Task>();
  private readonly crew: Crew<Task>;
  private readonly news = new Signal();
  private readonly room = new Signal();
  private isReading = true;
  private batchSize = 1;
  private solvingMs = 0;

  constructor(plan: Plan<Task>, terminal: Terminal) {
    this.plan = plan;
    this.terminal = terminal;
    this.crew = new Crew(this.backlog, plan.briefing, {
      onNews: () => this.news.raise(),
      onFailure: ({ message }) =>
        terminal.warn(`a thread failed, and the others take over its work: ${message}`),
    });
    if (plan.looksLong) this.solvingMs = HIRING_MS;
  }

  /** Gives the number of tasks. If reading them fails, it throws after showing all that came before. */
  async run(): Promise<number> {
    const reading = this.read();
    // A failure to read is thrown below, after the replies before it. Until then it must not count as unhandled.
    reading.catch(() => {});
    const ticker = setInterval(() => this.news.raise(), PROGRESS_MS);
    try {
      for (let wasBusy = true; this.isReading || !this.backlog.isEmpty; ) {
        if (!wasBusy) await this.news.wait();
        // This lets in all the input at hand, so that the workers have some if the next task proves long.
        await setImmediate();
        this.tend();
        wasBusy = this.solveSlice();
        this.tend();
        this.terminal.progress(() => `${counted(this.backlog.shown, this.plan.noun)} done`);
        await this.terminal.drain();
      }
    } finally {
      this.isReading = false;
      this.room.raise();
      clearInterval(ticker);
      this.crew.dismiss();
    }
    await reading;
    return this.backlog.shown;
  }

  private async read(): Promise<void> {
    try {
      for await (const task of this.plan.tasks) {
        this.backlog.add(task);
        this.news.raise();
        while (this.isReading && this.backlog.waiting >= this.readAhead) await this.room.wait();
        if (!this.isReading) return;
      }
    } finally {
      this.isReading = false;
      this.news.raise();
    }
  }

  /** Enough to keep the workers fed while a long task holds this thread. */
  private get readAhead(): number {
    return this.plan.threads * Math.max(256, 3 * this.batchSize);
  }

  /** Solves tasks for a short while, and says whether there were any. */
  private solveSlice(): boolean {
    const [began, before] = [performance.now(), this.solvingMs];
    const elapsed = (): number => performance.now() - began;
    let due = SLICE_MS;
    // Short tasks report too, and a write for each would take longer than they do.
    const onProgress = (): void => {
      if (elapsed() < due) return;
      this.solvingMs = before + elapsed();
      this.tend();
      due = elapsed() + SLICE_MS;
    };
    let count = 0;
    for (let number = this.nextTask(); number !== undefined; number = this.nextTask()) {
      this.backlog.settle(number, this.plan.solve(this.backlog.task(number), onProgress));
      count++;
      if (elapsed() > SLICE_MS) break;
    }
    if (count === 0) return false;
    this.solvingMs = before + elapsed();
    this.batchSize = Math.min(Math.ceil((count * SLICE_MS) / elapsed()), 2 * count, MAX_BATCH);
    return true;
  }

  private nextTask(): number | undefined {
    return this.backlog.available > 0 ? this.backlog.start(1) : this.crew.giveBack();
  }

  /** Shows what is ready, and keeps the workers busy. It does not wait, so it can run in the midst of a task. */
  private tend(): void {
    this.crew.collect();
    this.plan.show(this.backlog.takeReady());
    this.crew.feed(this.batchSize, this.workersWanted);
    this.room.raise();
  }

  /** A worker is no use if the list would end before it had started. */
  private get workersWanted(): number {
    const { waiting, started } = this.backlog;
    const leftMs = this.isReading ? Infinity : (waiting * this.solvingMs) / Math.max(started, 1);
    if (leftMs < HIRING_MS) return 0;
    return Math.min(this.plan.threads, Math.floor(2 ** (this.solvingMs / HIRING_MS))) - 1;
  }
}
