import { type Int, multiply, quotient, subtract, total } from "@mirror-maze/integers";
import { Row, type Steps } from "../loops/loops.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Spiral, winnerOf, winningRow } from "./batch.js";

/** One value's way through a tower: the tower's label, and the distance from its left edge. */
export interface Strand {
  readonly label: number;
  readonly offset: Int;
}

/** Copies of a tower, as it stood before a step, that were put on top of a strand. */
export interface Gain {
  readonly before: number;
  readonly label: number;
  readonly times: Int;
  /** Whether the strand runs along that tower's left edge. */
  readonly leftmost: boolean;
}

/**
 * A strand carried through one batch. It is shown each step that its label takes part in, either by the
 * induction as it runs or from the log afterwards, and it changes nothing that they read.
 */
export class Climb {
  label: number;
  readonly #gains: Gain[] = [];
  #leftmost: boolean;
  readonly #steps: Steps;
  readonly #lengths: IntegerVector;
  readonly #offsetAt: number;

  /** The offset is kept at a spare index of `lengths`, so that wide lengths need no converting. */
  constructor({ label, offset }: Strand, steps: Steps, lengths: IntegerVector, spare: number) {
    this.label = label;
    this.#leftmost = offset === 0;
    this.#steps = steps;
    this.#lengths = lengths;
    this.#offsetAt = spare;
    lengths.set(spare, offset);
  }

  /** Gives the spare index back, as 0. */
  end(): Ascent {
    const strand = { label: this.label, offset: this.#lengths.get(this.#offsetAt) };
    this.#lengths.set(this.#offsetAt, 0);
    return { gains: this.#gains, strand };
  }

  /** A number with the sign of the offset minus the length at an index. */
  compare(index: number): number {
    return this.#lengths.compare(this.#offsetAt, index);
  }

  /** Takes a step, or one of a spiral's losses. The winner's length after it is at the index `keptAt`. */
  step(step: number, keptAt: number, times: Int = 1): void {
    const steps = this.#steps;
    const row = winningRow(steps, step);
    if (steps.losers[step] === this.label) {
      if (row !== Row.Bottom)
        this.#gain(step, winnerOf(steps, step), times, row === Row.Neither && this.#leftmost);
    } else if (row === Row.Neither) this.label = steps.losers[step];
    else {
      const beyond = this.compare(keptAt);
      if (beyond < 0) return;
      this.#lengths.subtract(this.#offsetAt, this.#offsetAt, keptAt);
      this.#joinLoser(step, beyond === 0);
    }
  }

  /**
   * Takes a spiral that the strand's label wins, and returns the last of its steps that the strand took part
   * in. Its turns cut the winner from the right:
   *
   *   [ kept | last turn | ... | first turn ]      and each turn is      [ last loser | ... | first loser ]
   */
  spiral(
    { first, end, times }: Spiral,
    keptAt: number,
    loserLength: (step: number, times: Int) => Int,
  ): number {
    const lengths = this.#lengths;
    if (this.compare(keptAt) < 0) return end - 1;
    lengths.subtract(this.#offsetAt, this.#offsetAt, keptAt);
    const losers = Array.from({ length: end - first }, (_, i) => loserLength(first + i, times));
    const turnLength = total(losers);
    let offset = lengths.get(this.#offsetAt);
    const laterTurns = quotient(offset, turnLength);
    offset = subtract(offset, multiply(laterTurns, turnLength));
    let step = end - 1;
    for (; offset >= losers[step - first]; step--) offset = subtract(offset, losers[step - first]);
    lengths.set(this.#offsetAt, offset);
    // A bottom winner goes under its losers' towers, so the turns above the strand are then the earlier ones.
    const above =
      winningRow(this.#steps, step) === Row.Bottom ? subtract(subtract(times, 1), laterTurns) : laterTurns;
    if (above !== 0) this.#gain(step, this.label, above, false);
    this.#joinLoser(step, offset === 0);
    return step;
  }

  #joinLoser(step: number, leftmost: boolean): void {
    this.label = this.#steps.losers[step];
    this.#leftmost = leftmost;
    if (winningRow(this.#steps, step) === Row.Bottom) this.#gain(step, this.label, 1, leftmost);
  }

  #gain(before: number, label: number, times: Int, leftmost: boolean): void {
    this.#gains.push({ before, label, times, leftmost });
  }
}

/** What a batch did to a strand. */
export interface Ascent {
  readonly gains: readonly Gain[];
  readonly strand: Strand;
}
