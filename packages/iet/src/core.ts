import type { Closure } from "./induction/closure.js";
import { Log } from "./induction/log.js";
import type { LogIndex } from "./induction/log-index.js";
import { LogReader } from "./induction/reader.js";
import { wordBytes } from "./memory.js";
import { DEFAULT_INDEX_BYTES } from "./options.js";
import type { ExchangeOptions } from "./types.js";

/** Exchanges that differ in their weights share an index, and each adds a ledger. Past this it starts afresh. */
const MOST_LEDGERS = 20;
/** The rest of the index's limit is left for what a query cannot do without. */
const SHARE_FOR_PAGES = 0.8;

/** What exchanges share when they differ only in their weights or options: the log and its index. */
export class Core {
  readonly #close: () => Closure;
  #log: Log | undefined;
  #index: LogIndex | undefined;

  /** `close` is called when the first query needs it. */
  constructor(close: () => Closure) {
    this.#close = close;
  }

  /** What the log and the index take. */
  get bytes(): number {
    return (this.#log?.bytes ?? 0) + this.#indexBytes();
  }

  /** Runs one query under these options, and leaves the index within their limit. */
  ask<T>(
    { onProgress, maxIndexBytes = DEFAULT_INDEX_BYTES }: ExchangeOptions,
    query: (reader: LogReader) => T,
  ): T {
    this.#log ??= new Log(this.#close());
    this.#index ??= { links: [], ledgers: new Map(), bytes: 0 };
    try {
      return query(
        new LogReader(this.#log, this.#index, onProgress ?? ignore, SHARE_FOR_PAGES * maxIndexBytes),
      );
    } finally {
      if (this.#indexBytes() > maxIndexBytes || this.#index?.ledgers.size > MOST_LEDGERS) this.dropIndex();
    }
  }

  dropIndex(): void {
    this.#index = undefined;
  }

  #indexBytes(): number {
    if (!this.#index) return 0;
    const { bytes, latestOrbit = [], latestStretch } = this.#index;
    const sizeBits = this.#log?.closure.sizeBits as number;
    return [...latestOrbit, latestStretch].reduce(
      (sum, word) => sum + (word ? wordBytes(word, sizeBits) : 0),
      bytes,
    );
  }
}

export function ignore(): void {}
