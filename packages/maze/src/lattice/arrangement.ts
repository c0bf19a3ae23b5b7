import { column, type Int, pooled, ranks, sortedOrder } from "@mirror-maze/integers";
import type { Arrangement } from "../rules/geometry.js";
import { appendCrossings, type Crossings } from "./crossings.js";
import { levelOf } from "./lattice.js";
import type { Layout } from "./layout.js";
import type { Family, LatticeSpan } from "./lines.js";

/** A lattice maze as a plane graph. Its vertices are numbered by y and then x, which rises along every axis. */
export class LatticeArrangement implements Arrangement<LatticeSpan> {
  readonly xs: Int[] = [];
  readonly ys: Int[] = [];
  readonly spans: LatticeSpan[] = [];
  readonly ends: Int32Array;
  /** For each axis with segments, the rank of each vertex's level. */
  private readonly levels: Int32Array[] = [];
  /** For each of the layout's points, its vertex. */
  private readonly vertexOf: Int32Array;
  /** For each point that is a span's low end, the span's first edge; and for each high end, its last. */
  private readonly firstEdges: Int32Array;
  private readonly lastEdges: Int32Array;

  constructor(layout: Layout, crossings: readonly Crossings[], withTargets: boolean) {
    const pointCount = withTargets ? layout.xs.length : 2 * layout.segmentCount;
    const xs = layout.xs.slice(0, pointCount);
    const ys = layout.ys.slice(0, pointCount);
    for (const found of crossings) appendCrossings(found, xs, ys);
    // A crossing lies among the points, and a level is at most three coordinates.
    const bits = layout.bits + 2;
    this.vertexOf = this.number(xs, ys, bits);
    this.firstEdges = pooled(Int32Array, 2 * layout.segmentCount);
    this.lastEdges = pooled(Int32Array, 2 * layout.segmentCount);
    const ends: number[] = [];
    for (const family of layout.families) this.cut(family, ends, bits);
    this.ends = new Int32Array(ends);
  }

  get vertexCount(): number {
    return this.xs.length;
  }

  edgesOf({ low, high }: LatticeSpan): [number, number] {
    return [this.firstEdges[low], this.lastEdges[high]];
  }

  isLeftOf(vertex: number, edge: number): boolean {
    const levels = this.levels[this.spans[edge].axis.index];
    return levels[vertex] > levels[this.ends[2 * edge]];
  }

  private number(xs: readonly Int[], ys: readonly Int[], bits: number): Int32Array {
    const byX = sortedOrder(xs);
    const heights = column(byX.length, bits);
    for (let k = 0; k < byX.length; k++) heights[k] = ys[byX[k]];
    const byY = sortedOrder(heights);
    const vertexOf = pooled(Int32Array, xs.length);
    for (let k = 0, last = -1; k < byY.length; k++) {
      const point = byX[byY[k]];
      if (last < 0 || xs[point] !== this.xs[last] || ys[point] !== this.ys[last]) {
        this.xs.push(xs[point]);
        this.ys.push(ys[point]);
        last++;
      }
      vertexOf[point] = last;
    }
    return vertexOf;
  }

  /** Sorting the vertices by level lists each line's in order, and the spans lie in that order too. */
  private cut({ axis, spans }: Family, ends: number[], bits: number): void {
    const { xs, ys, vertexOf } = this;
    const levels = column(xs.length, bits);
    for (let vertex = 0; vertex < xs.length; vertex++) levels[vertex] = levelOf(axis, xs[vertex], ys[vertex]);
    const order = sortedOrder(levels);
    this.levels[axis.index] = ranks(levels, order);
    for (let i = 0, k = 0; i < spans.length; i++) {
      const { low, high } = spans[i];
      while (order[k] !== vertexOf[low]) k++;
      this.firstEdges[low] = this.spans.length;
      for (; order[k] !== vertexOf[high]; k++) {
        this.spans.push(spans[i]);
        ends.push(order[k], order[k + 1]);
      }
      this.lastEdges[high] = this.spans.length - 1;
    }
  }
}
