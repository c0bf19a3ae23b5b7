import type { Flight, Geometry, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { Meter } from "../solve/meter.js";
import type { BounceMap } from "./chart.js";
import { MemoryClaim } from "./claim.js";
import { BYTES_A_STEP, type PartBytes } from "./estimates.js";
import { addStayHits, ExchangeLeap, type Sighting, type Stay } from "./exchange-leap.js";
import type { Frame } from "./frames.js";
import type { KeptChamber, Reducer } from "./reducer.js";
import type { ReducerCache } from "./reducer-cache.js";
import { Scout } from "./scout.js";
import { type Sightlines, sightlinesOf } from "./sightlines.js";

/** What an inducer needs to know of the maze beside its reduction. */
export interface Surroundings<F extends Flight, S extends Span> {
  readonly geometry: Geometry<F, S>;
  readonly targetCount: number;
  /** A flight gone straight on to a target on its line. */
  arrivalAt(flight: F, target: number): F;
}

/** A stay, and the work that the ray has been charged for it. */
interface ChargedStay<F extends Flight, S extends Span, V> extends Stay<F, S, V> {
  work: number;
}

/** Finds the leaps of one ray. The reducer is shared; the progress, the budget and the memory are the ray's own. */
export class Inducer<F extends Flight, S extends Span, V> {
  private readonly surroundings: Surroundings<F, S>;
  private readonly reducer: Reducer<F, S, V>;
  private readonly claim: MemoryClaim<F, S, V>;
  private readonly meter: Meter;
  private readonly bySurface: boolean;
  /** By leader. */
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
  leap(flight: F, span: S, horizon: bigint | undefined): Leap<F, S> {
    const { block, track } = this.locate(flight, span);
    const leader = this.reducer.partition.leaderOf(block);
    const stay = this.stays.get(leader) ?? this.enter(leader);
    const value = stay.chamber.valueAt(block, track);
    const leap = new ExchangeLeap(
      stay,
      flight,
      this.reducer.network.frameOf(block).handedness,
      value,
      horizon,
    );
    const { exchange } = stay.chamber;
    if (this.meter.hasBudget && exchange.workToFollow) {
      // Work that earlier rays did counts too, so that a budget means the same whatever came before.
      const unheard = Math.max(exchange.workToFollow(value, this.bySurface) - stay.work, 0);
      stay.work += unheard;
      this.meter.charge(unheard);
    }
    return leap;
  }

  /** The blocks in the chamber of such a ray, which are all that an induction would work on. */
  blockCount(flight: F, span: S): number {
    const { partition } = this.reducer;
    return partition.blockCount(partition.leaderOf(this.locate(flight, span).block));
  }

  /** Up to `most` of such a ray's plain bounces, with no exchange. */
  scout(flight: F, span: S, most: number): Leap<F, S> {
    const { block, track } = this.locate(flight, span);
    return new Scout(
      this.reducer.network,
      this.surroundings.geometry,
      flight,
      block,
      track,
      most,
      this.meter,
    );
  }

  private locate(flight: F, span: S): { block: number; track: V } {
    const { network } = this.reducer;
    const heading = network.chart.headingOf(flight);
    const frame = network.frames.find((each) => each.heading === heading) as Frame<V>;
    const track = network.chart.trackOf(flight, frame.handedness);
    return { block: network.blockAt(frame, span, track) as number, track };
  }

  private enter(leader: number): ChargedStay<F, S, V> {
    const { reducer, claim, bySurface, surroundings } = this;
    const needOf = (estimate: PartBytes): number =>
      estimate.blocks + estimate.exchange + (bySurface ? estimate.surface : estimate.log);
    let kept = reducer.find(leader, bySurface);
    // Where the work done for earlier rays cannot be told, a ray with a budget does all of its own.
    if (this.meter.hasBudget && !kept?.chamber.exchange.workToFollow) kept = undefined;
    if (kept) claim.require(needOf(kept.estimate));
    else kept = reducer.build(leader, bySurface, (estimate) => claim.reserve(needOf(estimate)));
    claim.enter(kept);
    const held = kept;
    let sightings: Sighting<V>[] | undefined;
    const stay: ChargedStay<F, S, V> = {
      geometry: surroundings.geometry,
      chamber: kept.chamber,
      work: 0,
      counter: { addHits: (hits, parts) => addStayHits(stay, hits, parts) },
      ask: (question) => this.ask(stay, held, question),
      arrivalAt: (flight, target) => surroundings.arrivalAt(flight, target),
      sightings: () => {
        this.sightlines ??= sightlinesOf(surroundings, reducer);
        sightings ??= (this.sightlines.get(leader) ?? []).map(({ target, block, track }) => {
          return { target, value: held.chamber.valueAt(block, track) };
        });
        return sightings;
      },
    };
    this.stays.set(leader, stay);
    return stay;
  }

  private ask<T>(
    stay: ChargedStay<F, S, V>,
    kept: KeptChamber<F, S, V>,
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
    const answer = question(kept.chamber.exchange.open({ bySurface, maxIndexBytes, onProgress }));
    claim.settle(kept);
    return answer;
  }
}
