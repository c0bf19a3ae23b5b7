import { type Column, column, pooled, ranks, sortedOrder, subtract } from "@mirror-maze/integers";
import type { Arrangement } from "../../core/rules/arrangement.js";
import { type Exact, toExactPoint } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import { type Crossings, countCrossings, writeCrossings } from "./crossings.js";
import { cross, levelBits, levelOf } from "./lattice.js";
import type { Layout } from "./layout.js";
import type { Family, LatticeSpan } from "./lines.js";
import { latticePointOf, pointOf, type Scaling } from "./scale.js";

/** A lattice maze as a plane graph. Its vertices are numbered by y and then x, which rises along every axis. */
export class LatticeArrangement implements Arrangement<LatticeSpan> {
  readonly xs: Column;
  readonly ys: Column;
  readonly spans: LatticeSpan[] = [];
  readonly ends: Int32Array;
  private readonly scaling: Scaling;
  /** For each axis with segments, the rank of each vertex's level. */
  private readonly levels: Int32Array[] = [];
  /** For each of the layout's points, its vertex. */
  private readonly vertexOf: Int32Array;
  /** For each point that is a span's low end, the span's first edge; and for each high end, its last. */
  private readonly firstEdges: Int32Array;
  private readonly lastEdges: Int32Array;

  constructor(layout: Layout, crossings: readonly Crossings[], withTargets: boolean) {
    const pointCount = withTargets ? layout.xs.length : 2 * layout.segmentCount;
    // A crossing lies among the points, so it has no more bits than they do.
    const bits = levelBits(layout.bits);
    const xs = column(pointCount + countCrossings(crossings), bits);
    const ys = column(xs.length, bits);
    for (let point = 0; point < pointCount; point++) {
      xs[point] = layout.xs[point];
      ys[point] = layout.ys[point];
    }
    let at = pointCount;
    for (const found of crossings) at = writeCrossings(found, xs, ys, at);
    const { vertexOf, count } = numberPoints(xs, ys, bits);
    this.scaling = layout;
    this.vertexOf = vertexOf;
    this.xs = column(count, bits);
    this.ys = column(count, bits);
    for (let point = 0; point < xs.length; point++) {
      this.xs[vertexOf[point]] = xs[point];
      this.ys[vertexOf[point]] = ys[point];
    }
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

  pointOf(vertex: number): Point {
    return pointOf({ x: this.xs[vertex], y: this.ys[vertex], w: 1 }, this.scaling);
  }

  sidesOf(from: Point<Exact>, to: Point<Exact>): Int8Array {
    const [a, b] = [from, to].map((point) => latticePointOf(toExactPoint(point) as Point, this.scaling));
    const [dx, dy] = [subtract(b.x, a.x), subtract(b.y, a.y)];
    const level = cross(dx, dy, a.x, a.y);
    return Int8Array.from(this.xs, (x, vertex) => {
      const own = cross(dx, dy, x, this.ys[vertex]);
      return own > level ? 1 : own < level ? -1 : 0;
    });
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

/** For each point, its place among the distinct ones by y and then x; and how many those are. */
function numberPoints(xs: Column, ys: Column, bits: number): { vertexOf: Int32Array; count: number } {
  const byX = sortedOrder(xs);
  const heights = column(byX.length, bits);
  for (let k = 0; k < byX.length; k++) heights[k] = ys[byX[k]];
  const byY = sortedOrder(heights);
  const vertexOf = pooled(Int32Array, xs.length);
  let count = 0;
  for (let k = 0, last = -1; k < byY.length; k++) {
    const point = byX[byY[k]];
    if (last < 0 || xs[point] !== xs[last] || ys[point] !== ys[last]) count++;
    vertexOf[point] = count - 1;
    last = point;
  }
  return { vertexOf, count };
}
