import type { Geometry, RayState, Span } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import type { RayComponent } from "./component.js";
import type { Advance, BounceMap, Handedness } from "./flow.js";

/** Pictures show a path's last legs, and stepping back to those spares building the index. */
const STEP_BACK_UP_TO = 100n;

/** The rays that go from a mirror straight to a target. */
export interface Sighting<V> {
  readonly target: number;
  readonly value: V;
}

/** One ray's use of one component. */
export interface Stay<F extends RayState, S extends Span, V> {
  readonly geometry: Geometry<F, S>;
  readonly component: RayComponent<F, S, V>;
  readonly counter: HitCounter<F, S>;
  /** Puts a question to the exchange, within the ray's memory. */
  ask<T>(question: (map: BounceMap<V>) => T): T;
  sightings(): readonly Sighting<V>[];
  /** A state gone straight on to a target on its line. */
  arrivalAt(state: F, target: number): F;
}

/** A ray's plain bounces, up to the last one or once round, taken through its component's exchange. */
export class ExchangeLeap<F extends RayState, S extends Span, V> implements Leap<F, S> {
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
    const { graph } = stay.component;
    this.stay = stay;
    this.counter = stay.counter;
    this.start = start;
    this.handedness = handedness;
    this.value = value;
    const orbit = stay.ask((map) => map.follow(value, horizon && graph.isAlongAxes ? 2n * horizon : horizon));
    this.isCycle = orbit.isCycle;
    this.isRounded = orbit.isRounded;
    this.end = this.stateAt(orbit, orbit.steps);
    this.endValue = orbit.value;
    if (orbit.isCycle && graph.mayHalve(orbit.steps)) {
      const halfway = stay.ask((map) => map.advance(value, orbit.steps / 2n));
      const state = this.stateAt(halfway, orbit.steps / 2n);
      if (stay.geometry.sameState(state, start)) [this.end, this.endValue] = [state, halfway.value];
    }
  }

  after(steps: bigint): F {
    const { component } = this.stay;
    const { flow } = component.graph;
    const short = this.end.bounces - this.start.bounces - steps;
    if (flow.earlier && short <= STEP_BACK_UP_TO) {
      return flow.earlier(this.end, component.departure(this.endValue).span, Number(short));
    }
    const advance = this.stay.ask((map) => map.advance(this.value, steps));
    return this.stateAt(advance, steps);
  }

  /** The span that the ray leaves after some of the steps. */
  spanAfter(steps: bigint): S {
    const { stay } = this;
    const isWhole = steps === this.end.bounces - this.start.bounces;
    return stay.component.departure(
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
        return [target, stay.arrivalAt(this.stateAt(map.advance(value, steps), steps), target)];
      });
    });
  }

  private stateAt({ value, weight }: Advance<V>, steps: bigint): F {
    const { component } = this.stay;
    return component.graph.flow.later(this.start, this.handedness, component.departure(value), steps, weight);
  }
}

/**
 * Adds the bounces of leaps in one component to each segment's count, with one pass for them all. Visits do not tell
 * which way a link was crossed, so both of its ends are counted: that is twice each bounce, but for a leap's ends.
 */
export function addStayHits<F extends RayState, S extends Span, V>(
  stay: Stay<F, S, V>,
  hits: bigint[],
  parts: readonly LeapPart<F, S>[],
): void {
  const { component } = stay;
  const { graph, part } = component;
  const twice = new Map<number, bigint>();
  const count = ({ owner }: S, more: bigint): void => {
    twice.set(owner, (twice.get(owner) ?? 0n) + more);
  };
  const stretches = parts.map(({ leap, steps }) => ({ from: (leap as ExchangeLeap<F, S, V>).value, steps }));
  for (const [piece, visits] of stay.ask((map) => map.totalVisits(stretches)).entries()) {
    if (visits === 0n) continue;
    count(graph.spanOf(graph.from[part.links[piece]]), visits);
    count(graph.spanOf(graph.to[part.links[piece]]), visits);
  }
  for (const [i, { leap, steps }] of parts.entries()) {
    count(component.departure(stretches[i].from).span, -1n);
    count((leap as ExchangeLeap<F, S, V>).spanAfter(steps), 1n);
  }
  for (const [owner, sum] of twice) hits[owner] += sum / 2n;
}
