import type { Meter } from "../../work/meter.js";
import type { Advance } from "../exchange/exchange.js";
import type { RayState } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import type { ComponentQuery } from "./component-query.js";
import type { Handedness, RayInFlow } from "./flow.js";
import type { TargetApproach } from "./target-approaches.js";
import type { NodeTrack } from "./trapezoid-graph.js";

/** Pictures show a path's last legs, and stepping back to those spares building the index. */
const STEP_BACK_UP_TO = 100n;

/** What the leaps of one ray through one component share. */
export class ComponentLeaps implements HitCounter {
  readonly ray: RayInFlow;
  readonly query: ComponentQuery;
  readonly meter: Meter;
  readonly approaches: () => readonly TargetApproach[];

  constructor(
    ray: RayInFlow,
    query: ComponentQuery,
    meter: Meter,
    approaches: () => readonly TargetApproach[],
  ) {
    this.ray = ray;
    this.query = query;
    this.meter = meter;
    this.approaches = approaches;
  }

  /** For each link of the component, how often some parts of leaps cross it. One pass serves them all. */
  visits(parts: readonly LeapPart[]): bigint[] {
    const stretches = parts.map(({ leap, steps }) => ({ from: (leap as ExchangeLeap).value, steps }));
    return this.query.ask((map) => map.totalVisits(stretches));
  }

  /**
   * In a folded component, visits do not tell which way a link was crossed. So both ends of each link are counted.
   * That counts every bounce twice, except that a leap's first is counted once too often and its last once too few.
   */
  addHits(hits: bigint[], parts: readonly LeapPart[]): void {
    const { graph, subgraph } = this.query.component;
    if (graph.partners) {
      this.addHitsThroughGlue(hits, parts);
      return;
    }
    const twice = new Map<number, bigint>();
    const count = ({ owner }: Span, more: bigint): void => {
      twice.set(owner, (twice.get(owner) ?? 0n) + more);
    };
    for (const [piece, visits] of this.visits(parts).entries()) {
      if (visits === 0n) continue;
      count(graph.spanOf(graph.from[subgraph.links[piece]]), visits);
      count(graph.spanOf(graph.to[subgraph.links[piece]]), visits);
    }
    for (const { leap, steps } of parts) {
      count((leap as ExchangeLeap).spanAfter(0n), -1n);
      count((leap as ExchangeLeap).spanAfter(steps), 1n);
    }
    for (const [owner, sum] of twice) hits[owner] += sum / 2n;
  }

  /** The way that a link was crossed tells which span of a glued pair was met, so this needs the component unfolded. */
  private addHitsThroughGlue(hits: bigint[], parts: readonly LeapPart[]): void {
    const query = this.query.unfolded();
    const { component } = query;
    const { graph, subgraph } = component;
    const stretches = parts.map(({ leap, steps }) => {
      const { node, track } = (leap as ExchangeLeap).place;
      return { from: component.valueAt(node, track), steps };
    });
    for (const [piece, visits] of query.ask((map) => map.totalVisits(stretches)).entries()) {
      hits[graph.spanMet(graph.to[subgraph.links[piece]]).owner] += visits;
    }
  }
}

/** A ray's plain bounces, up to the last one or once round, taken through its component's exchange. */
export class ExchangeLeap implements Leap {
  readonly start: RayState;
  readonly end: RayState;
  readonly isCycle: boolean;
  readonly isRounded: boolean;
  readonly counter: ComponentLeaps;
  /** The node and track of `start`, and the value that stands for them. */
  readonly place: NodeTrack<unknown>;
  readonly value: unknown;
  private readonly query: ComponentQuery;
  private readonly handedness: Handedness;
  private readonly endValue: unknown;

  constructor(
    shared: ComponentLeaps,
    start: RayState,
    { node, track }: NodeTrack<unknown>,
    horizon: bigint | undefined,
  ) {
    const { query, ray } = shared;
    const { graph } = query.component;
    const value = query.component.valueAt(node, track);
    this.counter = shared;
    this.query = query;
    this.start = start;
    this.handedness = graph.frameOf(node).handedness;
    this.place = { node, track };
    this.value = value;
    // Along an axis, the exchange may see a period only the second time round.
    const orbit = query.ask((map) =>
      map.follow(value, horizon && graph.isAlongAxes ? 2n * horizon : horizon),
    );
    this.isCycle = orbit.isCycle;
    this.isRounded = orbit.isRounded;
    this.end = this.stateAt(orbit, orbit.steps);
    this.endValue = orbit.value;
    if (orbit.isCycle && graph.mayHalve(orbit.steps)) {
      const halfway = query.ask((map) => map.advance(value, orbit.steps / 2n));
      const state = this.stateAt(halfway, orbit.steps / 2n);
      if (ray.geometry.sameState(state, start)) [this.end, this.endValue] = [state, halfway.value];
    }
    query.chargeInFull(value);
  }

  after(steps: bigint): RayState {
    const { component } = this.query;
    const { flow } = component.graph;
    const short = this.steps - steps;
    if (flow.earlier && short <= STEP_BACK_UP_TO) {
      return flow.earlier(this.end, component.departure(this.endValue).span, Number(short));
    }
    return this.stateAt(this.advance(steps), steps);
  }

  /** The span that the ray leaves after some of the steps. */
  spanAfter(steps: bigint): Span {
    const value =
      steps === 0n ? this.value : steps === this.steps ? this.endValue : this.advance(steps).value;
    return this.query.component.departure(value).span;
  }

  passes(): [target: number, arrival: RayState][] {
    const { query, value, steps: total } = this;
    const { ray, meter } = this.counter;
    const approaches = this.counter.approaches();
    return query.ask((map) => {
      const fewest = new Map<number, bigint>();
      for (const { target, node, track } of approaches) {
        meter.step();
        const steps = map.stepsBetween(value, query.component.valueAt(node, track), total);
        if (steps !== undefined && steps < (fewest.get(target) ?? total)) fewest.set(target, steps);
      }
      return Array.from(fewest, ([target, steps]) => {
        meter.step();
        return [target, ray.arrivalAt(this.stateAt(map.advance(value, steps), steps), target)];
      });
    });
  }

  private get steps(): bigint {
    return this.end.bounces - this.start.bounces;
  }

  private advance(steps: bigint): Advance<unknown> {
    return this.query.ask((map) => map.advance(this.value, steps));
  }

  private stateAt({ value, weight }: Advance<unknown>, steps: bigint): RayState {
    const { component } = this.query;
    return component.graph.flow.later(this.start, this.handedness, component.departure(value), steps, weight);
  }
}
