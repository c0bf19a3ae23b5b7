import type { Frame } from "../../../core/reduce/frames.js";
import type { TrapezoidGraph } from "../../../core/reduce/trapezoid-graph.js";
import { isOpaque } from "../../../core/rules/sides.js";

/** The frames that the maze's own mirrors make of the first. A lattice's graph has those of all its axes. */
export function ownFrames<V>({ frames, axes, arrangement }: TrapezoidGraph<V>): Frame<V>[] {
  const used = new Set(axes.filter((_, edge) => !isOpaque(arrangement.spans[edge])));
  const own = new Set([frames[0]]);
  for (const { mirrored } of own) for (const axis of used) own.add(frames[mirrored[axis]]);
  return [...own];
}
