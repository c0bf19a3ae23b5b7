/*
 * How the index keeps to `maxIndexBytes`. Running out of room is never an error, and changes no answer:
 *
 * - Every table of the index is stored through one `IndexMemory`, which counts its bytes.
 * - A query asks `hasRoomFor` before it keeps a table. Without room, it works the table out again when it next needs it.
 * - What a query cannot do without is stored unasked. If that has passed the limit when the query ends, the whole
 *   index is dropped.
 */

/** Optional tables may fill this share of the limit. The rest is left for what a query cannot do without. */
const OPTIONAL_SHARE = 0.8;

/** The memory of an index's tables. */
export class IndexMemory {
  #bytes = 0;

  get bytes(): number {
    return this.#bytes;
  }

  /** Whether an optional table of so many bytes may be kept, under a query's limit. */
  hasRoomFor(bytes: number, limit: number): boolean {
    return this.#bytes + bytes <= OPTIONAL_SHARE * limit;
  }

  /** Counts what is kept outside any table. */
  add(bytes: number): void {
    this.#bytes += bytes;
  }

  /** Puts a table in a list, or frees its place. */
  store<Table extends { readonly bytes: number }>(
    list: (Table | undefined)[],
    position: number,
    table: Table | undefined,
  ): void {
    this.#bytes += (table?.bytes ?? 0) - (list[position]?.bytes ?? 0);
    list[position] = table;
  }
}

/**
 * Whether tables for one kind of sum, which take so many bytes for the whole log, are worth making under a limit. If
 * they did not all fit, making them again and again would cost more than doing without. A query may need three kinds.
 */
export function isWorthIndexing(bytes: number, limit: number): boolean {
  return bytes <= (OPTIONAL_SHARE * limit) / 3;
}
