import { type RauzyInterval, type RauzyStep, type RauzySteps, rauzySteps } from "@mirror-maze/iet";
import { type Outcome, reduce, tracePath } from "@mirror-maze/maze";
import type { Real } from "@mirror-maze/reals";
import type { Draft } from "../../editor/edits.js";
import { largest, log2 } from "../../numbers/exact.js";
import type { ExchangeFields } from "../../playground/form.js";
import { onLattice } from "./layers.js";
import { firstNumber } from "./ray-mark.js";
import { remember } from "./remember.js";
import { type TowerPlace, TowerTracker } from "./tower-tracker.js";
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

/** The user's ray: the first number that it has in the exchange, at which bounce, and the answer for it. */
interface RayStart extends Pick<Outcome, "fate" | "bounces"> {
  readonly firstBounce: bigint;
  readonly value: bigint;
}

export interface RayInInduction extends RayStart {
  readonly place: TowerPlace;
  /** How many steps it takes to finish with its tower; undefined if that is beyond those shown. */
  readonly lastStep: number | undefined;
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
  /** Absent in the playground, and for a ray that never has a number. */
  readonly ray?: RayInInduction;
}

/** An induction that can be read at any step. */
class Replay {
  private steps: RauzySteps<Length>;
  private tracker: TowerTracker | undefined;
  private lastRayStep: number | undefined;
  private taken = 0;
  private size: Length;
  private readonly whole: Pick<InductionFrame, "total" | "isCutShort" | "names" | "firstSize" | "highest">;

  constructor(
    private readonly begin: () => RauzySteps<Length>,
    firstSize: Length,
    names: readonly string[],
    private readonly ray?: RayStart,
  ) {
    const most = MOST_STEPS[typeof firstSize === "bigint" ? "integer" : "real"];
    const steps = begin();
    const tracker = this.trackerFor(steps);
    let [total, highest, isCutShort] = [0, 1n, false];
    for (const step of steps) {
      isCutShort = total === most;
      if (isCutShort) break;
      if (step.returnTime > highest) highest = step.returnTime;
      total++;
      tracker?.follow(step as RauzyStep);
      if (tracker?.place.end) this.lastRayStep ??= total;
    }
    highest = largest([highest, ...steps.rows().top.map(({ returnTime }) => returnTime)]);
    this.whole = { total, isCutShort, names, firstSize, highest };
    this.steps = begin();
    this.tracker = this.trackerFor(this.steps);
    this.size = firstSize;
  }

  frameAt(wanted: number): InductionFrame {
    const step = Math.min(wanted, this.whole.total);
    if (step < this.taken) {
      [this.steps, this.taken, this.size] = [this.begin(), 0, this.whole.firstSize];
      this.tracker = this.trackerFor(this.steps);
    }
    while (this.taken < step) this.advance();
    const { size } = this;
    const { top, bottom } = this.steps.rows();
    const rows = { top: rowOf(top, size, "target"), bottom: rowOf(bottom, size, "start") };
    const ray = this.ray &&
      this.tracker && { ...this.ray, place: this.tracker.place, lastStep: this.lastRayStep };
    return {
      ...this.whole,
      ...rows,
      step,
      size,
      ray,
      next: step < this.whole.total ? this.advance() : undefined,
    };
  }

  /** Only a maze has a ray, and the lengths of its exchange are integers. */
  private trackerFor(steps: RauzySteps<Length>): TowerTracker | undefined {
    return this.ray && new TowerTracker((steps as RauzySteps).rows(), this.ray.value);
  }

  private advance(): RauzyStep<Length> {
    const step: RauzyStep<Length> = this.steps.next().value;
    this.tracker?.follow(step as RauzyStep);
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
  const maze = onLattice(subject.maze);
  const reduction = reduce(maze);
  const { exchange } = reduction;
  if (exchange.pieces.length > MOST_INTERVALS) {
    throw new Error(
      `this exchange has ${exchange.pieces.length} pieces, too many to draw; try a smaller maze`,
    );
  }
  const path = tracePath(maze);
  const { fate, bounces } = path.outcome;
  const first = firstNumber(reduction, path);
  const ray = first && { fate, bounces, firstBounce: first.bounce, value: first.value };
  return new Replay(() => rauzySteps(exchange), exchange.size, [...exchange.pieces.keys()].map(String), ray);
});

export function induction(input: InductionSubject & { id: number; step: number }): InductionFrame {
  return replayOf(input).frameAt(input.step);
}
