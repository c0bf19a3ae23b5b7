import { isBigIntOverflow } from "@mirror-maze/integers";
import type { Completion } from "./induction/completion.js";
import { Log } from "./induction/log.js";
import { LogIndex } from "./induction/log-index.js";
import { LogReader } from "./induction/reader.js";
import { DEFAULT_INDEX_BYTES, reporterOf } from "./options.js";
import { guardOverflow } from "./overflow.js";
import type { ExchangeOptions } from "./types.js";

/** An induction's log and its index. Exchanges that differ only in their weights or options share one. */
export class SharedInduction {
  readonly #complete: () => Completion;
  #log: Log | undefined;
  #index: LogIndex | undefined;

  /** `complete` is not called until the first query. */
  constructor(complete: () => Completion) {
    this.#complete = complete;
  }

  /** An upper estimate of its memory. */
  get bytes(): number {
    return (this.#log?.bytes ?? 0) + (this.#index?.bytes ?? 0);
  }

  /** Runs one query under these options, and leaves the index within their limit. */
  query<T>(options: ExchangeOptions, question: (reader: LogReader) => T): T {
    const { maxIndexBytes = DEFAULT_INDEX_BYTES } = options;
    try {
      return guardOverflow(() => {
        this.#log ??= new Log(this.#complete());
        this.#index ??= new LogIndex(this.#log.completion.sizeBits);
        return question(new LogReader(this.#log, this.#index, reporterOf(options), maxIndexBytes));
      });
    } catch (error) {
      // An overflow may have come in the middle of a step, so the next query starts afresh.
      if (isBigIntOverflow(error)) [this.#log, this.#index] = [undefined, undefined];
      throw error;
    } finally {
      if (this.#index?.exceeds(maxIndexBytes)) this.dropIndex();
    }
  }

  dropIndex(): void {
    this.#index = undefined;
  }
}
