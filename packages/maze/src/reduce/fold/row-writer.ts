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
  /** Both rows. Gaps that touch are joined, so each row has at most one more of them than of links. */
  private readonly written: Int32Array;
  private rowStart = 0;
  private at = 0;

  /** `labels` has the band of each link. */
  constructor(network: Network<F, S, Int>, labels: Int32Array, bandCount: number) {
    this.network = network;
    this.labels = labels;
    this.bandCount = bandCount;
    this.written = pooled(Int32Array, 4 * bandCount + 2);
  }

  /** Each block in turn, by rising tracks or by falling ones. */
  write(blocks: Int32Array, byRisingTracks: boolean): Int32Array {
    const { network, labels, written } = this;
    const { items, starts } = network.departures;
    this.rowStart = this.at;
    for (let slot = 0; slot < blocks.length; slot++) {
      const block = blocks[slot];
      const stride = network.frameOf(block).rising === byRisingTracks ? 1 : -1;
      const first = stride > 0 ? starts[block] : starts[block + 1] - 1;
      const end = stride > 0 ? starts[block + 1] : starts[block] - 1;
      if (network.leaks[block]) this.writeWithGaps(block, first, end, stride);
      else for (let i = first; i !== end; i += stride) written[this.at++] = labels[items[i]];
    }
    return written.subarray(this.rowStart, this.at);
  }

  /** Goes through some departures with the sweep if the stride is 1, and against it if -1. */
  private writeWithGaps(block: number, first: number, end: number, stride: number): void {
    const { network } = this;
    const { ends } = network.arrangement;
    const { offsets, ranks, trapezoids } = network.frameOf(block).sweep;
    const edge = block % network.edgeCount;
    const firstEnd =
      ranks[ends[2 * edge]] < ranks[ends[2 * edge + 1]] === stride > 0 ? 2 * edge : 2 * edge + 1;
    let reached = ends[firstEnd];
    const goTo = (vertex: number): void => {
      if (ranks[vertex] === ranks[reached]) return;
      this.addGap(
        stride > 0
          ? subtract(offsets[vertex], offsets[reached])
          : subtract(offsets[reached], offsets[vertex]),
      );
    };
    for (let i = first; i !== end; i += stride) {
      const link = network.departures.items[i];
      const nearSide = network.trapezoid[link] + (stride > 0 ? 2 : 3);
      goTo(trapezoids[nearSide]);
      this.written[this.at++] = this.labels[link];
      reached = trapezoids[nearSide ^ 1];
    }
    goTo(ends[firstEnd ^ 1]);
  }

  private addGap(length: Int): void {
    const { gaps, written, bandCount } = this;
    if (this.at > this.rowStart && written[this.at - 1] >= bandCount)
      gaps.push(add(gaps.pop() as Int, length));
    else written[this.at++] = bandCount + gaps.push(length) - 1;
  }
}
