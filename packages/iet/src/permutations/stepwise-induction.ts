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

/** An interval whose values go side by side for some steps of the original exchange. */
export interface Strip<N> {
  readonly label: number;
  /** Where it lies before those steps, and after them: its position in the top row, and in the bottom one. */
  readonly positions: [N, N];
  readonly liesIn: [boolean, boolean];
  length: N;
  steps: bigint;
  weight: N;
  flipped: boolean;
}

export interface Move<N> {
  readonly kind: "top" | "bottom" | "tie" | "cycle";
  readonly winner: Strip<N>;
  readonly losers: readonly Strip<N>[];
  readonly rounds: bigint;
}

/**
 * Rauzy induction with its whole state in view. Queries use the induction that keeps only a log; this one is
 * for reading, and for lengths that are not integers.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last strips wins, and hands its right end to the
 *   bottom   b  [   d   ]  c  a         loser, which moves to where that end lies in the loser's row.
 *
 * A gap is a strip of 0 steps that lies in one row only. Losing to it takes a strip out of the other row too,
 * so a strip in the top row alone is about to exit, one in the bottom row alone has entered, and one in
 * neither is a whole path.
 *
 * Invariant: the strips in both rows are the first-return map to what is left of the range.
 */
export class StepwiseInduction<N> {
  /** The top row and the bottom row, from left to right. Both tile what is left of the range. */
  readonly rows: readonly [Strip<N>[], Strip<N>[]];
  readonly #numbers: LengthArithmetic<N>;
  readonly #divides: boolean;
  /** The pieces, and then the gaps. */
  #labels: number;
  #latestWinner: Strip<N> | undefined;

  constructor({ size, pieces }: ExchangeOf<N>, numbers: LengthArithmetic<N>, divides: boolean) {
    this.#numbers = numbers;
    this.#divides = divides;
    this.#labels = pieces.length;
    const strips = pieces.map(({ start, length, target, weight, flipped = false }, label): Strip<N> => {
      return { label, positions: [start, target], liesIn: [true, true], length, steps: 1n, weight, flipped };
    });
    this.rows = [this.#layRow(strips, 0, size), this.#layRow(strips, 1, size)];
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
    const lead = this.#numbers.compare(above.length, below.length);
    const [winner, loser, side] = lead >= 0 ? [above, below, 1] : [below, above, 0];
    const row = this.rows[side];
    const rank = row.lastIndexOf(winner);
    // Only a new winner can afford a whole round. A flipped one puts its losers behind it, and so never meets
    // them twice.
    const mayDivide = this.#divides && rank >= 0 && !winner.flipped && winner !== this.#latestWinner;
    const round = mayDivide ? this.#affordableRound(row, rank) : undefined;
    const rounds = round === undefined ? 1n : this.#numbers.timesWithin(winner.length, round);
    const losers = row.splice(round === undefined ? -1 : rank + 1);
    this.#latestWinner = winner;
    this.#handOver(winner, losers, side, round ?? loser.length, rounds);
    if (lead === 0) top.pop();
    if (rank >= 0) row.splice(rank, 1, ...arranged(winner, losers, lead === 0));
    return { kind: lead === 0 ? "tie" : lead > 0 ? "top" : "bottom", winner, losers, rounds };
  }

  /**
   * Parts a strip's two positions, so that its values exit in the top row, and others enter in the bottom
   * one.
   */
  sever(strip: Strip<N>): void {
    const bottom = this.rows[1];
    bottom[bottom.indexOf(strip)] = {
      ...strip,
      label: this.#labels++,
      positions: [...strip.positions],
      liesIn: [false, true],
    };
    strip.liesIn[1] = false;
  }

  /** A gap in the top row (side 0) or the bottom one (side 1). */
  #gap(side: number, start: N, length: N): Strip<N> {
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

  #layRow(strips: readonly Strip<N>[], side: number, size: N): Strip<N>[] {
    const { add, subtract, compare, zero } = this.#numbers;
    const row: Strip<N>[] = [];
    let end = zero;
    for (const strip of [
      ...strips.toSorted((a, b) => compare(a.positions[side], b.positions[side])),
      undefined,
    ]) {
      const start = strip ? strip.positions[side] : size;
      if (compare(start, end) > 0) row.push(this.#gap(side, end, subtract(start, end)));
      if (!strip) break;
      row.push(strip);
      end = add(start, strip.length);
    }
    return row;
  }

  /** The length of all that follows a rank of the row, if the strip there is longer. */
  #affordableRound(row: readonly Strip<N>[], rank: number): N | undefined {
    const { add, compare } = this.#numbers;
    let round = row[row.length - 1].length;
    for (let k = row.length - 2; compare(round, row[rank].length) < 0; k--) {
      if (k === rank) return round;
      round = add(round, row[k].length);
    }
    return undefined;
  }

  /** The winner gives up `round`, the losers' length, so many times, and each time they gain its steps. */
  #handOver(winner: Strip<N>, losers: readonly Strip<N>[], side: number, round: N, rounds: bigint): void {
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
function arranged<N>(winner: Strip<N>, losers: Strip<N>[], isUsedUp: boolean): Strip<N>[] {
  if (isUsedUp) return losers;
  return winner.flipped ? [...losers, winner] : [winner, ...losers];
}
