import { type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { BOTTOM, TIE } from "../loops/loops.js";
import { type Batch, kindOf, spiralAt, winnerOf } from "./batch.js";
import type { Gain, Strand } from "./climb.js";
import type { Ledger } from "./ledger.js";
import type { LogReader } from "./reader.js";
import type { Factor, Tower, Word } from "./word.js";

/*
 * A walk spells an orbit as a short list of towers, up to its goal: the first exit, or a number of steps.
 *
 * It climbs the log with the tower that holds its strand, and passes whatever that tower gains above the
 * strand. When a gain holds the goal, it descends into that gain, passing each lower part that does not.
 */

/** Where a walk ended. Its word spells the orbit so far, and has `cycle` if it found the strand to lie on one. */
export interface Walk extends Word {
  /** The steps that were still to make when it met an exit, if it was given a number. */
  readonly remaining: Int | undefined;
  /** The strand, in the last tower that it climbed to. */
  readonly strand: Strand;
  /** The last batch that it needed. */
  readonly batch: Batch;
  /** The piece on whose left edge it stopped, if it stopped on one. */
  readonly edge: number | undefined;
}

/** The orbit of x, to its exit or once round its cycle. */
export interface WholeOrbit {
  readonly x: Int;
  readonly word: Word;
  /** The walk from x: on a path the same as `word`, and on a cycle as far as the foot of its tower. */
  readonly approach: Walk;
  /** What has been summed so far. */
  steps?: Int | undefined;
  end?: Int | undefined;
}

/** Walks from a strand for a number of steps, or without one to its exit or the foot of its cycle's tower. */
export function walk(reader: LogReader, start: Strand, steps?: Int): Walk {
  const walker = new Walker(reader, steps);
  let strand = start;
  for (let number = 0; ; number++) {
    const ascent = reader.climb(strand, number);
    const batch = reader.log.batches[number];
    const first = { before: 0, label: start.label, times: 1, leftmost: start.offset === 0 };
    const goesOn =
      (number > 0 || walker.cross(batch, first)) && ascent.gains.every((gain) => walker.cross(batch, gain));
    strand = ascent.strand;
    if (goesOn && !batch.cylinders.has(strand.label)) continue;
    if (goesOn) walker.circle(batch, strand);
    const { factors, cycle, laps, remaining, edge } = walker;
    return { factors, cycle, laps, visits: undefined, remaining, strand, batch, edge };
  }
}

class Walker {
  readonly factors: Factor[] = [];
  remaining: Int | undefined;
  cycle: Tower | undefined = undefined;
  laps: Int = 0;
  edge: number | undefined = undefined;
  readonly #reader: LogReader;
  /** Only a walk that counts its steps needs them. */
  readonly #heights: Ledger | undefined;

  constructor(reader: LogReader, steps: Int | undefined) {
    this.#reader = reader;
    this.remaining = steps;
    this.#heights = steps === undefined ? undefined : reader.ledger("heights");
  }

  /** Passes a gain. If the goal lies in it, goes there instead and returns false. */
  cross(batch: Batch, { before, label, times, leftmost }: Gain): boolean {
    if (this.#pass(batch, before, label, times, leftmost)) return true;
    this.#descend(batch, before, label, leftmost);
    return false;
  }

  /** Goes on from the foot of a tower that returns to itself. */
  circle(batch: Batch, { label, offset }: Strand): void {
    const { remaining } = this;
    const leftmost = offset === 0;
    if (!this.#reader.log.exits.within(batch, batch.count, label, leftmost)) {
      this.cycle = { batch, before: batch.count, label };
      if (remaining === undefined) return;
      const period = this.#height(batch, batch.count, label);
      this.laps = quotient(remaining, period);
      this.remaining = subtract(remaining, multiply(this.laps, period));
    }
    this.#descend(batch, batch.count, label, leftmost);
  }

  /** Goes from the foot of a tower to the goal within it, splitting the tower at each of its losses in turn. */
  #descend(batch: Batch, before: number, label: number, leftmost: boolean): void {
    const reader = this.#reader;
    let finder = reader.finder(batch);
    while (this.remaining !== 0) {
      const step = finder.lastLoss(label, before);
      if (step === undefined) {
        if (batch.number === 0) {
          if (leftmost) this.edge = label;
          return;
        }
        batch = reader.log.batches[batch.number - 1];
        finder = reader.finder(batch);
        before = batch.count;
        continue;
      }
      before = step;
      const kind = kindOf(batch, step);
      const isLoserBelow = kind !== BOTTOM;
      if (isLoserBelow && !this.#pass(batch, step, label, 1, leftmost)) continue;
      const winner = winnerOf(batch, step);
      const onWinnersEdge: boolean = leftmost && kind === TIE;
      if (this.#pass(batch, step, winner, spiralAt(batch, step)?.times ?? 1, onWinnersEdge)) continue;
      label = winner;
      leftmost = onWinnersEdge;
    }
  }

  /** Passes as many whole copies of a tower as lie before the goal, and tells whether that was all. */
  #pass(batch: Batch, before: number, label: number, times: Int, leftmost: boolean): boolean {
    if (this.#reader.log.exits.within(batch, before, label, leftmost)) return false;
    let copies = times;
    if (this.remaining !== undefined) {
      const height = this.#height(batch, before, label);
      if (height > this.remaining) return false;
      if (times !== 1) {
        const affordable = quotient(this.remaining, height);
        if (affordable < times) copies = affordable;
      }
      this.remaining = subtract(this.remaining, multiply(copies, height));
    }
    this.factors.push({ batch, before, label, times: copies });
    return copies === times;
  }

  #height(batch: Batch, before: number, label: number): Int {
    return this.#reader.sum(this.#heights as Ledger, batch, before, label);
  }
}
