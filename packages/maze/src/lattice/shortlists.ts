import { pooled } from "@mirror-maze/integers";
import type { Axis } from "./lattice.js";
import type { Layout } from "./layout.js";
import type { LatticeSpan } from "./lines.js";
import type { Lookout, Stride } from "./stride.js";

/** For each candidate: its two ends, its axis, its level, and its index among the spans. */
const FIELDS = 8;

/**
 * For a small maze: the few spans that a ray could meet, for each span that it leaves and each sector of
 * directions. They are listed as rays need them, and serve every later ray.
 */
export class Shortlists implements Lookout {
  readonly axes: readonly Axis[];
  private readonly layout: Layout;
  private readonly spans: readonly LatticeSpan[];
  /** By the span's low end and the sector. */
  private readonly lists: (Float64Array | undefined)[];

  constructor(layout: Layout, spans: readonly LatticeSpan[]) {
    this.axes = layout.lattice.axes;
    this.layout = layout;
    this.spans = spans;
    this.lists = new Array(2 * layout.segmentCount * 2 * this.axes.length).fill(undefined);
  }

  mirrorAhead(stride: Stride): LatticeSpan | undefined {
    const { dx, dy, offset, span: source } = stride;
    const slot = 2 * this.axes.length * source.low + stride.sector;
    const list = this.lists[slot] ?? this.list(slot, source, stride.sector);
    // The ray is at (x / w, y / w).
    const x = (source.level as number) * dx - offset * source.axis.x;
    const y = (source.level as number) * dy - offset * source.axis.y;
    const w = source.axis.x * dy - source.axis.y * dx;
    const way = w > 0 ? 1 : -1;
    let nearest = Number.POSITIVE_INFINITY;
    let found = -1;
    let foundRate = 0;
    for (let i = 0; i < list.length; i += FIELDS) {
      // Rounding keeps the sign of a product.
      const sides =
        (dx * list[i + 1] - dy * list[i] - offset) * (dx * list[i + 3] - dy * list[i + 2] - offset);
      if (sides > 0) continue;
      // The time to the span, times |w|. Two that differ do so by over 1 / (64 D X) of their size, and so still do
      // after one division each.
      const rate = list[i + 4] * dy - list[i + 5] * dx;
      const time =
        rate === 0
          ? timeAlong(list, i, stride, x, y, w)
          : (way * (list[i + 6] * w - (list[i + 4] * y - list[i + 5] * x))) / rate;
      if (time <= 0 || time > nearest) continue;
      found = time === nearest || sides === 0 ? -1 : list[i + 7] | 0;
      nearest = time;
      foundRate = rate;
    }
    stride.looks += list.length / FIELDS;
    if (found < 0) return undefined;
    const span = this.spans[found];
    return (foundRate < 0 ? span.mirrorLeft : span.mirrorRight) ? span : undefined;
  }

  /** The rays from a span sweep out a convex region. A span is left out if it lies beyond one of its three sides. */
  private list(slot: number, source: LatticeSpan, sector: number): Float64Array {
    const { axes } = this;
    const [xs, ys] = [this.layout.xs as number[], this.layout.ys as number[]];
    const [rightX, rightY] = directionOf(axes, sector);
    const [leftX, leftY] = directionOf(axes, sector + 1);
    const { axis } = source;
    const way = Math.sign(axis.x * (rightY + leftY) - axis.y * (rightX + leftX));
    // Each side is a vector that has the region on its left.
    const reachesInside = (x: number, y: number, { low, high }: LatticeSpan): boolean =>
      Math.max(x * ys[low] - y * xs[low], x * ys[high] - y * xs[high]) >
      Math.min(x * ys[source.low] - y * xs[source.low], x * ys[source.high] - y * xs[source.high]);
    const candidates = this.spans.filter(
      (span) =>
        reachesInside(rightX, rightY, span) &&
        reachesInside(-leftX, -leftY, span) &&
        reachesInside(way * axis.x, way * axis.y, span),
    );
    const list = pooled(Float64Array, FIELDS * candidates.length);
    for (const [i, span] of candidates.entries()) {
      const { low, high, axis, level } = span;
      list.set(
        [xs[low], ys[low], xs[high], ys[high], axis.x, axis.y, level as number, this.spans.indexOf(span)],
        FIELDS * i,
      );
    }
    this.lists[slot] = list;
    return list;
  }
}

/** The time, times |w|, to the nearer end of a candidate on the ray's own line. Both ends lie on one side of the ray. */
function timeAlong(
  list: Float64Array,
  at: number,
  { dx, dy }: Stride,
  x: number,
  y: number,
  w: number,
): number {
  const [first, here, speed] = dx === 0 ? [at + 1, y, dy] : [at, x, dx];
  const timeTo = (coordinate: number): number => (Math.sign(w) * (coordinate * w - here)) / speed;
  return Math.min(timeTo(list[first]), timeTo(list[first + 2]));
}

/** The lattice's directions are its axes in order, then their opposites, and then the first again. */
function directionOf(axes: readonly Axis[], direction: number): [x: number, y: number] {
  const { x, y } = axes[direction % axes.length];
  return Math.floor(direction / axes.length) === 1 ? [-x, -y] : [x, y];
}
