import type { Int } from "@mirror-maze/integers";
import { type ForwardPass, LENGTHS } from "../loops/loops.js";
import { refitted, vectorOf } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import type { Log } from "./log.js";
import { replayForward } from "./passes.js";

/** Keeping one opening in every (bits / this) batches costs less memory than the log itself. */
const BITS_AN_OPENING = 256;

/**
 * The result of a pass at every step of the log. A batch's page holds its opening, which is the labels' values
 * at its start, then each step's result, then one spare. A missing page is replayed from the nearest opening.
 */
export class Ledger {
  /** By batch. */
  readonly pages: (IntegerVector | undefined)[] = [];
  /** What one of its values takes. */
  readonly valueBytes: number;
  bytes: number;
  readonly #log: Log;
  readonly #pass: ForwardPass;
  /** By batch: every `stride`-th opening, and those that lead on from one of them to the latest page. */
  readonly #openings: (IntegerVector | undefined)[];
  readonly #stride: number;
  #latest = 0;
  /** The one page that is held although there was no room for it. */
  #borrowed: number | undefined;

  /** Labels beyond `initial` start at 0. No value, then or later, may have more than `bits` bits. */
  constructor(log: Log, pass: ForwardPass, initial: ArrayLike<Int>, bits: number) {
    const opening = vectorOf(initial, bits, log.closure.labels, "lookup");
    this.#log = log;
    this.#pass = pass;
    this.#openings = [opening];
    this.#stride = 1 + Math.floor(bits / BITS_AN_OPENING);
    this.bytes = opening.bytes;
    this.valueBytes = opening.bytes / opening.count;
  }

  /** Makes a batch's page. If that takes more than `room` bytes, it is held only until the next such page. */
  makePage(batch: Batch, room: number): void {
    const page = this.#opening(batch.number).extended(batch.labels + batch.count + 1);
    replayForward(page, batch, this.#pass, true);
    if (page.bytes > room) {
      if (this.#borrowed !== undefined) this.#store(this.pages, this.#borrowed, undefined);
      this.#borrowed = batch.number;
    }
    this.#store(this.pages, batch.number, page);
  }

  /** Drops pages, the last first, until they have freed `bytes` or none is left. */
  shed(bytes: number): void {
    const goal = this.bytes - bytes;
    for (let number = this.pages.length - 1; number >= 0 && this.bytes > goal; number--) {
      this.#store(this.pages, number, undefined);
    }
  }

  #opening(number: number): IntegerVector {
    const openings = this.#openings;
    let known = number;
    while (!openings[known]) known--;
    for (; known < number; known++) {
      const batch = this.#log.batches[known];
      let values = (openings[known] as IntegerVector).extended(batch.labels);
      replayForward(values, batch, this.#pass);
      if (this.#pass === LENGTHS) {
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
    this.bytes += (vector?.bytes ?? 0) - (list[number]?.bytes ?? 0);
    list[number] = vector;
  }
}
