import { ExchangeError } from "../errors.js";
import { requireKeys, shown } from "../input.js";
import { IntervalExchange } from "../interval-exchange.js";
import { guardOverflow } from "../overflow.js";
import { PartialIntervalExchange } from "../partial-interval-exchange.js";
import { integerArithmetic, type LengthArithmetic } from "./arithmetic.js";
import { type ExchangeOf, StepwiseInduction, type Tower } from "./stepwise-induction.js";

/** An interval of the exchange that the induction has reached. */
export interface RauzyInterval<N = bigint> {
  /** The index of its piece. The gaps of a partial exchange are numbered after the pieces. */
  readonly label: number;
  /** Its position in the top row, or undefined if its values entered the domain `returnTime` steps ago. */
  readonly start: N | undefined;
  readonly length: N;
  /** Its position in the bottom row, or undefined if its values leave the domain after `returnTime` steps. */
  readonly target: N | undefined;
  readonly flipped: boolean;
  /** The steps of the original exchange that one step from here stands for. */
  readonly returnTime: bigint;
  /** The sum of the weights over those steps. */
  readonly weight: N;
}

/** A step of Rauzy induction. */
export interface RauzyStep<N = bigint> {
  /**
   * `"top"` or `"bottom"` is the row whose last interval is the longer. In a `"tie"` the top one wins and is
   * used up. In a `"cycle"` one interval is last in both rows, and leaves them as the winner.
   */
  readonly kind: "top" | "bottom" | "tie" | "cycle";
  readonly winner: number;
  /** One label, or in a division all that follow the winner in the other row. */
  readonly losers: readonly number[];
  /** How often each of them lost. */
  readonly rounds: bigint;
  /** The winner's length afterwards. */
  readonly length: N;
  /** The winner's return time, which each loser has gained in each round. */
  readonly returnTime: bigint;
  /** What is left of the range. */
  readonly size: N;
}

/** An induction that makes each step as it is read. A loop that breaks off can be taken up again. */
export interface RauzySteps<N = bigint> extends IterableIterator<RauzyStep<N>> {
  /** The two rows as they are now, from left to right. Each tiles what is left of the range. */
  rows(): { readonly top: RauzyInterval<N>[]; readonly bottom: RauzyInterval<N>[] };
}

export interface RauzyStepOptions {
  /**
   * Whether one division takes all the whole rounds that a winner can afford (Zorich's acceleration). True by
   * default.
   */
  readonly divide?: boolean;
}

/**
 * The Rauzy induction of an exchange, until nothing is left of its range.
 * @example
 * const steps = rauzySteps(exchange);
 * for (const { winner, losers } of steps) console.log(winner, losers, steps.rows());
 */
export function rauzySteps(
  exchange: IntervalExchange | PartialIntervalExchange,
  options?: RauzyStepOptions,
): RauzySteps {
  if (exchange instanceof IntervalExchange || exchange instanceof PartialIntervalExchange) {
    return readSteps(exchange, integerArithmetic, options);
  }
  throw new ExchangeError("bad-pieces", `rauzySteps needs an integer exchange, not ${shown(exchange)}`);
}

export function readSteps<N>(
  exchange: ExchangeOf<N>,
  numbers: LengthArithmetic<N>,
  options: RauzyStepOptions = {},
): RauzySteps<N> {
  requireKeys(options, ["divide"], "the options", "bad-options");
  const { divide = true } = options;
  if (typeof divide !== "boolean") {
    throw new ExchangeError("bad-options", `divide must be true or false, not ${shown(divide)}`);
  }
  const induction = new StepwiseInduction(exchange, numbers, divide);
  const [top, bottom] = induction.rows;
  let failure: unknown;
  /** An overflow leaves a step half made, so every later read fails with it too. */
  const read = <T>(work: () => T): T => {
    if (failure) throw failure;
    try {
      return guardOverflow(work);
    } catch (error) {
      failure = error;
      throw error;
    }
  };
  return {
    next() {
      const move = read(() => induction.step());
      if (!move) return { done: true, value: undefined };
      const { kind, winner, losers, rounds } = move;
      const last = top.at(-1);
      const value = {
        kind,
        winner: winner.label,
        losers: losers.map((loser) => loser.label),
        rounds,
        length: winner.length,
        returnTime: winner.steps,
        size: last ? numbers.add(last.positions[0], last.length) : numbers.zero,
      };
      return { done: false, value };
    },
    rows: () => read(() => ({ top: top.map(intervalOf), bottom: bottom.map(intervalOf) })),
    [Symbol.iterator]() {
      return this;
    },
  };
}

function intervalOf<N>({
  label,
  positions,
  liesIn,
  length,
  flipped,
  steps,
  weight,
}: Tower<N>): RauzyInterval<N> {
  const [start, target] = positions.map((position, side) => (liesIn[side] ? position : undefined));
  return { label, start, length, target, flipped, returnTime: steps, weight };
}
