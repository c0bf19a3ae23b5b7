import type { Frame } from "../frames.js";
import type { TrapezoidGraph } from "../trapezoid-graph.js";

/**
 * Time reversal in a graph where every heading has its opposite. A ray that leaves a mirror becomes the one that
 * leaves it, or its partner, the way that the first came, and a link becomes the one that crosses its trapezoid the other way.
 */
export class Reversal<V> {
  readonly graph: TrapezoidGraph<V>;
  /** For each frame, that of the opposite heading and the same handedness. */
  private readonly opposites: readonly number[];

  constructor(graph: TrapezoidGraph<V>) {
    const { frames } = graph;
    this.graph = graph;
    this.opposites = frames.map((frame) =>
      frames.findIndex(
        ({ sweep, reversed, handedness }) =>
          sweep === frame.sweep && reversed !== frame.reversed && handedness === frame.handedness,
      ),
    );
  }

  ofNode(node: number): number {
    const { graph } = this;
    return (
      this.opposites[graph.frameBefore(node).index] * graph.edgeCount +
      graph.partnerOf(node % graph.edgeCount)
    );
  }

  /** What takes each link of a frame to its reverse. Opposite frames have the same trapezoids in the same order. */
  linkShift(frame: Frame<V>): number {
    const { firstLinks } = this.graph;
    return firstLinks[this.opposites[frame.index]] - firstLinks[frame.index];
  }

  /** Turning a ray round negates its track. */
  ofTrack(node: number, track: V): V {
    return this.graph.flow.numbers.subtract(this.graph.shiftInto(node), track);
  }
}
