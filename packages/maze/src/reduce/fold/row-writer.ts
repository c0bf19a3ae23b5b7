import { add, type Int, pooled, subtract } from "@mirror-maze/integers";
import type { Flight, Span } from "../../rules/geometry.js";
import type { Network } from "../network.js";

/** Spells rows of blocks as the labels of their links, and of the gaps where rays make no plain bounce next. */
export class RowWriter<F extends Flight, S extends Span> {
  /** Their lengths. They are labelled after the bands. */
  readonly gaps: Int[] = [];
  private readonly network: Network<F, S, Int>;
  private readonly labels: Int32Array;
  private readonly bandCount: number;

  /** `labels` has the band of each link. */
  constructor(network: Network<F, S, Int>, labels: Int32Array, bandCount: number) {
    this.network = network;
    this.labels = labels;
    this.bandCount = bandCount;
  }

  /** Each block in turn, by rising tracks or by falling ones. */
  write(blocks: Int32Array, byRisingTracks: boolean): Int32Array {
    const { network, labels, gaps, bandCount } = this;
    const { items, starts } = network.departures;
    const { ends } = network.arrangement;
    let linkCount = 0;
    for (let slot = 0; slot < blocks.length; slot++)
      linkCount += starts[blocks[slot] + 1] - starts[blocks[slot]];
    // Gaps that touch are joined, so there is at most one more of them than of links.
    const row = pooled(Int32Array, 2 * linkCount + 1);
    let at = 0;
    const addGap = (offsets: ArrayLike<Int>, one: number, other: number): void => {
      const length =
        offsets[one] < offsets[other]
          ? subtract(offsets[other], offsets[one])
          : subtract(offsets[one], offsets[other]);
      if (at > 0 && row[at - 1] >= bandCount) gaps[gaps.length - 1] = add(gaps[gaps.length - 1], length);
      else row[at++] = bandCount + gaps.push(length) - 1;
    };
    for (let slot = 0; slot < blocks.length; slot++) {
      const block = blocks[slot];
      const edge = block % network.edgeCount;
      const frame = network.frameOf(block);
      const { offsets, ranks, trapezoids } = frame.sweep;
      const isWithSweep = frame.rising === byRisingTracks;
      const firstEnd = network.rises(frame, edge) === byRisingTracks ? 2 * edge : 2 * edge + 1;
      let reached = ends[firstEnd];
      for (let i = starts[block]; i < starts[block + 1]; i++) {
        const link = items[isWithSweep ? i : starts[block] + starts[block + 1] - 1 - i];
        const nearSide = network.trapezoid[link] + (isWithSweep ? 2 : 3);
        if (ranks[trapezoids[nearSide]] !== ranks[reached]) addGap(offsets, reached, trapezoids[nearSide]);
        row[at++] = labels[link];
        reached = trapezoids[nearSide ^ 1];
      }
      if (ranks[ends[firstEnd ^ 1]] !== ranks[reached]) addGap(offsets, reached, ends[firstEnd ^ 1]);
    }
    return row.subarray(0, at);
  }
}
