import { MazeError } from "../../errors/maze-error.js";
import { excerpt } from "../../errors/quote.js";
import { toBigInt } from "../../numbers/integer.js";
import { countsWithJson } from "../../queries/publish.js";
import type { RayState, Span } from "../rules/geometry.js";
import type { Stop } from "../rules/stepper.js";
import type { Reading, Time } from "./clock.js";
import type { Notation, PlainMoment, PlainOutcome } from "./notation.js";
import { type Lap, lapOf } from "./outcome.js";
import { hitsOf } from "./replay.js";
import type { Timeline } from "./timeline.js";

const ENDS = {
  absorbed: "is absorbed",
  corner: "stops at a corner",
  target: "stops at a target",
  escaped: "escapes",
};

/** Answers questions about a ray at any bounce or time. Beyond the horizon it follows the ray further first. */
export class Path<F extends RayState, S extends Span, N extends Time<N>, D> {
  readonly outcome: PlainOutcome<N, D>;
  readonly #notation: Notation<F, N, D>;
  /** Follows the ray anew, past some number of bounces. */
  readonly #follow: (bounces: bigint) => Timeline<F, S>;
  #timeline: Timeline<F, S>;
  #lap: Lap<N> | undefined;

  constructor(
    outcome: PlainOutcome<N, D>,
    timeline: Timeline<F, S>,
    notation: Notation<F, N, D>,
    follow: (bounces: bigint) => Timeline<F, S>,
  ) {
    this.outcome = outcome;
    this.#timeline = timeline;
    this.#notation = notation;
    this.#follow = follow;
  }

  hits(): bigint[] {
    return countsWithJson(hitsOf(this.#timeline.stepper, this.#timeline.trajectory, this.outcome.bounces));
  }

  atBounce(k: bigint | number): PlainMoment<N, D> {
    return this.bouncesFrom(k).next().value;
  }

  bouncesFrom(k: bigint | number): IterableIterator<PlainMoment<N, D>> {
    const first = toBigInt(k, "bounce");
    if (first < 0n) {
      throw new MazeError("bad-value", `the bounce must be 0 or more, not ${first}`, { path: "bounce" });
    }
    const known = this.#timeline.trajectory.ending;
    if (known.kind === "undecided" && first > known.state.bounces) this.#timeline = this.#follow(first);
    const { ending } = this.#timeline.trajectory;
    if (ending.kind !== "periodic" && ending.kind !== "undecided" && first > ending.state.bounces) {
      throw this.#afterEnd(`bounce ${first}`, ending);
    }
    return this.#moments(first);
  }

  atTime(given: unknown): PlainMoment<N, D> {
    const notation = this.#notation;
    const time = notation.readTime(given);
    const shown = (): string => excerpt(typeof given === "string" ? given : `${time}`);
    if (time.compare(notation.whole(0n)) < 0) {
      throw new MazeError("bad-value", `the time must be 0 or more, not ${shown()}`, { path: "time" });
    }
    this.#reach(time);
    const { ending } = this.#timeline.trajectory;
    const hasStopped = ending.kind === "absorbed" || ending.kind === "corner" || ending.kind === "target";
    if (hasStopped && !notation.clock.hasPassed(ending.state, time)) {
      if (notation.clock.timeOf(ending.state).compare(time) < 0)
        throw this.#afterEnd(`time ${shown()}`, ending);
    }
    const lap = this.#period();
    const laps = lap ? notation.floorOfRatio(time, lap.time) : 0n;
    const within = lap ? time.subtract(lap.time.multiply(notation.whole(laps))) : time;
    const state = this.#timeline.lastEventBy(within, notation);
    const bounces = state.bounces + (lap ? laps * lap.bounces : 0n);
    return this.#publish(bounces, notation.clock.readAt(state, within), time);
  }

  toJSON(): unknown {
    return (this.outcome as unknown as { toJSON(): unknown }).toJSON();
  }

  *#moments(first: bigint): Generator<PlainMoment<N, D>> {
    const { clock } = this.#notation;
    const lap = this.#period();
    const laps = lap && first > 0n ? (first - 1n) / lap.bounces : 0n;
    const skipped = lap ? laps * lap.bounces : 0n;
    const delay = lap && laps > 0n ? lap.time.multiply(this.#notation.whole(laps)) : undefined;
    for (const state of this.#timeline.bouncesFrom(first - skipped)) {
      const reading = clock.read(state);
      yield this.#publish(
        state.bounces + skipped,
        reading,
        delay ? clock.timeOf(state).add(delay) : reading.time,
      );
    }
  }

  /** Follows an undecided ray until it has passed a time. Bounces go by about as steadily as time does. */
  #reach(time: N): void {
    const notation = this.#notation;
    for (;;) {
      const { ending } = this.#timeline.trajectory;
      if (ending.kind !== "undecided" || notation.clock.hasPassed(ending.state, time)) return;
      const { bounces } = ending.state;
      const flown = notation.clock.read(ending.state).time;
      const ratio = flown.compare(notation.whole(0n)) > 0 ? notation.floorOfRatio(time, flown) : 0n;
      this.#timeline = this.#follow(bounces * (2n + (ratio < bounces ? ratio : bounces)));
    }
  }

  #period(): Lap<N> | undefined {
    const { ending } = this.#timeline.trajectory;
    if (ending.kind === "periodic") this.#lap ??= lapOf(ending, this.#notation);
    return this.#lap;
  }

  #publish(bounces: bigint, { point, direction, rounded }: Reading<N, D>, time: N): PlainMoment<N, D> {
    return this.#notation.publish({ bounces, point, direction, time, ...(rounded && { rounded }) });
  }

  #afterEnd(asked: string, { kind, state }: Stop<F>): MazeError {
    const count = `${state.bounces} bounce${state.bounces === 1n ? "" : "s"}`;
    const { time } = this.#notation.clock.read(state);
    return new MazeError(
      "after-end",
      `${asked} never comes: the ray ${ENDS[kind]} after ${count}, at time ${time}`,
    );
  }
}
