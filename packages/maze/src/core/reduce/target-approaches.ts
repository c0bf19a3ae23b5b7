import type { Meter } from "../../work/meter.js";
import type { Geometry } from "../rules/geometry.js";
import type { Reducer } from "./reducer.js";
import type { NodeTrack } from "./trapezoid-graph.js";

/** The rays that leave a mirror and go straight to a target. */
export interface TargetApproach extends NodeTrack<unknown> {
  readonly target: number;
}

/** Finds all the approaches to all targets, when first asked, in a graph that targets do not cut. */
export class TargetApproaches {
  private readonly geometry: Geometry;
  private readonly reducer: Reducer;
  private readonly meter: Meter;
  private byRoot: Map<number, TargetApproach[]> | undefined;

  constructor(geometry: Geometry, reducer: Reducer, meter: Meter) {
    this.geometry = geometry;
    this.reducer = reducer;
    this.meter = meter;
  }

  /** Those within one component. */
  into(root: number): readonly TargetApproach[] {
    this.byRoot ??= this.findAll();
    return this.byRoot.get(root) ?? [];
  }

  /** Casts a ray back from each target against each heading. */
  private findAll(): Map<number, TargetApproach[]> {
    const { geometry } = this;
    const { graph, connected } = this.reducer;
    const { flow } = graph;
    const byRoot = new Map<number, TargetApproach[]>();
    for (const frame of graph.frames) {
      for (let target = 0; target < geometry.targetCount; target++) {
        this.meter.step();
        const back = flow.backFrom(target, frame.heading);
        const source = geometry.cast(back, false)?.span;
        if (!source) continue;
        // Turning a ray round negates its track.
        const track = flow.numbers.negate(flow.trackOf(back, frame.handedness));
        const node = graph.nodeAt(frame, source, track) as number;
        if (!graph.isLit[node]) continue;
        const root = connected.componentOf(node);
        if (!byRoot.has(root)) byRoot.set(root, []);
        byRoot.get(root)?.push({ target, node, track });
      }
    }
    return byRoot;
  }
}
