import type { RayState } from "../../core/rules/geometry.js";
import type { Span } from "../../core/rules/sides.js";
import type { Stop } from "../../core/rules/stepper.js";
import {
  afterPeriods,
  endingWithinHorizon,
  type Period,
  type PlainMoment,
  type PlainOutcome,
  periodOf,
  segmentHitsOf,
} from "../../core/trace/outcome.js";
import type { Timeline } from "../../core/trace/timeline.js";
import type { Ending } from "../../core/trace/trajectory.js";
import { MazeError } from "../../errors/maze-error.js";
import { excerpt } from "../../errors/quote.js";
import { type Exact, floorOfRatio } from "../../numbers/exact.js";
import { toBigInt } from "../../numbers/integer.js";
import { asMazeError, withMazeErrors } from "../../numbers/number-kind.js";
import { Rational } from "../../numbers/rational.js";
import { publish } from "../publish.js";
import type { RayQuery } from "./ray-query.js";
import { segmentsAtTime } from "./segments.js";

const ENDS = {
  absorbed: "is absorbed",
  corner: "stops at a corner",
  target: "stops at a target",
  escaped: "escapes",
};

/** A bounce as the solver has it: the span that was met, and the state afterwards, not yet lifted. */
export interface Bounce {
  readonly state: RayState;
  readonly span: Span;
}

/** How an entry point reads a caller's numbers, and gives its results out as `M` and `O`. */
export interface Notation<M, O> {
  readNumber(given: unknown, path: string): Exact;
  moment(moment: PlainMoment & { readonly segments: readonly number[] }, bounce?: Bounce): M;
  outcome(outcome: PlainOutcome, timeline: Timeline): O;
}

/** Answers questions about a ray at any bounce or time. Beyond the horizon it follows the ray further first. */
export class Path<M, O extends { readonly bounces: bigint }> {
  readonly outcome: O;
  readonly #query: RayQuery;
  readonly #notation: Notation<M, O>;
  /** That which the outcome came from, and the furthest so far. */
  readonly #solved: Timeline;
  #timeline: Timeline;
  #period: Period | undefined;

  constructor(
    query: RayQuery,
    { timeline, outcome }: ReturnType<RayQuery["solve"]>,
    notation: Notation<M, O>,
  ) {
    this.outcome = notation.outcome(outcome, timeline);
    this.#query = query;
    this.#notation = notation;
    this.#solved = timeline;
    this.#timeline = timeline;
  }

  hits(): bigint[] {
    return publish(
      withMazeErrors("ray", () => segmentHitsOf(this.#solved, endingWithinHorizon(this.#solved))),
    );
  }

  atBounce(k: bigint | number): M {
    return this.bouncesFrom(k).next().value;
  }

  bouncesFrom(k: bigint | number): IterableIterator<M> {
    const first = toBigInt(k, "bounce");
    if (first < 0n) {
      throw new MazeError("bad-value", `the bounce must be 0 or more, not ${first}`, { path: "bounce" });
    }
    const stop = withMazeErrors("bounce", () => this.#stopBefore(first));
    if (stop) throw this.#afterEnd(`bounce ${first}`, stop);
    return this.#moments(first);
  }

  atTime(given: unknown): M {
    return this.atMeasure(given, "time", (time) => time);
  }

  toJSON(): unknown {
    return (this.outcome as unknown as { toJSON(): unknown }).toJSON();
  }

  /** The ray when some measure of its way, as a caller wrote it, has been reached. */
  protected atMeasure(given: unknown, name: "time" | "length", timeFor: (measure: Exact) => Exact): M {
    const measure = this.#notation.readNumber(given, name);
    const shown = (): string => excerpt(typeof given === "string" ? given : `${measure}`);
    if (measure.sign() < 0) {
      throw new MazeError("bad-value", `the ${name} must be 0 or more, not ${shown()}`, { path: name });
    }
    return withMazeErrors(name, () => this.#momentAt(timeFor(measure), () => `${name} ${shown()}`));
  }

  /** Follows the ray as far as a bounce. If it ends before that, this gives its end. */
  #stopBefore(bounce: bigint): Stop | undefined {
    const fallsShort = (ending: Ending): boolean => bounce > this.#timeline.bouncesOf(ending);
    const known = this.#timeline.ending;
    if (known.kind === "undecided" && fallsShort(known)) this.#timeline = this.#query.follow(bounce);
    const { ending } = this.#timeline;
    return ending.kind !== "periodic" && ending.kind !== "undecided" && fallsShort(ending)
      ? ending
      : undefined;
  }

  #momentAt(time: Exact, asked: () => string): M {
    const { ray } = this.#query;
    this.#followPast(time);
    const { ending } = this.#timeline;
    const hasStopped = ending.kind === "absorbed" || ending.kind === "corner" || ending.kind === "target";
    if (hasStopped && !ray.hasPassed(ending.state, time) && ray.timeOf(ending.state).compare(time) < 0) {
      throw this.#afterEnd(asked(), ending);
    }
    const period = this.#leastPeriod();
    const periods = period ? floorOfRatio(time, period.time) : 0n;
    const within = period ? time.subtract(period.time.multiply(new Rational(periods))) : time;
    const state = this.#timeline.lastEventBy(within);
    const later = afterPeriods(this.#timeline.lift(state), period, periods);
    const segments = segmentsAtTime(this.#timeline, state, within);
    return this.#notation.moment({ bounces: later.bounces, ...ray.read(later, within), time, segments });
  }

  *#moments(first: bigint): Generator<M> {
    const { ray } = this.#query;
    try {
      // A timeline may give out before the ray does, in a maze that repeats.
      for (let next = first; !this.#stopBefore(next); ) {
        const timeline = this.#timeline;
        const period = this.#leastPeriod();
        const periods = period && next > 0n ? (next - 1n) / period.bounces : 0n;
        const delay = period && periods > 0n ? period.time.multiply(new Rational(periods)) : undefined;
        const within = next - (period ? periods * period.bounces : 0n);
        for (const { 0: state, 1: span } of timeline.bouncesWithSpans(within)) {
          const reading = ray.read(afterPeriods(timeline.lift(state), period, periods));
          const time = delay ? ray.timeOf(state).add(delay) : reading.time;
          const segments = ray.geometry.segmentsAt(state);
          // Spreading the reading would take a good part of a bounce's time.
          const moment = {
            bounces: next++,
            point: reading.point,
            direction: reading.direction,
            time,
            segments,
          };
          yield this.#notation.moment(
            reading.rounded ? { ...moment, rounded: true } : moment,
            span && { state, span },
          );
        }
      }
    } catch (error) {
      throw asMazeError(error, "bounce");
    }
  }

  /** Follows an undecided ray until it has passed a time. Bounces go by about as steadily as time does. */
  #followPast(time: Exact): void {
    const { ray } = this.#query;
    for (;;) {
      const { ending } = this.#timeline;
      if (ending.kind !== "undecided" || ray.hasPassed(ending.state, time)) return;
      const bounces = this.#timeline.bouncesOf(ending);
      const flown = ray.read(ending.state).time;
      const ratio = flown.sign() > 0 ? floorOfRatio(time, flown) : 0n;
      this.#timeline = this.#query.follow(bounces * (2n + (ratio < bounces ? ratio : bounces)));
    }
  }

  #leastPeriod(): Period | undefined {
    const { ending } = this.#timeline.trajectory;
    if (ending.kind === "periodic") this.#period ??= periodOf(this.#timeline, ending);
    return this.#period;
  }

  #afterEnd(asked: string, { kind, state }: Stop): MazeError {
    const { bounces } = this.#timeline.lift(state);
    const count = `${bounces} bounce${bounces === 1n ? "" : "s"}`;
    const { ray } = this.#query;
    const { time } = ray.read(state);
    const when = `at time ${time} and length ${ray.lengthOf(time, state)}`;
    return new MazeError("after-end", `${asked} never comes: the ray ${ENDS[kind]} after ${count}, ${when}`);
  }
}
