import { MemoryClaim } from "../../work/claim.js";
import type { Meter } from "../../work/meter.js";
import type { Geometry, RayState, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import { BYTES_A_STEP, type SubgraphBytes } from "./estimates.js";
import { addStayHits, ExchangeLeap, type Sighting, type Stay } from "./exchange-leap.js";
import type { BounceMap } from "./flow.js";
import type { Frame } from "./frames.js";
import type { KeptComponent, Reducer } from "./reducer.js";
import type { ReducerCache } from "./reducer-cache.js";
import { type Sightlines, sightlinesOf } from "./target-approaches.js";
import { Scout } from "./trapezoid-stepper.js";

/** What an inducer needs to know of the maze beside its reduction. */
export interface Surroundings<F extends RayState, S extends Span> {
  readonly geometry: Geometry<F, S>;
  readonly targetCount: number;
  /** A state gone straight on to a target on its line. */
  arrivalAt(state: F, target: number): F;
}

/** A stay, and the work that the ray has been charged for it. */
interface ChargedStay<F extends RayState, S extends Span, V> extends Stay<F, S, V> {
  work: number;
}

/** Finds the leaps of one ray. The reducer is shared; the progress, the budget and the memory are the ray's own. */
export class Inducer<F extends RayState, S extends Span, V> {
  private readonly surroundings: Surroundings<F, S>;
  private readonly reducer: Reducer<F, S, V>;
  private readonly claim: MemoryClaim<F, S, V>;
  private readonly meter: Meter;
  private readonly bySurface: boolean;
  /** By root. */
  private readonly stays = new Map<number, ChargedStay<F, S, V>>();
  private sightlines: Sightlines<V> | undefined;

  constructor(
    surroundings: Surroundings<F, S>,
    cache: ReducerCache<F, S, V>,
    reducer: Reducer<F, S, V>,
    meter: Meter,
    bySurface: boolean,
  ) {
    this.surroundings = surroundings;
    this.reducer = reducer;
    this.claim = new MemoryClaim(cache, reducer);
    this.meter = meter;
    this.bySurface = bySurface;
  }

  /** The leap of a ray that has just bounced off the inside of a span. */
  leap(state: F, span: S, horizon: bigint | undefined): Leap<F, S> {
    const { node, track } = this.locate(state, span);
    const root = this.reducer.connected.componentOf(node);
    const stay = this.stays.get(root) ?? this.enter(root);
    const value = stay.component.valueAt(node, track);
    const leap = new ExchangeLeap(stay, state, this.reducer.graph.frameOf(node).handedness, value, horizon);
    const { exchange } = stay.component;
    if (this.meter.hasBudget && exchange.workToFollow) {
      // Work that earlier rays did counts too, so that a budget means the same whatever came before.
      const unheard = Math.max(exchange.workToFollow(value, this.bySurface) - stay.work, 0);
      stay.work += unheard;
      this.meter.charge(unheard);
    }
    return leap;
  }

  /** The nodes in the component of such a ray, which are all that an induction would work on. */
  nodeCount(state: F, span: S): number {
    const { connected } = this.reducer;
    return connected.nodeCount(connected.componentOf(this.locate(state, span).node));
  }

  /** Up to `most` of such a ray's plain bounces, with no exchange. */
  scout(state: F, span: S, most: number): Leap<F, S> {
    const { node, track } = this.locate(state, span);
    return new Scout(this.reducer.graph, this.surroundings.geometry, state, node, track, most, this.meter);
  }

  private locate(state: F, span: S): { node: number; track: V } {
    const { graph } = this.reducer;
    const heading = graph.flow.headingOf(state);
    const frame = graph.frames.find((each) => each.heading === heading) as Frame<V>;
    const track = graph.flow.trackOf(state, frame.handedness);
    return { node: graph.nodeAt(frame, span, track) as number, track };
  }

  private enter(root: number): ChargedStay<F, S, V> {
    const { reducer, claim, bySurface, surroundings } = this;
    const needOf = (estimate: SubgraphBytes): number =>
      estimate.nodes + estimate.exchange + (bySurface ? estimate.surface : estimate.log);
    let kept = reducer.find(root, bySurface);
    // Where the work done for earlier rays cannot be told, a ray with a budget does all of its own.
    if (this.meter.hasBudget && !kept?.component.exchange.workToFollow) kept = undefined;
    if (kept) claim.require(needOf(kept.estimate));
    else kept = reducer.build(root, bySurface, (estimate) => claim.reserve(needOf(estimate)));
    claim.enter(kept);
    const held = kept;
    let sightings: Sighting<V>[] | undefined;
    const stay: ChargedStay<F, S, V> = {
      geometry: surroundings.geometry,
      component: kept.component,
      work: 0,
      counter: { addHits: (hits, parts) => addStayHits(stay, hits, parts) },
      ask: (question) => this.ask(stay, held, question),
      arrivalAt: (state, target) => surroundings.arrivalAt(state, target),
      sightings: () => {
        this.sightlines ??= sightlinesOf(surroundings, reducer);
        sightings ??= (this.sightlines.get(root) ?? []).map(({ target, node, track }) => {
          return { target, value: held.component.valueAt(node, track) };
        });
        return sightings;
      },
    };
    this.stays.set(root, stay);
    return stay;
  }

  private ask<T>(
    stay: ChargedStay<F, S, V>,
    kept: KeptComponent<F, S, V>,
    question: (map: BounceMap<V>) => T,
  ): T {
    const { claim, meter, bySurface } = this;
    const onProgress = (work: number): void => {
      stay.work += work;
      // The estimate is for typical mazes, so the log is also watched as it grows.
      if (!bySurface) claim.grow(kept, BYTES_A_STEP * work);
      meter.report(bySurface ? "tracing" : "inducing", work);
    };
    const maxIndexBytes = claim.roomForIndex(kept);
    const answer = question(kept.component.exchange.open({ bySurface, maxIndexBytes, onProgress }));
    claim.settle(kept);
    return answer;
  }
}
