import { computed, signal } from "@preact/signals";
import type { Failure } from "./failure.js";
import type { FileJobName, InputOf, JobName, OutputOf, Reply } from "./protocol.js";
import { revive } from "./revive.js";

/** How long requests must pause before a stale job is ended. */
export const PAUSE_MS = 150;

const busyRunners = signal<readonly object[]>([]);

/** Whether any job is running. */
export const isWorking = computed(() => busyRunners.value.length > 0);

/** Receives a job's results. It is not called for a job that was skipped or ended. */
export interface Listener<Name extends JobName> {
  done(output: OutputOf<Name>): void;
  failed(failure: Failure): void;
  progressed?(early: OutputOf<Name>): void;
}

interface Request<Name extends JobName> {
  readonly input: InputOf<Name>;
  readonly listener: Listener<Name>;
}

const FILE_JOBS: Record<FileJobName, true> = { figure: true, link: true, readFile: true, readLink: true };

function startWorker(name: JobName): Worker {
  return name in FILE_JOBS
    ? new Worker(new URL("./file-worker.ts", import.meta.url), { type: "module" })
    : new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

/**
 * Runs one kind of job in a worker of its own. Only the newest request waits. While requests keep coming,
 * as in a drag, the running job is left to finish, so that the picture keeps being updated. Once they pause,
 * a job that is out of date is ended, by ending its worker.
 */
export class JobRunner<Name extends JobName> {
  private worker: Worker | undefined;
  private running: Request<Name> | undefined;
  private waiting: Request<Name> | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly name: Name,
    private readonly createWorker: (name: Name) => Worker = startWorker,
  ) {}

  /** @param reuses whether this job builds on what the running one leaves in the worker, and so should wait. */
  request(
    input: InputOf<Name>,
    listener: Listener<Name>,
    reuses?: (running: InputOf<Name>) => boolean,
  ): void {
    this.waiting = { input, listener };
    clearTimeout(this.deadline);
    if (!this.running) this.next();
    else if (!reuses?.(this.running.input)) this.deadline = setTimeout(() => this.replace(), PAUSE_MS);
  }

  /** Ends the running job and forgets the waiting one. */
  stop(): void {
    this.waiting = undefined;
    if (this.running) this.replace();
  }

  private replace(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.next();
  }

  private next(): void {
    clearTimeout(this.deadline);
    [this.running, this.waiting] = [this.waiting, undefined];
    const others = busyRunners.peek().filter((runner) => runner !== this);
    busyRunners.value = this.running ? [...others, this] : others;
    if (!this.running) return;
    this.worker ??= this.connect();
    this.worker.postMessage({ name: this.name, input: this.running.input });
  }

  private connect(): Worker {
    const worker = this.createWorker(this.name);
    worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => {
      if (worker !== this.worker) return;
      const listener = this.running?.listener;
      if ("early" in data) return listener?.progressed?.(revive(data.early));
      this.next();
      if ("output" in data) listener?.done(revive(data.output));
      else listener?.failed(data);
    };
    worker.onerror = () => {
      const listener = this.running?.listener;
      this.replace();
      listener?.failed({ message: "the solver stopped unexpectedly; reloading the page keeps your work" });
    };
    return worker;
  }
}
