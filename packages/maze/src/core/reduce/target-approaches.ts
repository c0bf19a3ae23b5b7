import type { Geometry, RayState, Span } from "../rules/geometry.js";
import type { Reducer } from "./reducer.js";

/** By the root of their component, the rays that leave a mirror and go straight to a target. */
export type Sightlines<V> = Map<number, { target: number; node: number; track: V }[]>;

/** Looks back from each target against each heading. The graph is one that targets do not cut. */
export function sightlinesOf<F extends RayState, S extends Span, V>(
  { geometry, targetCount }: { readonly geometry: Geometry<F, S>; readonly targetCount: number },
  { graph, connected }: Reducer<F, S, V>,
): Sightlines<V> {
  const { flow } = graph;
  const sightlines: Sightlines<V> = new Map();
  for (const frame of graph.frames) {
    for (let target = 0; target < targetCount; target++) {
      const back = flow.backFrom(target, frame.heading);
      const source = geometry.cast(back, false)?.span;
      if (!source) continue;
      // Turning a ray round negates its track.
      const track = flow.numbers.negate(flow.trackOf(back, frame.handedness));
      const node = graph.nodeAt(frame, source, track) as number;
      if (!graph.isLit[node]) continue;
      const root = connected.componentOf(node);
      if (!sightlines.has(root)) sightlines.set(root, []);
      sightlines.get(root)?.push({ target, node, track });
    }
  }
  return sightlines;
}
