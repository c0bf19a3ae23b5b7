import type { Flight, Span } from "../../rules/geometry.js";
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

  /** It is never the block itself, for the two differ in their handedness. */
  ofBlock(block: number): number {
    const { network } = this;
    return this.opposites[network.frameBefore(block).index] * network.edgeCount + (block % network.edgeCount);
  }

  /**
   * Labels some links, which must be listed frame by frame, with their places in the list, and their reverses
   * alike. Opposite frames have the same trapezoids in the same order.
   */
  labelPairs(links: Int32Array, labels: Int32Array): void {
    const { firstLinks } = this.network;
    for (let frame = 0, label = 0; label < links.length; frame++) {
      const toReverse = firstLinks[this.opposites[frame]] - firstLinks[frame];
      for (; label < links.length && links[label] < firstLinks[frame + 1]; label++) {
        labels[links[label]] = label;
        labels[links[label] + toReverse] = label;
      }
    }
  }

  /** Turning a ray round negates its track. */
  ofTrack(block: number, track: V): V {
    return this.network.chart.numbers.subtract(this.network.shiftInto(block), track);
  }
}
