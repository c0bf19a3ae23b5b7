import { type Limits, limitError } from "../errors/limits.js";

/** Something that is kept for later queries, which could also build it again. */
export interface CacheEntry {
  /** What it holds now. */
  readonly bytes: number;
  /** Takes it out of its cache. */
  release(): void;
  /** Frees the part of it that only makes queries quicker. */
  dropIndex?(): void;
}

/** Refuses a job before it starts if its estimated memory is over the limit. */
export function requireMemory(bytes: number, { maxMemory }: Limits, job: string): void {
  if (bytes <= maxMemory) return;
  const problem = `${job} would take about ${shownBytes(bytes)} of memory, more than ${shownBytes(maxMemory)}`;
  throw limitError("maxMemory", problem);
}

function shownBytes(bytes: number): string {
  const [amount, unit] = bytes < 2 ** 24 ? [bytes, "bytes"] : [bytes / 2 ** 20, "MiB"];
  return `${Math.ceil(amount).toLocaleString("en")} ${unit}`;
}

/** The memory that one prepared maze keeps between queries. */
export class MemoryAccount {
  readonly limits: Limits;
  total = 0;
  /** The recorded bytes of each entry, the least recently used first. */
  private readonly entries = new Map<CacheEntry, number>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Records an entry's size, and that it has just been used. */
  record(entry: CacheEntry): void {
    const { bytes } = entry;
    this.total += bytes - (this.entries.get(entry) ?? 0);
    this.entries.delete(entry);
    this.entries.set(entry, bytes);
  }

  release(entry: CacheEntry): void {
    this.total -= this.entries.get(entry) ?? 0;
    this.entries.delete(entry);
    entry.release();
  }

  /** Releases what is not in use, oldest first, until the total and the count are within bounds. */
  trim(mostBytes: number, mostCount: number, inUse: { has(entry: CacheEntry): boolean }): void {
    for (const entry of this.entries.keys()) {
      if (this.total <= mostBytes && this.entries.size <= mostCount) return;
      if (!inUse.has(entry)) this.release(entry);
    }
  }
}

/**
 * The memory that one query needs. Whatever else the account holds is released to make room for it, so whether a
 * query is refused does not depend on the queries before it.
 */
export class MemoryClaim {
  readonly account: MemoryAccount;
  /** What the query is doing, as the subject of a refusal. */
  job: string;
  /** For each entry in use, the bytes that cannot be dropped. */
  private readonly inUse = new Map<CacheEntry, number>();
  needed = 0;
  /** The part of `needed` that is in no entry. */
  private own = 0;

  constructor(account: MemoryAccount, job: string) {
    this.account = account;
    this.job = job;
  }

  /** The bytes that the query could still have. It is negative if the query is over the limit. */
  get spare(): number {
    return this.account.limits.maxMemory - this.needed;
  }

  /** Refuses the query unless some more bytes would fit once all else was released. */
  require(bytes: number): void {
    requireMemory(this.needed + bytes, this.account.limits, this.job);
  }

  /** Makes room for some more bytes, or refuses the query. */
  reserve(bytes: number): void {
    const { account } = this;
    this.require(bytes);
    const room = account.limits.maxMemory - this.own - bytes;
    if (account.total > room) account.trim(room, Number.POSITIVE_INFINITY, this.inUse);
    if (account.total <= room) return;
    for (const entry of [...this.inUse.keys()].reverse()) {
      entry.dropIndex?.();
      account.record(entry);
    }
  }

  /** Counts bytes that the query holds for itself, such as its results. A negative number gives some back. */
  keep(bytes: number): void {
    this.reserve(bytes);
    this.needed += bytes;
    this.own += bytes;
  }

  /** Marks an entry as in use, and says how much of it cannot be dropped. */
  use(entry: CacheEntry, neededBytes: number): void {
    this.needed += neededBytes - (this.inUse.get(entry) ?? 0);
    this.inUse.set(entry, neededBytes);
    this.account.record(entry);
  }

  /** Gives up every entry that is in use, for none will be needed again. */
  releaseAll(): void {
    for (const entry of this.inUse.keys()) this.account.release(entry);
    this.inUse.clear();
    this.needed = this.own;
  }

  /** Releases the oldest entries that are not in use, until the account is within some bounds. */
  trim(mostBytes: number, mostCount: number): void {
    this.account.trim(mostBytes, mostCount, this.inUse);
  }
}
