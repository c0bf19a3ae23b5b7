import { type RauzyInterval, type RauzyStep, type RauzySteps, rauzySteps } from "@mirror-maze/iet";
import { reduce } from "@mirror-maze/maze";
import type { Real } from "@mirror-maze/reals";
import type { Draft } from "../../editor/edits.js";
import { largest, log2 } from "../../numbers/exact.js";
import type { ExchangeFields } from "../../playground/form.js";
import { onLattice } from "./layers.js";
import { remember } from "./remember.js";
import { typedExchange } from "./typed-exchange.js";

/** Going back means running again from the first step, and that must stay quick. */
const MOST_STEPS = { integer: 300_000, real: 300 };
const MOST_INTERVALS = 4000;

export type InductionSubject = { readonly maze: Draft } | { readonly form: ExchangeFields };

type Length = bigint | Real;

/** An interval of one row. Its place and width are shares of the present range. */
export interface RowInterval extends Pick<RauzyInterval, "label" | "flipped" | "returnTime"> {
  readonly left: number;
  readonly width: number;
  /** Whether its values have no step to take in this row's direction. */
  readonly isGap: boolean;
}

/** The induction after some steps. */
export interface InductionFrame {
  readonly step: number;
  readonly total: number;
  /** Whether the induction goes on after `total` steps. */
  readonly isCutShort: boolean;
  /** The pieces' names, if they have any but their numbers. Later labels are gaps. */
  readonly names: readonly string[];
  readonly firstSize: Length;
  readonly size: Length;
  /** The greatest return time of the whole induction. */
  readonly highest: bigint;
  readonly top: readonly RowInterval[];
  readonly bottom: readonly RowInterval[];
  /** The step about to be taken. */
  readonly next: RauzyStep<Length> | undefined;
}

/** An induction that can be read at any step. */
class Replay {
  private steps: RauzySteps<Length>;
  private taken = 0;
  private size: Length;
  private readonly whole: Pick<InductionFrame, "total" | "isCutShort" | "names" | "firstSize" | "highest">;

  constructor(
    private readonly begin: () => RauzySteps<Length>,
    firstSize: Length,
    names: readonly string[],
  ) {
    const most = MOST_STEPS[typeof firstSize === "bigint" ? "integer" : "real"];
    const survey = begin();
    let [total, highest, isCutShort] = [0, 1n, false];
    for (const { returnTime } of survey) {
      isCutShort = total === most;
      if (isCutShort) break;
      if (returnTime > highest) highest = returnTime;
      total++;
    }
    highest = largest([highest, ...survey.rows().top.map(({ returnTime }) => returnTime)]);
    this.whole = { total, isCutShort, names, firstSize, highest };
    this.steps = begin();
    this.size = firstSize;
  }

  frameAt(wanted: number): InductionFrame {
    const step = Math.min(wanted, this.whole.total);
    if (step < this.taken) [this.steps, this.taken, this.size] = [this.begin(), 0, this.whole.firstSize];
    while (this.taken < step) this.advance();
    const { size } = this;
    const { top, bottom } = this.steps.rows();
    const rows = { top: rowOf(top, size, "target"), bottom: rowOf(bottom, size, "start") };
    return { ...this.whole, ...rows, step, size, next: step < this.whole.total ? this.advance() : undefined };
  }

  private advance(): RauzyStep<Length> {
    const step: RauzyStep<Length> = this.steps.next().value;
    this.taken++;
    this.size = step.size;
    return step;
  }
}

function rowOf(row: readonly RauzyInterval<Length>[], size: Length, end: "start" | "target"): RowInterval[] {
  let right = 0;
  return row.map(({ label, flipped, returnTime, length, ...places }) => {
    // Not `share`, which would round a sliver to nothing.
    const width = 2 ** (log2(length) - log2(size));
    right += width;
    return { label, flipped, returnTime, left: right - width, width, isGap: places[end] === undefined };
  });
}

const replayOf = remember((subject: InductionSubject & { id: number }) => {
  if ("form" in subject) {
    const { exchange, labels, steps } = typedExchange(subject.form);
    return new Replay(steps, exchange.size, labels);
  }
  const { exchange } = reduce(onLattice(subject.maze));
  if (exchange.pieces.length > MOST_INTERVALS) {
    throw new Error(
      `this exchange has ${exchange.pieces.length} pieces, too many to draw; try a smaller maze`,
    );
  }
  return new Replay(() => rauzySteps(exchange), exchange.size, [...exchange.pieces.keys()].map(String));
});

export function induction(input: InductionSubject & { id: number; step: number }): InductionFrame {
  return replayOf(input).frameAt(input.step);
}
