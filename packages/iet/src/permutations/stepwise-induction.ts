import type { LengthArithmetic } from "./arithmetic.js";

/** An exchange, total or partial, on any kind of number. */
export interface ExchangeOf<N> {
  readonly size: N;
  readonly pieces: readonly {
    readonly start: N;
    readonly length: N;
    readonly target: N;
    readonly weight: N;
    readonly flipped?: boolean | undefined;
  }[];
}

/** A Rokhlin tower: an interval whose values move together for some steps of the original exchange. */
export interface Tower<N> {
  readonly label: number;
  /** Where it lies before those steps, and after them: its position in the top row, and in the bottom one. */
  readonly positions: [N, N];
  /** Whether it is part of the top row, and of the bottom one. */
  readonly liesIn: [boolean, boolean];
  length: N;
  steps: bigint;
  weight: N;
  flipped: boolean;
}

export interface Move<N> {
  readonly kind: "top" | "bottom" | "tie" | "cycle";
  readonly winner: Tower<N>;
  readonly losers: readonly Tower<N>[];
  readonly rounds: bigint;
}

/**
 * Rauzy induction that keeps every position, return time and weight up to date. It serves `rauzySteps`, and lengths
 * that are not integers. Queries use the much faster one in ../induction, which keeps only lengths and a log.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last towers wins, and gives its right end to the
 *   bottom   b  [   d   ]  c  a         loser, which moves to where that end lies in the loser's row.
 *
 * A gap is a tower of 0 steps that lies in one row only. Losing to it takes a tower out of the other row too,
 * so a tower in the top row alone is about to exit, one in the bottom row alone has entered, and one in
 * neither is a whole path.
 *
 * Invariant: the towers in both rows are the first-return map to what is left of the range.
 */
export class StepwiseInduction<N> {
  /** The top row and the bottom row, from left to right. Both tile what is left of the range. */
  readonly rows: readonly [Tower<N>[], Tower<N>[]];
  readonly #numbers: LengthArithmetic<N>;
  readonly #divides: boolean;
  /** The pieces, and then the gaps. */
  #labels: number;
  #latestWinner: Tower<N> | undefined;

  constructor({ size, pieces }: ExchangeOf<N>, numbers: LengthArithmetic<N>, divides: boolean) {
    this.#numbers = numbers;
    this.#divides = divides;
    this.#labels = pieces.length;
    const towers = pieces.map(({ start, length, target, weight, flipped = false }, label): Tower<N> => {
      return { label, positions: [start, target], liesIn: [true, true], length, steps: 1n, weight, flipped };
    });
    this.rows = [this.#layRow(towers, 0, size), this.#layRow(towers, 1, size)];
  }

  /** Makes one step, unless nothing is left. */
  step(): Move<N> | undefined {
    const [top, bottom] = this.rows;
    const [above, below] = [top.at(-1), bottom.at(-1)];
    if (!above || !below) return undefined;
    if (above === below) {
      for (const row of this.rows) row.pop();
      return { kind: "cycle", winner: above, losers: [], rounds: 0n };
    }
    const order = this.#numbers.compare(above.length, below.length);
    const [winner, loser, side] = order >= 0 ? [above, below, 1] : [below, above, 0];
    const row = this.rows[side];
    const rank = row.lastIndexOf(winner);
    // A winner that has just won was divided then if it could be. A flipped one puts its losers to its left, and so
    // never meets them twice.
    const mayDivide = this.#divides && rank >= 0 && !winner.flipped && winner !== this.#latestWinner;
    const round = mayDivide ? this.#affordableRound(row, rank) : undefined;
    const rounds = round === undefined ? 1n : this.#numbers.timesWithin(winner.length, round);
    const losers = row.splice(round === undefined ? -1 : rank + 1);
    this.#latestWinner = winner;
    this.#applyRounds(winner, losers, side, round ?? loser.length, rounds);
    if (order === 0) top.pop();
    if (rank >= 0) row.splice(rank, 1, ...arranged(winner, losers, order === 0));
    return { kind: order === 0 ? "tie" : order > 0 ? "top" : "bottom", winner, losers, rounds };
  }

  /**
   * Replaces a tower by two: one in the top row alone, whose values exit, and one in the bottom row alone, whose
   * values have entered.
   */
  sever(tower: Tower<N>): void {
    const bottom = this.rows[1];
    bottom[bottom.indexOf(tower)] = {
      ...tower,
      label: this.#labels++,
      positions: [...tower.positions],
      liesIn: [false, true],
    };
    tower.liesIn[1] = false;
  }

  /** A gap in the top row (side 0) or the bottom one (side 1). */
  #gap(side: number, start: N, length: N): Tower<N> {
    return {
      label: this.#labels++,
      positions: [start, start],
      liesIn: [side === 0, side === 1],
      length,
      steps: 0n,
      weight: this.#numbers.zero,
      flipped: false,
    };
  }

  #layRow(towers: readonly Tower<N>[], side: number, size: N): Tower<N>[] {
    const { add, subtract, compare, zero } = this.#numbers;
    const row: Tower<N>[] = [];
    let end = zero;
    for (const tower of [
      ...towers.toSorted((a, b) => compare(a.positions[side], b.positions[side])),
      undefined,
    ]) {
      const start = tower ? tower.positions[side] : size;
      if (compare(start, end) > 0) row.push(this.#gap(side, end, subtract(start, end)));
      if (!tower) break;
      row.push(tower);
      end = add(start, tower.length);
    }
    return row;
  }

  /** The length of all that follows a rank of the row, if the tower there is longer. */
  #affordableRound(row: readonly Tower<N>[], rank: number): N | undefined {
    const { add, compare } = this.#numbers;
    let round = row[row.length - 1].length;
    for (let k = row.length - 2; compare(round, row[rank].length) < 0; k--) {
      if (k === rank) return round;
      round = add(round, row[k].length);
    }
    return undefined;
  }

  /** The winner gives up `round`, the losers' length, so many times, and each time they gain its steps. */
  #applyRounds(winner: Tower<N>, losers: readonly Tower<N>[], side: number, round: N, rounds: bigint): void {
    const { add, subtract, multiply } = this.#numbers;
    const repeated = (value: N): N => (rounds === 1n ? value : multiply(value, rounds));
    winner.length = subtract(winner.length, repeated(round));
    const weight = repeated(winner.weight);
    let left = winner;
    for (const loser of losers) {
      loser.positions[side] = winner.flipped
        ? winner.positions[side]
        : add(left.positions[side], left.length);
      loser.steps += rounds * winner.steps;
      loser.weight = add(loser.weight, weight);
      loser.flipped = loser.flipped !== winner.flipped;
      loser.liesIn[side] = winner.liesIn[side];
      left = loser;
    }
    if (winner.flipped) winner.positions[side] = add(winner.positions[side], round);
  }
}

/** What replaces the winner in the losers' row. */
function arranged<N>(winner: Tower<N>, losers: Tower<N>[], isUsedUp: boolean): Tower<N>[] {
  if (isUsedUp) return losers;
  return winner.flipped ? [...losers, winner] : [winner, ...losers];
}
