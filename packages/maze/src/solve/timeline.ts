import { firstWhere } from "@mirror-maze/integers";
import type { Time } from "../rules/clock.js";
import type { Flight, Span } from "../rules/geometry.js";
import { isTurn, type Stepper } from "../rules/stepper.js";
import type { Journey, Milestone } from "./journey.js";
import type { Notation } from "./notation.js";
import { lastBounceBy } from "./search.js";

/** Finds the flights of a journey: from the nearest milestone it leaps, then steps what is left. */
export class Timeline<F extends Flight, S extends Span> {
  readonly stepper: Stepper<F, S>;
  readonly journey: Journey<F, S>;

  constructor(stepper: Stepper<F, S>, journey: Journey<F, S>) {
    this.stepper = stepper;
    this.journey = journey;
  }

  get start(): F {
    return this.journey.milestones[0].flight;
  }

  /** The flights just after bounce `first` and each later one. The journey must reach the first. */
  *bouncesFrom(first: bigint): Generator<F> {
    const { stepper } = this;
    let flight = first === 0n ? this.start : this.flightUpTo(first - 1n);
    if (first === 0n) yield flight;
    for (let event = stepper.next(flight); isTurn(event); event = stepper.next(flight)) {
      flight = event.arrival;
      for (const span of event.spans.slice(0, -1)) {
        flight = stepper.geometry.bounce(flight, span);
        if (flight.bounces >= first) yield flight;
      }
      flight = event.flight;
      if (event.spans.length > 0 && flight.bounces >= first) yield flight;
    }
  }

  /** The flight just after the last bounce or corner at or before a time within the journey. */
  lastEventBy<N extends Time<N>, D>(time: N, notation: Notation<F, N, D>): F {
    const { clock } = notation;
    const milestone = this.lastMilestone((flight) => !clock.hasPassed(flight, time));
    let flight = milestone.leap ? lastBounceBy(time, milestone.leap, notation) : milestone.flight;
    for (;;) {
      const event = this.stepper.next(flight);
      if (!isTurn(event) || clock.hasPassed(event.flight, time)) return flight;
      flight = event.flight;
    }
  }

  /** A flight with at most some bounces, and only a few steps short of them. */
  private flightUpTo(bounces: bigint): F {
    const { flight, leap } = this.lastMilestone((milestone) => milestone.bounces <= bounces);
    if (!leap) return flight;
    return leap.end.bounces <= bounces ? leap.end : leap.after(bounces - flight.bounces);
  }

  private lastMilestone(isReached: (flight: F) => boolean): Milestone<F, S> {
    const { milestones } = this.journey;
    return milestones[firstWhere(1, milestones.length, (i) => !isReached(milestones[i].flight)) - 1];
  }
}
