import { bitLength, type Int } from "@mirror-maze/integers";
import { integerBytes, RECORD_BYTES } from "../memory.js";
import type { Ledger } from "./ledger.js";
import type { LinkedFinder } from "./step-finder.js";
import type { WholeOrbit } from "./walk.js";
import type { Word } from "./word.js";

/** What a ledger holds: the labels' lengths, or the towers' heights, shifts, or sums of a list of weights. */
export type LedgerKey = "lengths" | "heights" | "shifts" | ArrayLike<Int>;

/** Exchanges that differ in their weights share an index, which keeps the ledgers of only the latest. */
const MOST_LEDGERS = 16;

/** All that is kept only to make queries quick. Any of it may go at any time: no answer depends on it. */
export class LogIndex {
  /** By batch. */
  finders: (LinkedFinder | undefined)[] = [];
  finderBytes = 0;
  readonly ledgers = new Map<LedgerKey, Ledger>();
  /** Callers often follow an orbit, or go to the end of a stretch, and then ask for its weight or visits. */
  latestOrbit: WholeOrbit | undefined;
  latestStretch: { readonly x: Int; readonly steps: Int; readonly word: Word | undefined } | undefined;
  readonly #sizeBits: number;

  constructor(sizeBits: number) {
    this.#sizeBits = sizeBits;
  }

  get bytes(): number {
    let bytes = this.finderBytes + this.#wordBytes(this.latestStretch?.word);
    bytes += this.#wordBytes(this.latestOrbit?.word) + this.#wordBytes(this.latestOrbit?.approach);
    for (const ledger of this.ledgers.values()) bytes += ledger.bytes;
    return bytes;
  }

  add(key: LedgerKey, ledger: Ledger): Ledger {
    const { ledgers } = this;
    if (ledgers.size >= MOST_LEDGERS) {
      ledgers.delete([...ledgers.keys()].find((each) => typeof each !== "string") as LedgerKey);
    }
    ledgers.set(key, ledger);
    return ledger;
  }

  /** Drops pages until it takes at most `limit` bytes, and everything if that is not enough. */
  trim(limit: number): void {
    if (this.bytes <= limit) return;
    for (const ledger of this.ledgers.values()) ledger.shed(this.bytes - limit);
    if (this.bytes <= limit) return;
    this.ledgers.clear();
    this.finders = [];
    this.finderBytes = 0;
    if (this.bytes > limit) this.latestOrbit = this.latestStretch = undefined;
  }

  #wordBytes(word: Word | undefined): number {
    if (!word) return 0;
    const bytes = integerBytes(this.#sizeBits + 2 + bitLength(word.laps));
    return (RECORD_BYTES + bytes) * word.factors.length + bytes * (word.visits?.length ?? 0);
  }
}
