import type { Frame } from "../../reduce/frames.js";
import type { Network } from "../../reduce/network.js";
import type { Flight, Span } from "../../rules/geometry.js";

/** The frames that the maze's own mirrors make of the first. A lattice's network has those of all its axes. */
export function ownFrames<F extends Flight, S extends Span, V>({
  frames,
  axes,
  arrangement,
}: Network<F, S, V>): Frame<V>[] {
  const used = new Set(
    axes.filter((_, edge) => arrangement.spans[edge].mirrorLeft || arrangement.spans[edge].mirrorRight),
  );
  const own = new Set([frames[0]]);
  for (const { mirrored } of own) for (const axis of used) own.add(frames[mirrored[axis]]);
  return [...own];
}
