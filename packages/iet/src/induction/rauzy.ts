import { copyOf, type Int, multiply, pooled, quotient, subtract, widestOf } from "@mirror-maze/integers";
import { BOTTOM, join, KIND_BITS, type Loops, moveAfter, RIGHT, TIE, TOP } from "../loops/loops.js";
import { withLoops } from "../loops/run.js";
import { refitted, vectorOf } from "../vectors/choose.js";
import { DOUBLE_BITS } from "../vectors/double-vector.js";
import type { IntegerVector } from "../vectors/vector.js";
import { type Batch, kindOf, type Spiral, winnerOf } from "./batch.js";
import { type Ascent, Climb, type Strand } from "./climb.js";

/** A total exchange by labels. */
export interface LabelledExchange {
  readonly lengths: ArrayLike<Int>;
  readonly top: ArrayLike<number>;
  readonly bottom: ArrayLike<number>;
}

/** What a batch holds beside its steps. */
interface Events {
  readonly spirals: Spiral[];
  readonly ties: number[];
  readonly cylinders: Map<number, Int>;
}

/** A batch's fixed costs grow with the labels, so its steps do too. */
const STEPS_A_LABEL = 8;
const LEAST_STEPS = 2048;

/**
 * Rauzy induction with Zorich's acceleration, run a batch at a time.
 *
 *   top      a  b  c  [   d   ]         The longer of the two last labels wins. The range loses the
 *   bottom   b  [   d   ]  c  a         loser's length, and the loser moves to just after the winner.
 *
 * Invariant: the rows and lengths are the first-return map of the exchange to what is left of its range.
 * Lengths only shrink, so they always fit the store chosen for them at the start of a batch.
 */
export class RauzyInduction {
  readonly labels: number;
  /** One for each label, and two spare: for a climbing strand's offset, and for the length of a turn. */
  lengths: IntegerVector;
  /** The two rows. Node `labels + 1` marks where to stop in the top one. */
  readonly #links: Int32Array;
  #bits: number;
  #batches = 0;
  #elapsed = 0;

  /** The induction stops when the range has shrunk to the first `kept` labels of the top row. */
  constructor({ lengths, top, bottom }: LabelledExchange, kept = 0) {
    const labels = lengths.length;
    const links = pooled(Int32Array, 4 * (labels + 2));
    this.labels = labels;
    this.#bits = widestOf(lengths);
    this.lengths = vectorOf(lengths, this.#bits, labels + 2);
    this.#links = links;
    ring(links, TOP, top);
    ring(links, BOTTOM, bottom);
    if (kept === 0) return;
    join(links, TOP, labels + 1, links[4 * top[kept - 1] + TOP + RIGHT]);
    join(links, TOP, top[kept - 1], labels + 1);
  }

  get isFinished(): boolean {
    return this.#links[4 * this.labels + TOP] >= this.labels;
  }

  /** The labels left in a row, from left to right. */
  remaining(row: number): number[] {
    const left: number[] = [];
    const next = (label: number): number => this.#links[4 * label + row + RIGHT];
    for (let label = next(this.labels); label < this.labels; label = next(label)) left.push(label);
    return left;
  }

  /** Makes the next batch, which is the same whether or not a strand climbs through it meanwhile. */
  advance(strand?: Strand): { batch: Batch; ascent: Ascent | undefined } {
    const { labels } = this;
    // No store is narrower than doubles, so from there on the old bound will do.
    if (this.#bits > DOUBLE_BITS) this.#bits = this.lengths.bitsInUse();
    this.lengths = refitted(this.lengths, this.#bits);
    const quota = Math.max(LEAST_STEPS, STEPS_A_LABEL * labels);
    // A spiral may overshoot the quota by one step for each label.
    return withLoops(
      { values: this.lengths, labels, links: this.#links, steps: quota + labels, bits: this.#bits },
      (loops) => {
        const climb = strand && new Climb(strand, loops, loops.values, labels);
        const events: Events = { spirals: [], ties: [], cylinders: new Map() };
        const count = induce(loops, quota, events, climb);
        const ascent = climb && { gains: climb.gains, strand: climb.strand };
        loops.values.set(labels, 0);
        const batch: Batch = {
          number: this.#batches++,
          elapsed: this.#elapsed,
          count,
          labels,
          bits: this.#bits,
          winners: copyOf(loops.winners, count),
          losers: copyOf(loops.losers, count),
          spirals: events.spirals,
          ties: events.ties,
          cylinders: events.cylinders,
        };
        this.#elapsed += count;
        return { batch, ascent };
      },
    );
  }
}

/** Logs steps up to the quota or the end, and returns their number. The loop leaves the rare cases to this. */
function induce(loops: Loops, quota: number, events: Events, climb: Climb | undefined): number {
  const { values: lengths, labels, links } = loops;
  // Most streaks are short, so subtracting is tried for as long as dividing would take.
  let patience = lengths.divisionCost;
  let count = 0;
  while (count < quota && links[4 * labels + TOP] < labels) {
    const top = links[4 * labels + TOP];
    const bottom = links[4 * labels + BOTTOM];
    if (top === bottom) {
      events.cylinders.set(top, lengths.get(top));
      remove(loops, top);
      continue;
    }
    const watched = climb ? climb.label : labels + 1;
    const isWatched = top === watched || bottom === watched;
    const from = count;
    count = loops.induce(from, isWatched ? from + 1 : quota, watched, patience);
    const isTie = count === from;
    if (isTie) {
      events.ties.push(count);
      loops.winners[count] = (top << KIND_BITS) | TIE;
      loops.losers[count++] = bottom;
      moveAfter(links, BOTTOM, bottom, top);
      remove(loops, top);
    }
    if (isWatched) climb?.step(from, winnerOf(loops, from));
    if (isTie || loops.streak() !== patience) continue;
    const turn = latestTurn(loops, count, patience);
    patience = turn === undefined ? 2 * patience : lengths.divisionCost;
    if (turn !== undefined) count = spiral(loops, turn, count, events, climb);
  }
  return count;
}

function remove({ values: lengths, links }: Loops, label: number): void {
  lengths.set(label, 0);
  join(links, TOP, links[4 * label + TOP], links[4 * label + TOP + RIGHT]);
  join(links, BOTTOM, links[4 * label + BOTTOM], links[4 * label + BOTTOM + RIGHT]);
}

/** Where the latest full turn began, if the streak holds one: the step that the next loser last lost. */
function latestTurn(loops: Loops, count: number, streak: number): number | undefined {
  const nextLoser = loops.links[4 * loops.labels + (kindOf(loops, count - 1) ^ BOTTOM)];
  for (let step = count - 1; step >= count - streak; step--)
    if (loops.losers[step] === nextLoser) return step;
  return undefined;
}

/** Repeats the turn logged from `turn` up to `first` as often as the winner can afford. Returns the new count. */
function spiral(loops: Loops, turn: number, first: number, events: Events, climb: Climb | undefined): number {
  const { values: lengths, labels, winners, losers } = loops;
  const winner = winnerOf(loops, turn);
  const spare = labels + 1;
  for (let step = turn; step < first; step++) lengths.add(spare, spare, losers[step]);
  const turnLength = lengths.compare(winner, spare) > 0 ? lengths.get(spare) : undefined;
  lengths.set(spare, 0);
  if (turnLength === undefined) return first;
  const length = lengths.get(winner);
  const times = quotient(subtract(length, 1), turnLength);
  lengths.set(winner, subtract(length, multiply(times, turnLength)));
  winners.copyWithin(first, turn, first);
  losers.copyWithin(first, turn, first);
  const end = 2 * first - turn;
  const found = { first, end, times };
  events.spirals.push(found);
  if (climb?.label === winner) climb.spiral(found, winner, (step) => lengths.get(losers[step]));
  else
    for (let step = first; step < end; step++)
      if (losers[step] === climb?.label) climb.step(step, winner, times);
  return end;
}

/** Links a row into a ring through the node after its labels. */
function ring(links: Int32Array, row: number, order: ArrayLike<number>): void {
  let left = order.length;
  for (let i = 0; i < order.length; left = order[i++]) join(links, row, left, order[i]);
  join(links, row, left, order.length);
}
