import type { Flight, Span } from "../../rules/geometry.js";
import type { Frame } from "../frames.js";
import type { Network } from "../network.js";

/**
 * Time reversal in a network where every heading has its opposite. A ray that leaves a mirror becomes the one that
 * leaves it the way that the first came, and a link becomes the one that crosses its trapezoid the other way.
 */
export class Reversal<F extends Flight, S extends Span, V> {
  readonly network: Network<F, S, V>;
  /** For each frame, that of the opposite heading and the same handedness. */
  private readonly opposites: readonly number[];

  constructor(network: Network<F, S, V>) {
    const { frames } = network;
    this.network = network;
    this.opposites = frames.map((frame) =>
      frames.findIndex(
        ({ sweep, reversed, handedness }) =>
          sweep === frame.sweep && reversed !== frame.reversed && handedness === frame.handedness,
      ),
    );
  }

  ofBlock(block: number): number {
    const { network } = this;
    return this.opposites[network.frameBefore(block).index] * network.edgeCount + (block % network.edgeCount);
  }

  /** What takes each link of a frame to its reverse. Opposite frames have the same trapezoids in the same order. */
  linkShift(frame: Frame<V>): number {
    const { firstLinks } = this.network;
    return firstLinks[this.opposites[frame.index]] - firstLinks[frame.index];
  }

  /** Turning a ray round negates its track. */
  ofTrack(block: number, track: V): V {
    return this.network.chart.numbers.subtract(this.network.shiftInto(block), track);
  }
}
