import { add, type Int, multiply, quotient, subtract, total } from "@mirror-maze/integers";
import type { Steps } from "../loops/loops.js";
import { Row } from "../loops/ring.js";
import type { IntegerVector } from "../vectors/vector.js";
import { cutsLeftEdge, type Division, losingLabel, winningInterval, winningRow } from "./batch.js";
import type { BasePoint } from "./completion.js";

/** Copies of a tower, as it stood before a step, that the step put on top of the tracked value's tower. */
export interface AddedTower {
  readonly before: number;
  readonly base: number;
  readonly times: Int;
  /** Whether the value's orbit runs along that tower's left edge. */
  readonly onLeftEdge: boolean;
}

/** What a batch did to a tracked value. */
export interface Tracked {
  /** The towers through which its orbit goes on, in order. */
  readonly added: readonly AddedTower[];
  /** The point below it at the end of the batch. */
  readonly point: BasePoint;
}

/**
 * Follows one value through a batch. At any time the value lies in one tower, above one point of its base. The tracker
 * keeps that point up to date, and lists the towers that are put on top. It must be shown each step in which the
 * base's label takes part, either while the induction runs or from the log afterwards.
 *
 * A win cuts a tower in two lengthwise, from the left or from the right, and a value on the very cut goes with the
 * part to its right. The tracker holds the point's distance from both edges, so that one comparison with the length
 * that is left tells its side of the cut.
 */
export class Tracker {
  base: number;
  readonly #added: AddedTower[] = [];
  #onLeftEdge: boolean;
  readonly #steps: Steps;
  readonly #lengths: IntegerVector;
  /** The indices in `lengths` of the two distances, whose sum is the length of the base. */
  readonly #fromLeft: number;
  readonly #fromRight: number;

  /** The distances are kept in `lengths`, at `spare` and the next index, so that comparing converts no wide number. */
  constructor({ base, offset }: BasePoint, steps: Steps, lengths: IntegerVector, spare: number) {
    this.base = base;
    this.#onLeftEdge = offset === 0;
    this.#steps = steps;
    this.#lengths = lengths;
    this.#fromLeft = spare;
    this.#fromRight = spare + 1;
    lengths.set(this.#fromLeft, offset);
    lengths.subtract(this.#fromRight, base >> 1, this.#fromLeft);
  }

  get label(): number {
    return this.base >> 1;
  }

  /** Gives the result, and sets the spare values back to 0. */
  finish(): Tracked {
    const point = { base: this.base, offset: this.#lengths.get(this.#fromLeft) };
    this.#lengths.set(this.#fromLeft, 0);
    this.#lengths.set(this.#fromRight, 0);
    return { added: this.#added, point };
  }

  /** Whether the point lies in the part that a win of its label cuts off. What is left has the length at `keptAt`. */
  isCutOff(step: number, keptAt: number): boolean {
    return this.#cutsLeft(step)
      ? this.#lengths.compare(this.#fromRight, keptAt) > 0
      : this.#lengths.compare(this.#fromLeft, keptAt) >= 0;
  }

  /**
   * Takes a step, after which the winner has the length at the index `keptAt`. For a loss in a division, `rounds`
   * says how often it is made.
   */
  step(step: number, keptAt: number, rounds: Int = 1): void {
    if (losingLabel(this.#steps, step) === this.label) this.#lose(step, rounds);
    else if (winningRow(this.#steps, step) === Row.Neither) this.#moveToLoser(step);
    else this.#win(step, keptAt);
  }

  /**
   * Takes a division that the point's label wins, and returns the last of its steps that the point took part in. The
   * rounds cut the winner from one side:
   *
   *   [ kept | last round | ... | first round ]      and each round is      [ last loser | ... | first loser ]
   */
  winDivision(
    { first, end, rounds }: Division,
    keptAt: number,
    loserLength: (step: number, rounds: Int) => Int,
  ): number {
    const lengths = this.#lengths;
    let step = end - 1;
    if (!this.isCutOff(step, keptAt)) {
      this.#win(step, keptAt);
      return step;
    }
    const cutsLeft = this.#cutsLeft(step);
    const losers = Array.from({ length: end - first }, (_, i) => loserLength(first + i, rounds));
    const roundLength = total(losers);
    // How many values lie between the point and the part that is kept.
    let between = cutsLeft
      ? subtract(subtract(lengths.get(this.#fromRight), lengths.get(keptAt)), 1)
      : subtract(lengths.get(this.#fromLeft), lengths.get(keptAt));
    const laterRounds = quotient(between, roundLength);
    between = subtract(between, multiply(laterRounds, roundLength));
    for (; between >= losers[step - first]; step--) between = subtract(between, losers[step - first]);
    const length = losers[step - first];
    const offset = cutsLeft ? subtract(length, add(between, 1)) : between;
    lengths.set(this.#fromLeft, offset);
    lengths.set(this.#fromRight, subtract(length, offset));
    this.#onLeftEdge = offset === 0;
    // Each round puts a copy of the winner's tower on top of the loser's, and a copy of its partner's underneath. So
    // the copies above the value's own are those of the later rounds in the first case, and else of the earlier.
    const isOnTop = this.base === winningInterval(this.#steps, step);
    const times = isOnTop ? laterRounds : subtract(subtract(rounds, 1), laterRounds);
    if (times !== 0) this.#added.push({ before: step, base: this.base, times, onLeftEdge: false });
    this.#moveToLoser(step);
    return step;
  }

  #lose(step: number, times: Int): void {
    const steps = this.#steps;
    // The tower over the losing interval itself grows underneath, which does not lengthen the value's orbit.
    if (steps.losers[step] === this.base) return;
    // A winner in the top row hands over its right part, which lacks its left edge.
    const onLeftEdge = this.#onLeftEdge && winningRow(steps, step) !== Row.Top;
    this.#added.push({ before: step, base: winningInterval(steps, step), times, onLeftEdge });
  }

  #win(step: number, keptAt: number): void {
    const lengths = this.#lengths;
    const cutsLeft = this.#cutsLeft(step);
    const fromKeptEdge = cutsLeft ? this.#fromRight : this.#fromLeft;
    const fromCutEdge = cutsLeft ? this.#fromLeft : this.#fromRight;
    const beyondCut = lengths.compare(fromKeptEdge, keptAt);
    const isRightOfCut = cutsLeft ? beyondCut <= 0 : beyondCut >= 0;
    // The cut is the left edge of the part to its right.
    if (isRightOfCut) this.#onLeftEdge = beyondCut === 0;
    if (isRightOfCut === cutsLeft) lengths.subtract(fromCutEdge, keptAt, fromKeptEdge);
    else {
      lengths.subtract(fromKeptEdge, fromKeptEdge, keptAt);
      this.#moveToLoser(step);
    }
  }

  /** The value was in the part of the winner's tower that has joined the loser's, either on top or underneath. */
  #moveToLoser(step: number): void {
    const loser = this.#steps.losers[step];
    if (this.base === winningInterval(this.#steps, step)) this.base = loser ^ 1;
    else {
      this.base = loser;
      this.#added.push({ before: step, base: loser, times: 1, onLeftEdge: this.#onLeftEdge });
    }
  }

  #cutsLeft(step: number): boolean {
    return cutsLeftEdge(this.#steps.winners[step], this.base);
  }
}
