import type { Flight, Geometry, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import type { RayChamber } from "./chamber.js";
import type { Advance, BounceMap, Handedness } from "./chart.js";

/** Pictures show a path's last legs, and stepping back to those spares building the index. */
const STEP_BACK_UP_TO = 100n;

/** The rays that go from a mirror straight to a target. */
export interface Sighting<V> {
  readonly target: number;
  readonly value: V;
}

/** One ray's use of one chamber. */
export interface Stay<F extends Flight, S extends Span, V> {
  readonly geometry: Geometry<F, S>;
  readonly chamber: RayChamber<F, S, V>;
  readonly counter: HitCounter<F, S>;
  /** Puts a question to the exchange, within the ray's memory. */
  ask<T>(question: (map: BounceMap<V>) => T): T;
  sightings(): readonly Sighting<V>[];
  /** A flight gone straight on to a target on its line. */
  arrivalAt(flight: F, target: number): F;
}

/** A ray's plain bounces, up to the last one or once round, taken through its chamber's exchange. */
export class ExchangeLeap<F extends Flight, S extends Span, V> implements Leap<F, S> {
  readonly start: F;
  readonly end: F;
  readonly isCycle: boolean;
  readonly isRounded: boolean;
  readonly counter: HitCounter<F, S>;
  /** The value that stands for `start`. */
  readonly value: V;
  readonly stay: Stay<F, S, V>;
  private readonly handedness: Handedness;
  private readonly endValue: V;

  constructor(stay: Stay<F, S, V>, start: F, handedness: Handedness, value: V, horizon: bigint | undefined) {
    const { network } = stay.chamber;
    this.stay = stay;
    this.counter = stay.counter;
    this.start = start;
    this.handedness = handedness;
    this.value = value;
    const orbit = stay.ask((map) =>
      map.follow(value, horizon && network.isAlongAxes ? 2n * horizon : horizon),
    );
    this.isCycle = orbit.isCycle;
    this.isRounded = orbit.isRounded;
    this.end = this.flightAt(orbit, orbit.steps);
    this.endValue = orbit.value;
    if (orbit.isCycle && network.mayHalve(orbit.steps)) {
      const halfway = stay.ask((map) => map.advance(value, orbit.steps / 2n));
      const flight = this.flightAt(halfway, orbit.steps / 2n);
      if (stay.geometry.sameState(flight, start)) [this.end, this.endValue] = [flight, halfway.value];
    }
  }

  after(steps: bigint): F {
    const { chamber } = this.stay;
    const { chart } = chamber.network;
    const short = this.end.bounces - this.start.bounces - steps;
    if (chart.earlier && short <= STEP_BACK_UP_TO) {
      return chart.earlier(this.end, chamber.departure(this.endValue).span, Number(short));
    }
    const advance = this.stay.ask((map) => map.advance(this.value, steps));
    return this.flightAt(advance, steps);
  }

  /** The span that the ray leaves after some of the steps. */
  spanAfter(steps: bigint): S {
    const { stay } = this;
    const isWhole = steps === this.end.bounces - this.start.bounces;
    return stay.chamber.departure(
      isWhole ? this.endValue : stay.ask((map) => map.advance(this.value, steps)).value,
    ).span;
  }

  passes(): [target: number, arrival: F][] {
    const { stay, value } = this;
    const total = this.end.bounces - this.start.bounces;
    const sightings = stay.sightings();
    return stay.ask((map) => {
      const fewest = new Map<number, bigint>();
      for (const sighting of sightings) {
        const steps = map.stepsBetween(value, sighting.value, total);
        if (steps !== undefined && steps < (fewest.get(sighting.target) ?? total)) {
          fewest.set(sighting.target, steps);
        }
      }
      return Array.from(fewest, ([target, steps]) => {
        return [target, stay.arrivalAt(this.flightAt(map.advance(value, steps), steps), target)];
      });
    });
  }

  private flightAt({ value, weight }: Advance<V>, steps: bigint): F {
    const { chamber } = this.stay;
    return chamber.network.chart.later(this.start, this.handedness, chamber.departure(value), steps, weight);
  }
}

/**
 * Adds the bounces of leaps in one chamber to each segment's count, with one pass for them all. Visits do not tell
 * which way a link was crossed, so both of its ends are counted: that is twice each bounce, but for a leap's ends.
 */
export function addStayHits<F extends Flight, S extends Span, V>(
  stay: Stay<F, S, V>,
  hits: bigint[],
  parts: readonly LeapPart<F, S>[],
): void {
  const { chamber } = stay;
  const { network, part } = chamber;
  const twice = new Map<number, bigint>();
  const count = ({ owner }: S, more: bigint): void => {
    twice.set(owner, (twice.get(owner) ?? 0n) + more);
  };
  const stretches = parts.map(({ leap, steps }) => ({ from: (leap as ExchangeLeap<F, S, V>).value, steps }));
  for (const [piece, visits] of stay.ask((map) => map.totalVisits(stretches)).entries()) {
    if (visits === 0n) continue;
    count(network.spanOf(network.from[part.links[piece]]), visits);
    count(network.spanOf(network.to[part.links[piece]]), visits);
  }
  for (const [i, { leap, steps }] of parts.entries()) {
    count(chamber.departure(stretches[i].from).span, -1n);
    count((leap as ExchangeLeap<F, S, V>).spanAfter(steps), 1n);
  }
  for (const [owner, sum] of twice) hits[owner] += sum / 2n;
}
