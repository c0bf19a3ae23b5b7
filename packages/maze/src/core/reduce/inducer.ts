import { MemoryClaim } from "../../work/memory.js";
import type { Meter } from "../../work/meter.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap, PlainStepper } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import { ComponentQuery } from "./component-query.js";
import { ComponentLeaps, ExchangeLeap } from "./exchange-leap.js";
import type { RayInFlow } from "./flow.js";
import type { Frame } from "./frames.js";
import type { Reducer } from "./reducer.js";
import type { ReducerCache } from "./reducer-cache.js";
import { TargetApproaches } from "./target-approaches.js";
import type { NodeTrack } from "./trapezoid-graph.js";
import { TrapezoidStepper } from "./trapezoid-stepper.js";

/** Finds the leaps of one ray through a reduction, which it may share with other rays. */
export class Inducer {
  private readonly ray: RayInFlow;
  private readonly reducer: Reducer;
  private readonly claim: MemoryClaim;
  private readonly meter: Meter;
  private readonly bySurface: boolean;
  private readonly approaches: TargetApproaches;
  /** By the root of each component that the ray has entered. */
  private readonly entered = new Map<number, ComponentLeaps>();

  constructor(ray: RayInFlow, cache: ReducerCache, meter: Meter, targetsStop: boolean, bySurface: boolean) {
    this.ray = ray;
    this.claim = new MemoryClaim(cache.account, "solving this ray");
    this.reducer = cache.claim(ray, targetsStop, this.claim, meter);
    this.meter = meter;
    this.bySurface = bySurface;
    this.approaches = new TargetApproaches(ray.geometry, this.reducer, meter);
  }

  /** The leap of a ray that has just bounced off the inside of a span. */
  leap(state: RayState, span: Span, horizon: bigint | undefined): Leap {
    const { ray, reducer, claim, meter, bySurface } = this;
    const place = this.locate(state, span);
    const root = reducer.connected.componentOf(place.node);
    let leaps = this.entered.get(root);
    if (!leaps) {
      const query = new ComponentQuery(reducer, root, claim, meter, bySurface);
      leaps = new ComponentLeaps(ray, query, meter, () => this.approaches.into(root));
      this.entered.set(root, leaps);
    }
    return new ExchangeLeap(leaps, state, place, horizon);
  }

  /** The nodes in the component of such a ray, which are all that an induction would work on. */
  nodeCount(state: RayState, span: Span): number {
    const { connected } = this.reducer;
    return connected.nodeCount(connected.componentOf(this.locate(state, span).node));
  }

  /** Steps such a ray from trapezoid to trapezoid, with no exchange. */
  trapezoidStepper(state: RayState, span: Span): PlainStepper {
    return new TrapezoidStepper(this.reducer.graph, this.ray.geometry, state, this.locate(state, span));
  }

  private locate(state: RayState, span: Span): NodeTrack<unknown> {
    const { graph } = this.reducer;
    const heading = graph.flow.headingOf(state);
    const frame = graph.frames.find((each) => each.heading === heading) as Frame<unknown>;
    const track = graph.flow.trackOf(state, frame.handedness);
    return { node: graph.nodeAt(frame, span, track) as number, track };
  }
}
