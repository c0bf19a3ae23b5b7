import type { Writable } from "node:stream";
import type { Reply } from "./errors.js";
import { printable } from "./text.js";

/** The standard streams: `process`, or stand-ins in a test. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly fd?: number };
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number };
}

/** Standard output took no more. It ends the whole run, not only one file's part of it. */
export class OutputError extends Error {
  declare readonly cause: NodeJS.ErrnoException;
}

export const STATUS = { answered: 0, badInput: 1, wrongCall: 2 } as const;

const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** Answers go to standard output; errors, and progress on a terminal, to standard error. */
export class Terminal {
  readonly streams: Streams;
  /** The exit status that the errors so far call for. */
  status: number = STATUS.answered;
  private lastWrite: Promise<void> | undefined;
  private outputError: OutputError | undefined;
  private progressDue = performance.now() + QUIET_MS;
  private progressShown = false;

  constructor(streams: Streams) {
    this.streams = streams;
    // A failed write is seen in its callback; unheard, the event would crash the process.
    for (const stream of [streams.stdout, streams.stderr]) stream.on("error", () => {});
  }

  /** Starts to write. Await {@link drain} before making much more. */
  write(content: string | Uint8Array): void {
    if (content.length === 0) return;
    if ("isTTY" in this.streams.stdout) this.clearProgress();
    this.lastWrite = new Promise((resolve) => {
      this.streams.stdout.write(content, (cause) => {
        if (cause) this.outputError ??= new OutputError(cause.message, { cause });
        resolve();
      });
    });
  }

  /** Resolves once all is written, so a slow reader holds the work back. */
  async drain(): Promise<void> {
    await this.lastWrite;
    if (this.outputError) throw this.outputError;
  }

  /** Shows answers and errors in their order, with one write for each run of answers. */
  show(replies: readonly Reply[]): void {
    let text = "";
    for (const reply of replies) {
      if (typeof reply === "string") {
        text += `${reply}\n`;
        continue;
      }
      this.write(text);
      if ("warnings" in reply) {
        for (const warning of reply.warnings) this.warn(warning);
        if (reply.reply !== undefined) this.show([reply.reply]);
        text = "";
        continue;
      }
      this.complain(reply.complaint, reply.isWrongCall ? STATUS.wrongCall : STATUS.badInput);
      text = reply.standIn === undefined ? "" : `${reply.standIn}\n`;
    }
    this.write(text);
  }

  complain(message: string, status: number = STATUS.badInput): void {
    this.status = Math.max(this.status, status);
    this.warn(message);
  }

  warn(message: string): void {
    this.clearProgress();
    this.streams.stderr.write(`mirror-maze: ${printable(message)}\n`);
  }

  /** Shows one line that the next one replaces. Quick runs show none. */
  progress(describe: () => string): void {
    const { stderr } = this.streams;
    if (!stderr.isTTY || performance.now() < this.progressDue) return;
    this.progressDue = performance.now() + REDRAW_MS;
    this.progressShown = true;
    stderr.write(ERASE_LINE + printable(describe()).slice(0, (stderr.columns || 80) - 1));
  }

  clearProgress(): void {
    if (this.progressShown) this.streams.stderr.write(ERASE_LINE);
    this.progressShown = false;
  }
}
