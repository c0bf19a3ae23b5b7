import { type CycleClass, IntervalExchange } from "@mirror-maze/iet";
import type { RealIntervalExchange, RealSplit } from "@mirror-maze/iet/real";
import { parseNumber } from "@mirror-maze/maze/real";
import { Real } from "@mirror-maze/reals";
import { type CurveFigure, curveFigure } from "../../layers/curve-figure.js";
import type { DiagramPiece } from "../../layers/exchange-diagram.js";
import { shortText } from "../../numbers/format.js";
import { parseInteger } from "../../numbers/parse.js";
import { typedText } from "../../numbers/typed.js";
import { type ExchangeFields, type ExchangeForm, inField } from "../../playground/form.js";
import { type Failure, failureOf } from "../failure.js";
import { type TypedExchange, typedExchange } from "./typed-exchange.js";

const MOST_VALUES_LISTED = 16;

type Value = bigint | Real;

export interface Iteration {
  readonly steps: bigint;
  readonly result: Value;
  /** The least period; or if the start has not come back, the steps that were tried. */
  readonly period: bigint;
  readonly isPeriodic: boolean;
  /** The start and its first iterates: the whole cycle, back to the start, if it is short. */
  readonly orbit: readonly Value[];
}

export interface Exploration {
  readonly size: Value;
  readonly pieces: readonly DiagramPiece[];
  /** Only whole lengths with no flips make a curve. */
  readonly figure?: CurveFigure;
  /** What becomes of all the points, or of all the numbers. */
  readonly fates: readonly CycleClass[] | RealSplit;
  /** Or what is wrong with the start or the steps. */
  readonly iteration: Iteration | Failure;
  /** The fields after one step of Rauzy induction, if there is one. */
  readonly induced: ExchangeFields | undefined;
}

export function explore(form: ExchangeForm): Exploration {
  const typed = typedExchange(form);
  const { exchange, labels } = typed;
  const pieces: DiagramPiece[] = exchange.pieces.map((piece, index) => ({
    ...piece,
    index,
    label: labels[index],
  }));
  const common = { size: exchange.size, pieces, iteration: iterate(exchange, form), induced: induce(typed) };
  if (!(exchange instanceof IntervalExchange)) return { ...common, fates: exchange.split() };
  const figure = pieces.some(({ flipped }) => flipped) ? undefined : curveFigure(exchange);
  return { ...common, fates: exchange.cycles(), figure };
}

function iterate(exchange: IntervalExchange | RealIntervalExchange, form: ExchangeForm): Iteration | Failure {
  const inRange = <N extends Value>(start: N): N => {
    if (Real.from(start).sign() >= 0 && Real.from(start).compare(exchange.size) < 0) return start;
    throw new Error(`this must be 0 or more, and less than ${shortText(exchange.size)}`);
  };
  try {
    const steps = inField("steps", () => parseInteger(form.steps));
    if (exchange instanceof IntervalExchange) {
      const start = inField("start", () => inRange(parseInteger(form.start)));
      return follow<bigint>(exchange, start, steps, { period: exchange.period(start), isPeriodic: true });
    }
    const start = inField("start", () => inRange(Real.from(parseNumber(form.start))));
    const { kind, steps: period } = inField("start", () => exchange.follow(start));
    return inField("steps", () => follow(exchange, start, steps, { period, isPeriodic: kind === "cycle" }));
  } catch (error) {
    return failureOf(error);
  }
}

function follow<N extends Value>(
  exchange: { apply(x: N): N; iterate(x: N, k: bigint): N },
  start: N,
  steps: bigint,
  ending: Pick<Iteration, "period" | "isPeriodic">,
): Iteration {
  const orbit = [start];
  while (orbit.length <= ending.period && orbit.length < MOST_VALUES_LISTED) {
    orbit.push(exchange.apply(orbit[orbit.length - 1]));
  }
  return { steps, result: exchange.iterate(start, steps), orbit, ...ending };
}

function induce({ steps, labels }: TypedExchange): ExchangeFields | undefined {
  const induction = steps({ divide: false });
  if ((induction.next().value?.kind ?? "cycle") === "cycle") return undefined;
  const { top, bottom } = induction.rows();
  const named = (row: typeof top) => row.map(({ label }) => labels[label]).join(" ");
  return {
    top: named(top),
    bottom: named(bottom),
    lengths: top.map(({ length }) => typedText(length)).join(" "),
    flipped: named(top.filter(({ flipped }) => flipped)),
  };
}
