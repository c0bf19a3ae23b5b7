import type { Int } from "@mirror-maze/integers";
import { type ForwardReplay, Replay } from "../loops/loops.js";
import { resized, vectorOf } from "../vectors/choose.js";
import type { IntegerVector } from "../vectors/vector.js";
import type { Batch } from "./batch.js";
import type { IndexMemory } from "./index-memory.js";
import type { Log } from "./log.js";
import { replayForward, replayWithHistory } from "./passes.js";

/** Wider values are checkpointed less often: once in bits / this batches. They then take less memory than the log. */
const BITS_A_BATCH = 256;

/**
 * One quantity, such as the length of each label or the height of its tower, at every step of the log.
 *
 * A checkpoint holds the labels' values at the start of a batch. A history holds those, then the result of each of the
 * batch's steps, then two spare values for a tracker. A missing history is replayed from the nearest checkpoint.
 */
export class Checkpoints {
  /** By batch. */
  readonly histories: (IntegerVector | undefined)[] = [];
  /** The memory of one value. */
  readonly valueBytes: number;
  readonly #log: Log;
  readonly #memory: IndexMemory;
  readonly #pass: ForwardReplay;
  /** By batch. Every `spacing`-th is kept for good, and those between two of them only while they are being read. */
  readonly #checkpoints: (IntegerVector | undefined)[] = [];
  readonly #spacing: number;
  /** The batch of the checkpoint that was made last. */
  #latest = 0;
  /** The batch of the one history that is held although there was no room for it. */
  #temporary: number | undefined;

  /** Labels beyond `initial` start at 0. No value, then or later, may have more than `bits` bits. */
  constructor(log: Log, memory: IndexMemory, pass: ForwardReplay, initial: ArrayLike<Int>, bits: number) {
    const first = vectorOf(initial, bits, log.completion.labels, "lookup");
    this.#log = log;
    this.#memory = memory;
    this.#pass = pass;
    this.#spacing = 1 + Math.floor(bits / BITS_A_BATCH);
    this.valueBytes = first.bytes / first.count;
    memory.store(this.#checkpoints, 0, first);
  }

  /** Makes a batch's history. If there is no room for it under `limit`, it is held only until the next such one. */
  makeHistory(batch: Batch, limit: number): void {
    const history = this.#checkpoint(batch.number).extended(batch.labels + batch.count + 2);
    replayWithHistory(history, batch, this.#pass);
    if (!this.#memory.hasRoomFor(history.bytes, limit)) {
      if (this.#temporary !== undefined) this.#memory.store(this.histories, this.#temporary, undefined);
      this.#temporary = batch.number;
    }
    this.#memory.store(this.histories, batch.number, history);
  }

  #checkpoint(number: number): IntegerVector {
    const checkpoints = this.#checkpoints;
    let known = number;
    while (!checkpoints[known]) known--;
    for (; known < number; known++) {
      const batch = this.#log.batches[known];
      let values = (checkpoints[known] as IntegerVector).extended(batch.labels);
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
