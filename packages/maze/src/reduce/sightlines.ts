import type { Flight, Geometry, Span } from "../rules/geometry.js";
import type { Reducer } from "./reducer.js";

/** By the leader of their chamber, the rays that leave a mirror and go straight to a target. */
export type Sightlines<V> = Map<number, { target: number; block: number; track: V }[]>;

/** Looks back from each target against each heading. The network is one that targets do not cut. */
export function sightlinesOf<F extends Flight, S extends Span, V>(
  { geometry, targetCount }: { readonly geometry: Geometry<F, S>; readonly targetCount: number },
  { network, partition }: Reducer<F, S, V>,
): Sightlines<V> {
  const { chart } = network;
  const sightlines: Sightlines<V> = new Map();
  for (const frame of network.frames) {
    for (let target = 0; target < targetCount; target++) {
      const back = chart.backFrom(target, frame.heading);
      const source = geometry.cast(back, false)?.span;
      if (!source) continue;
      // Turning a ray round negates its track.
      const track = chart.numbers.negate(chart.trackOf(back, frame.handedness));
      const block = network.blockAt(frame, source, track) as number;
      if (!network.isLit[block]) continue;
      const leader = partition.leaderOf(block);
      if (!sightlines.has(leader)) sightlines.set(leader, []);
      sightlines.get(leader)?.push({ target, block, track });
    }
  }
  return sightlines;
}
