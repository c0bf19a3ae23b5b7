import type { Int } from "@mirror-maze/integers";
import { type ForwardReplay, Replay } from "../loops/loops.js";
import { refitted, vectorOf } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import type { Log } from "./log.js";
import type { LogIndex } from "./log-index.js";
import { replayForward } from "./passes.js";

/** Keeping one opening in every (bits / this) batches costs less memory than the log itself. */
const BITS_AN_OPENING = 256;

/**
 * The result of a pass at every step of the log. A batch's page holds its opening, which is the labels' values
 * at its start, then each step's result, then two spare. A missing page is replayed from the nearest opening.
 */
export class Ledger {
  /** By batch. */
  readonly pages: (IntegerVector | undefined)[] = [];
  /** What one of its values takes. */
  readonly valueBytes: number;
  readonly #log: Log;
  readonly #index: LogIndex;
  readonly #pass: ForwardReplay;
  /** By batch: every `stride`-th opening, and those that lead on from one of them to the latest page. */
  readonly #openings: (IntegerVector | undefined)[] = [];
  readonly #stride: number;
  #latest = 0;
  /** The one page that is held although there was no room for it. */
  #borrowed: number | undefined;

  /** Labels beyond `initial` start at 0. No value, then or later, may have more than `bits` bits. */
  constructor(log: Log, index: LogIndex, pass: ForwardReplay, initial: ArrayLike<Int>, bits: number) {
    const opening = vectorOf(initial, bits, log.closure.labels, "lookup");
    this.#log = log;
    this.#pass = pass;
    this.#index = index;
    this.#stride = 1 + Math.floor(bits / BITS_AN_OPENING);
    this.#store(this.#openings, 0, opening);
    this.valueBytes = opening.bytes / opening.count;
  }

  /** Makes a batch's page. If it would take the index past `limit` bytes, it is held only until the next such page. */
  makePage(batch: Batch, limit: number): void {
    const page = this.#opening(batch.number).extended(batch.labels + batch.count + 2);
    replayForward(page, batch, this.#pass, true);
    if (this.#index.bytes + page.bytes > limit) {
      if (this.#borrowed !== undefined) this.#store(this.pages, this.#borrowed, undefined);
      this.#borrowed = batch.number;
    }
    this.#store(this.pages, batch.number, page);
  }

  #opening(number: number): IntegerVector {
    const openings = this.#openings;
    let known = number;
    while (!openings[known]) known--;
    for (; known < number; known++) {
      const batch = this.#log.batches[known];
      let values = (openings[known] as IntegerVector).extended(batch.labels);
      replayForward(values, batch, this.#pass);
      if (this.#pass === Replay.Lengths) {
        for (const label of batch.cylinders.keys()) values.set(label, 0);
        values = refitted(values, values.bitsInUse(), "lookup");
      }
      this.#keepOpening(known + 1, values);
    }
    return openings[number] as IntegerVector;
  }

  #keepOpening(number: number, values: IntegerVector): void {
    if (number !== this.#latest + 1 || number % this.#stride === 0) {
      // Work has left the latest stride, which keeps only its first opening.
      for (let each = this.#latest; each % this.#stride !== 0; each--)
        this.#store(this.#openings, each, undefined);
    }
    this.#store(this.#openings, number, values);
    this.#latest = number;
  }

  #store(list: (IntegerVector | undefined)[], number: number, vector: IntegerVector | undefined): void {
    this.#index.bytes += (vector?.bytes ?? 0) - (list[number]?.bytes ?? 0);
    list[number] = vector;
  }
}
