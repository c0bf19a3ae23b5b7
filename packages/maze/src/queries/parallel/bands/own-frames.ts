import type { Frame } from "../../../core/reduce/frames.js";
import type { TrapezoidGraph } from "../../../core/reduce/trapezoid-graph.js";
import { isOpaque } from "../../../core/rules/sides.js";

/** The frames that the maze's own mirrors make of the first. A lattice's graph has those of all its axes. */
export function ownFrames<V>({ frames, symmetries, arrangement }: TrapezoidGraph<V>): Frame<V>[] {
  const used = new Set(symmetries.filter((_, edge) => !isOpaque(arrangement.spans[edge])));
  const own = new Set([frames[0]]);
  for (const { images } of own) for (const symmetry of used) own.add(frames[images[symmetry]]);
  return [...own];
}
