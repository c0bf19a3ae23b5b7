import type { Int } from "@mirror-maze/integers";
import { type ForwardReplay, Replay } from "../loops/loops.js";
import type { BorrowedValues } from "../loops/run.js";
import { RECORD_BYTES } from "../memory.js";
import { gainsByNarrowing, resized, vectorOf } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import { growthBits } from "./growth.js";
import type { IndexMemory } from "./index-memory.js";
import type { Log } from "./log.js";
import { historyCount, replayForward, replayHistory } from "./passes.js";

/** Wider values are checkpointed less often: once in bits / this batches. They then take less memory than the log. */
const BITS_A_BATCH = 256;

/**
 * One quantity, such as the length of each label or the height of its tower, at every step of the log.
 *
 * A checkpoint holds the labels' values at the start of a batch. A history holds those, then the result of each of the
 * batch's steps. A missing history is replayed from the nearest checkpoint.
 */
export class Checkpoints {
  /** Those of the first batches, as far as there was room. */
  readonly histories: IntegerVector[] = [];
  /** Single values of the other batches, by `keyOf`. Stretches of nearly the same length look up nearly the same. */
  readonly #remembered = new Map<number, Int>();
  /** The memory of one value. */
  readonly valueBytes: number;
  readonly #log: Log;
  readonly #memory: IndexMemory;
  readonly #pass: ForwardReplay;
  readonly #bits: number;
  readonly #isNarrowed: boolean;
  /** If it is narrowed, a bound on the values' bits during each batch. */
  readonly #bitsByBatch: number[] = [];
  /** By batch. Every `spacing`-th is kept for good, and those between two of them only while they are being read. */
  readonly #checkpoints: (IntegerVector | undefined)[] = [];
  readonly #spacing: number;
  /** The batch of the checkpoint that was made last. */
  #latest = 0;

  /**
   * Labels beyond `initial` start at 0. No value, then or later, may have more than `bits` bits. Sums that `arePositive`
   * are kept no wider than each batch needs.
   */
  constructor(
    log: Log,
    memory: IndexMemory,
    pass: ForwardReplay,
    initial: ArrayLike<Int>,
    bits: number,
    arePositive: boolean,
  ) {
    const first = vectorOf(initial, bits, log.completion.labels, "lookup");
    this.#log = log;
    this.#memory = memory;
    this.#pass = pass;
    this.#bits = bits;
    this.#isNarrowed = arePositive && gainsByNarrowing(first.count, bits, "lookup");
    this.#spacing = 1 + Math.floor(bits / BITS_A_BATCH);
    this.valueBytes = first.bytes / first.count;
    memory.store(this.#checkpoints, 0, first);
  }

  /** Keeps the next history, if there is room for it under `limit`, and tells whether there was. */
  keepNextHistory(limit: number): boolean {
    const batch = this.#log.batches[this.histories.length];
    const count = historyCount(batch);
    if (!this.#memory.hasRoomFor(count * this.valueBytes, limit)) return false;
    this.#memory.store(this.histories, batch.number, this.borrowHistory(batch).values.extended(count));
    return true;
  }

  borrowHistory(batch: Batch): BorrowedValues {
    return replayHistory(this.#sizedFor(batch, this.#checkpoint(batch.number)), batch, this.#pass);
  }

  /** A label's value before a step, if `remember` was told it. */
  recall(batch: Batch, before: number, label: number): Int | undefined {
    return this.#remembered.get(keyOf(batch, before, label));
  }

  remember(batch: Batch, before: number, label: number, value: Int): void {
    this.#remembered.set(keyOf(batch, before, label), value);
    this.#memory.add(RECORD_BYTES + this.valueBytes);
  }

  #checkpoint(number: number): IntegerVector {
    const checkpoints = this.#checkpoints;
    let known = number;
    while (!checkpoints[known]) known--;
    for (; known < number; known++) {
      const batch = this.#log.batches[known];
      const before = checkpoints[known] as IntegerVector;
      let values = this.#sizedFor(batch, before);
      if (values === before) values = before.extended(batch.labels);
      replayForward(values, batch, this.#pass);
      if (this.#pass === Replay.Lengths) {
        // A cylinder's length is never read again, and would keep the vector wide.
        for (const label of batch.cylinders.keys()) values.set(label, 0);
        values = resized(values, values.bitsInUse(), "lookup");
      }
      this.#keep(known + 1, values);
    }
    return checkpoints[number] as IntegerVector;
  }

  #sizedFor(batch: Batch, checkpoint: IntegerVector): IntegerVector {
    if (!this.#isNarrowed) return checkpoint;
    this.#bitsByBatch[batch.number] ??= Math.min(checkpoint.bitsInUse() + growthBits(batch), this.#bits);
    return resized(checkpoint, this.#bitsByBatch[batch.number], "lookup");
  }

  #keep(number: number, checkpoint: IntegerVector): void {
    const continuesRun = number === this.#latest + 1 && number % this.#spacing !== 0;
    if (!continuesRun) {
      // Reading has moved on, so the checkpoints since the last permanent one are freed.
      for (let each = this.#latest; each % this.#spacing !== 0; each--) {
        this.#memory.store(this.#checkpoints, each, undefined);
      }
    }
    this.#memory.store(this.#checkpoints, number, checkpoint);
    this.#latest = number;
  }
}

/** A log that fits in memory has far fewer than 2^53 pairs of a step and a label. */
function keyOf({ stepsBefore, labels }: Batch, before: number, label: number): number {
  return (stepsBefore + before) * labels + label;
}
