import { MemoryClaim } from "../../work/memory.js";
import type { Meter } from "../../work/meter.js";
import type { ValueFate } from "../exchange/exchange.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap, PlainStepper } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import { isTurn, Stepper } from "../rules/stepper.js";
import type { ExchangeLeap } from "./exchange-leap.js";
import { type Flow, OUTSIDE, type RayInFlow } from "./flow.js";
import { RayReduction } from "./ray-reduction.js";
import type { Reducer } from "./reducer.js";
import type { ReducerCache } from "./reducer-cache.js";
import { TrapezoidStepper } from "./trapezoid-stepper.js";

/** A flow in the directions met begins with so many. */
const FEWEST_DIRECTIONS = 32;
/** Each wider one has at least this share more. */
const LEAST_GROWTH = 1 / 4;

/** Says whether to build a flow in so many directions, for a ray that is known to make so many bounces. */
export type MayWiden = (directions: number, bounces: bigint) => boolean;

/**
 * Finds the leaps of one ray through a reduction.
 *
 * Where the mirrors' group is small, that has all of the ray's possible directions, and other rays may share it.
 * Otherwise it has only some, and leaving those is an exit like any other. When the ray leaves, about as many as it has
 * met are added round its way out, and the leap is taken again. So the time follows the directions that it meets.
 */
export class Inducer {
  private readonly ray: RayInFlow;
  private readonly cache: ReducerCache;
  private readonly meter: Meter;
  private readonly targetsStop: boolean;
  private readonly bySurface: boolean;
  private readonly claim: MemoryClaim;
  /** The headings that leaps have had, in a flow that is not whole. */
  private readonly met = new Set<number>();
  private reduction: RayReduction;

  constructor(ray: RayInFlow, cache: ReducerCache, meter: Meter, targetsStop: boolean, bySurface: boolean) {
    this.ray = ray;
    this.cache = cache;
    this.meter = meter;
    this.targetsStop = targetsStop;
    this.bySurface = bySurface;
    this.claim = new MemoryClaim(cache.account, "solving this ray");
    this.reduction = this.use(cache.claim(ray, targetsStop, this.claim, meter));
  }

  /**
   * The leap of a ray that has just bounced off the inside of a span. If `mayWiden` refuses, the leap ends where the
   * ray leaves the directions that there are, and is undefined if it has left them already.
   */
  leap(
    state: RayState,
    span: Span,
    horizon: bigint | undefined,
    mayWiden: MayWiden = () => true,
  ): Leap | undefined {
    if (this.flow.isWhole) return this.reduction.leap(state, span, horizon);
    if (this.flow.headingOf(state) === OUTSIDE && !this.widen(state, mayWiden)) return undefined;
    for (;;) {
      const leap = this.reduction.leap(state, span, horizon);
      this.countDirections(leap);
      if (leap.isCycle || leap.end.bounces - state.bounces >= (horizon as bigint)) return leap;
      // A leap stops before a plain bounce only if that leads outside.
      const next = new Stepper(this.ray.geometry, this.targetsStop).next(leap.end);
      if (next.kind !== "mirror" || !this.widen(next.state, mayWiden)) return leap;
    }
  }

  /** What becomes of such a ray's plain bounces in the end. The flow must be whole. */
  fate(state: RayState, span: Span, effort: number): ValueFate {
    return this.reduction.fate(state, span, effort);
  }

  /** The nodes in the component of such a ray, which are all that an induction would work on. */
  nodeCount(state: RayState, span: Span): number {
    const { connected } = this.reduction.reducer;
    return connected.nodeCount(connected.componentOf(this.reduction.locate(state, span).node));
  }

  /** Steps such a ray from trapezoid to trapezoid, with no exchange. */
  trapezoidStepper(state: RayState, span: Span): PlainStepper {
    const { reduction } = this;
    return new TrapezoidStepper(
      reduction.reducer.graph,
      this.ray.geometry,
      state,
      reduction.locate(state, span),
    );
  }

  private get flow(): Flow<unknown> {
    return this.reduction.reducer.graph.flow;
  }

  private use(reducer: Reducer): RayReduction {
    return new RayReduction(this.ray, reducer, this.claim, this.meter, this.bySurface);
  }

  private widen(state: RayState, mayWiden: MayWiden): boolean {
    const { flow, claim, meter } = this;
    // Directions that the ray never met say nothing of how many it will. The least share keeps the growth geometric.
    const more = Math.max(this.met.size, Math.ceil(LEAST_GROWTH * flow.headingCount));
    const count = Math.max(flow.headingCount + more, FEWEST_DIRECTIONS);
    if (!mayWiden(count, state.bounces)) return false;
    claim.job = `following the ray on from the ${counted(this.met.size)} directions that it has met`;
    // Numbers grow with the directions, so the memory may grow with their square.
    const growth = count / Math.max(flow.headingCount, FEWEST_DIRECTIONS);
    claim.require((growth ** 2 - 1) * claim.needed);
    claim.releaseAll();
    const wider = (flow as Required<Flow<unknown>>).widened(state, this.spansAhead(state, count), count);
    this.reduction = this.use(this.cache.build(wider, claim, meter));
    return true;
  }

  /** The spans of a ray's next bounces. With their directions in the flow, each widening gets the ray further. */
  private *spansAhead(from: RayState, most: number): Generator<Span> {
    const stepper = new Stepper(this.ray.geometry, this.targetsStop);
    for (let left = most, event = stepper.next(from); left > 0 && isTurn(event); left--) {
      this.meter.repeat();
      yield* event.spans;
      event = stepper.next(event.state);
    }
  }

  private countDirections(leap: ExchangeLeap): void {
    const { graph, subgraph } = leap.counter.query.component;
    const visits = leap.counter.visits([{ leap, steps: leap.end.bounces - leap.start.bounces }]);
    this.met.add(graph.flow.headingOf(leap.start));
    for (const [piece, count] of visits.entries()) {
      if (count > 0n) this.met.add(graph.frameOf(graph.to[subgraph.links[piece]]).heading);
    }
    this.meter.directions = Math.max(this.meter.directions ?? 0, this.met.size);
    this.meter.report("inducing", 0);
  }
}

function counted(count: number): string {
  return count.toLocaleString("en");
}
