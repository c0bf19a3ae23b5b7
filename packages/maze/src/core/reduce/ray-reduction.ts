import type { MemoryClaim } from "../../work/memory.js";
import type { Meter } from "../../work/meter.js";
import type { ValueFate } from "../exchange/exchange.js";
import type { RayState } from "../rules/geometry.js";
import { partnerOf } from "../rules/glue.js";
import type { Span } from "../rules/sides.js";
import { ComponentQuery } from "./component-query.js";
import { ComponentLeaps, ExchangeLeap } from "./exchange-leap.js";
import type { RayInFlow } from "./flow.js";
import type { Frame } from "./frames.js";
import type { Reducer } from "./reducer.js";
import { TargetApproaches } from "./target-approaches.js";
import type { NodeTrack } from "./trapezoid-graph.js";

/** One ray's use of one reducer. */
export class RayReduction {
  readonly reducer: Reducer;
  private readonly ray: RayInFlow;
  private readonly claim: MemoryClaim;
  private readonly meter: Meter;
  private readonly bySurface: boolean;
  private readonly approaches: TargetApproaches;
  /** By the root of each component that the ray has entered. */
  private readonly entered = new Map<number, ComponentLeaps>();

  constructor(ray: RayInFlow, reducer: Reducer, claim: MemoryClaim, meter: Meter, bySurface: boolean) {
    this.reducer = reducer;
    this.ray = ray;
    this.claim = claim;
    this.meter = meter;
    this.bySurface = bySurface;
    this.approaches = new TargetApproaches(ray.geometry, reducer, meter);
  }

  /** The leap of a ray that has just bounced off the inside of a span, in one of the flow's directions. */
  leap(state: RayState, span: Span, horizon: bigint | undefined): ExchangeLeap {
    const place = this.locate(state, span);
    return new ExchangeLeap(this.enter(place.node), state, place, horizon);
  }

  /** What becomes of such a ray's plain bounces in the end. */
  fate(state: RayState, span: Span, effort: number): ValueFate {
    const { node, track } = this.locate(state, span);
    const { query } = this.enter(node);
    return query.ask(
      (map) => map.fate?.(query.component.valueAt(node, track), effort) ?? { kind: "undecided" },
    );
  }

  locate(state: RayState, span: Span): NodeTrack<unknown> {
    const { graph } = this.reducer;
    const heading = graph.flow.headingOf(state);
    const frame = graph.frames.find((each) => each.heading === heading) as Frame<unknown>;
    const track = graph.flow.trackOf(state, frame.handedness);
    return { node: graph.nodeAt(frame, partnerOf(span), track) as number, track };
  }

  private enter(node: number): ComponentLeaps {
    const { ray, reducer, claim, meter, bySurface } = this;
    const root = reducer.connected.componentOf(node);
    let leaps = this.entered.get(root);
    if (!leaps) {
      const query = new ComponentQuery(reducer, root, claim, meter, bySurface ? "surface" : "folded");
      leaps = new ComponentLeaps(ray, query, meter, () => this.approaches.into(root));
      this.entered.set(root, leaps);
    }
    return leaps;
  }
}
