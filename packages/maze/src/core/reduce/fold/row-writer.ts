import { add, type Int, pooled, subtract } from "@mirror-maze/integers";
import type { TrapezoidGraph } from "../trapezoid-graph.js";

/** Writes rows of nodes as the labels of their links, and of the gaps where rays make no plain bounce next. */
export class RowWriter {
  /** Their lengths. They are labelled after the link pairs. */
  readonly gaps: Int[] = [];
  private readonly graph: TrapezoidGraph<Int>;
  private readonly labels: Int32Array;
  private readonly pairCount: number;
  /** Both rows. Gaps that touch are joined, so each row has at most one more of them than of links. */
  private readonly written: Int32Array;
  private rowStart = 0;
  private at = 0;

  /** `labels` has the link pair of each link. */
  constructor(graph: TrapezoidGraph<Int>, labels: Int32Array, pairCount: number) {
    this.graph = graph;
    this.labels = labels;
    this.pairCount = pairCount;
    this.written = pooled(Int32Array, 4 * pairCount + 2);
  }

  /** Each node in turn, by rising tracks or by falling ones. */
  write(nodes: Int32Array, byRisingTracks: boolean): Int32Array {
    const { graph, labels, written } = this;
    const { items, starts } = graph.departures;
    this.rowStart = this.at;
    for (let slot = 0; slot < nodes.length; slot++) {
      const node = nodes[slot];
      const stride = graph.frameOf(node).rising === byRisingTracks ? 1 : -1;
      const first = stride > 0 ? starts[node] : starts[node + 1] - 1;
      const end = stride > 0 ? starts[node + 1] : starts[node] - 1;
      if (graph.leaks[node]) this.writeWithGaps(node, first, end, stride);
      else for (let i = first; i !== end; i += stride) written[this.at++] = labels[items[i]];
    }
    return written.subarray(this.rowStart, this.at);
  }

  /** Goes through some departures with the sweep if the stride is 1, and against it if -1. */
  private writeWithGaps(node: number, first: number, end: number, stride: number): void {
    const { graph } = this;
    const { ends } = graph.arrangement;
    const { offsets, ranks, trapezoids } = graph.frameOf(node).sweep;
    const edge = node % graph.edgeCount;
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
      const link = graph.departures.items[i];
      const nearSide = graph.trapezoid[link] + (stride > 0 ? 2 : 3);
      goTo(trapezoids[nearSide]);
      this.written[this.at++] = this.labels[link];
      reached = trapezoids[nearSide ^ 1];
    }
    goTo(ends[firstEnd ^ 1]);
  }

  private addGap(length: Int): void {
    const { gaps, written, pairCount } = this;
    if (this.at > this.rowStart && written[this.at - 1] >= pairCount)
      gaps.push(add(gaps.pop() as Int, length));
    else written[this.at++] = pairCount + gaps.push(length) - 1;
  }
}
