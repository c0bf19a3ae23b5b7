import { add, type Int, multiply, quotient, subtract, total } from "@mirror-maze/integers";
import { Row, type Steps } from "../loops/loops.js";
import type { IntegerVector } from "../vectors/vector.js";
import { loserOf, type Spiral, takesLeftEdge, winningEnd, winningRow } from "./batch.js";

/** One value's way through a tower: the tower's foot, and the distance from its left edge. */
export interface Strand {
  readonly foot: number;
  readonly offset: Int;
}

/** Copies of a tower, as it stood before a step, that were put on top of a strand. */
export interface Gain {
  readonly before: number;
  readonly foot: number;
  readonly times: Int;
  /** Whether the strand runs along that tower's left edge. */
  readonly leftmost: boolean;
}

/**
 * A strand carried through one batch. It is shown each step that its label takes part in, either by the
 * induction as it runs or from the log afterwards, and it changes nothing that they read.
 *
 * It has two offsets, from the left edge and from the right, whose sum is the tower's length. A cut is measured
 * from the edge that stays. A strand on the very cut goes with the part to its right.
 */
export class Climb {
  foot: number;
  readonly #gains: Gain[] = [];
  #leftmost: boolean;
  readonly #steps: Steps;
  readonly #lengths: IntegerVector;
  readonly #offsetsAt: number;

  /** The offsets are kept at two spare indices of `lengths`, so that wide lengths need no converting. */
  constructor({ foot, offset }: Strand, steps: Steps, lengths: IntegerVector, spare: number) {
    this.foot = foot;
    this.#leftmost = offset === 0;
    this.#steps = steps;
    this.#lengths = lengths;
    this.#offsetsAt = spare;
    lengths.set(spare, offset);
    lengths.subtract(spare + 1, foot >> 1, spare);
  }

  /** Gives the spare indices back, as 0. */
  finish(): Ascent {
    const strand = { foot: this.foot, offset: this.#lengths.get(this.#offsetsAt) };
    this.#lengths.set(this.#offsetsAt, 0);
    this.#lengths.set(this.#offsetsAt + 1, 0);
    return { gains: this.#gains, strand };
  }

  /** Whether a win of the strand's label, which left it the length at the index `keptAt`, cuts the strand off. */
  isCutOff(step: number, keptAt: number): boolean {
    const edge = this.#edgeKept(step);
    return this.#lengths.compare(this.#offsetsAt + edge, keptAt) >= edge;
  }

  /** Takes a step, or one of a spiral's losses. The winner's length after it is at the index `keptAt`. */
  step(step: number, keptAt: number, times: Int = 1): void {
    const steps = this.#steps;
    const row = winningRow(steps, step);
    if (loserOf(steps, step) === this.foot >> 1) {
      if (steps.losers[step] !== this.foot)
        this.#gains.push({
          before: step,
          foot: winningEnd(steps, step),
          times,
          leftmost: row !== Row.Top && this.#leftmost,
        });
      return;
    }
    if (row !== Row.Neither) {
      const edge = this.#edgeKept(step);
      const at = this.#offsetsAt + edge;
      const beyond = this.#lengths.compare(at, keptAt);
      // Left of the cut, nothing changes about the left edge.
      if (edge ? beyond <= 0 : beyond >= 0) this.#leftmost = beyond === 0;
      if (beyond < edge) {
        this.#lengths.subtract(this.#offsetsAt + 1 - edge, keptAt, at);
        return;
      }
      this.#lengths.subtract(at, at, keptAt);
    }
    this.#joinLoser(step);
  }

  /**
   * Takes a spiral that the strand's label wins, and returns the last of its steps that the strand took part
   * in. Its turns cut the winner from one side:
   *
   *   [ kept | last turn | ... | first turn ]      and each turn is      [ last loser | ... | first loser ]
   */
  spiral(
    { first, end, times }: Spiral,
    keptAt: number,
    loserLength: (step: number, times: Int) => Int,
  ): number {
    const lengths = this.#lengths;
    let step = end - 1;
    if (!this.isCutOff(step, keptAt)) {
      this.step(step, keptAt);
      return step;
    }
    const edge = this.#edgeKept(step);
    const losers = Array.from({ length: end - first }, (_, i) => loserLength(first + i, times));
    const turnLength = total(losers);
    // This counts the whole values between the kept part and the strand.
    let offset = subtract(lengths.get(this.#offsetsAt + edge), add(lengths.get(keptAt), edge));
    const laterTurns = quotient(offset, turnLength);
    offset = subtract(offset, multiply(laterTurns, turnLength));
    for (; offset >= losers[step - first]; step--) offset = subtract(offset, losers[step - first]);
    if (edge) offset = subtract(losers[step - first], add(offset, 1));
    lengths.set(this.#offsetsAt, offset);
    lengths.set(this.#offsetsAt + 1, subtract(losers[step - first], offset));
    this.#leftmost = offset === 0;
    // Where the winner goes under its losers' towers, the turns above the strand are the earlier ones.
    const above =
      this.foot === winningEnd(this.#steps, step) ? laterTurns : subtract(subtract(times, 1), laterTurns);
    if (above !== 0) this.#gains.push({ before: step, foot: this.foot, times: above, leftmost: false });
    this.#joinLoser(step);
    return step;
  }

  /** The edge that a win leaves to the strand's tower: 0 for the left, and 1 for the right. */
  #edgeKept(step: number): number {
    return takesLeftEdge(this.#steps.winners[step], this.foot) ? 1 : 0;
  }

  #joinLoser(step: number): void {
    const isUnder = this.foot !== winningEnd(this.#steps, step);
    this.foot = this.#steps.losers[step] ^ (isUnder ? 0 : 1);
    if (isUnder) this.#gains.push({ before: step, foot: this.foot, times: 1, leftmost: this.#leftmost });
  }
}

/** What a batch did to a strand. */
export interface Ascent {
  readonly gains: readonly Gain[];
  readonly strand: Strand;
}
