import { type LazyVector, orientation } from "./filter/lazy-vector.js";
import type { Metric } from "./filter/metric.js";

/** Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, which go round it anticlockwise. */
export const next = (half: number): number => (half % 3 === 2 ? half - 2 : half + 1);
export const previous = (half: number): number => (half % 3 === 0 ? half + 2 : half - 1);
export const triangleOf = (half: number): number => Math.floor(half / 3);

/** Stands for no half-edge, end or vertex. */
export const NONE = -1;

/** Flips only make the search quicker, so they may stop short of the quadratic worst case. */
const MOST_FLIPS_A_HALF_EDGE = 16;
/** Far above the relative error of the circle test, so that no flip is made on a rounding error and then undone. */
const CLEARLY = 2 ** -30;

/** A triangulation with some fixed edges. Each array has an entry for each half-edge. */
export class Triangles {
  readonly origins: Int32Array;
  /** The same edge, run the other way in the next triangle. */
  readonly twins: Int32Array;
  /** On a fixed edge, the index in `ends` of the half-edge's origin. */
  readonly fixedEnds: Int32Array;

  constructor(origins: Int32Array, vertexCount: number, ends: Int32Array) {
    this.origins = origins;
    const leaving = Array.from({ length: vertexCount }, () => new Map<number, number>());
    for (const [half, origin] of origins.entries()) leaving[origin].set(origins[next(half)], half);
    this.twins = origins.map((origin, half) => leaving[origins[next(half)]].get(origin) ?? NONE);
    this.fixedEnds = origins.map(() => NONE);
    for (const [end, vertex] of ends.entries())
      this.fixedEnds[leaving[vertex].get(ends[end ^ 1]) as number] = end;
  }

  /** Lawson's flips. The constrained Delaunay triangulation avoids thin triangles, so a ray crosses few of them. */
  flipTowardsDelaunay(points: readonly LazyVector[], metric: Metric): void {
    const { origins, twins, fixedEnds } = this;
    const doubtful = [...origins.keys()].filter((half) => twins[half] > half);
    for (let flips = MOST_FLIPS_A_HALF_EDGE * origins.length; flips > 0 && doubtful.length > 0; ) {
      const half = doubtful.pop() as number;
      const twin = twins[half];
      if (twin === NONE || fixedEnds[half] !== NONE) continue;
      const a = points[origins[half]];
      const b = points[origins[twin]];
      const c = points[origins[previous(half)]];
      const d = points[origins[previous(twin)]];
      if (!isInCircle(metric, a, b, c, d) || orientation(d, b, c) <= 0 || orientation(c, a, d) <= 0) continue;
      this.flip(half, twin);
      doubtful.push(half, twin, next(half), next(twin));
      flips--;
    }
  }

  /** The triangles abc and bad, whose half-edges ab and ba these are, become dbc and cad. */
  private flip(ab: number, ba: number): void {
    const ca = previous(ab);
    const db = previous(ba);
    this.move(db, ab);
    this.move(ca, ba);
    this.twins[ca] = db;
    this.twins[db] = ca;
    this.fixedEnds[ca] = this.fixedEnds[db] = NONE;
  }

  private move(from: number, to: number): void {
    const { origins, twins, fixedEnds } = this;
    origins[to] = origins[from];
    fixedEnds[to] = fixedEnds[from];
    twins[to] = twins[from];
    if (twins[to] !== NONE) twins[twins[to]] = to;
  }
}

/**
 * Whether `d` is clearly inside the circle through the anticlockwise triangle abc. The determinant is written out,
 * since a grid needs dozens of these tests for each vertex.
 */
function isInCircle(metric: Metric, a: LazyVector, b: LazyVector, c: LazyVector, d: LazyVector): boolean {
  const ax = a.x - d.x;
  const ay = a.y - d.y;
  const bx = b.x - d.x;
  const by = b.y - d.y;
  const cx = c.x - d.x;
  const cy = c.y - d.y;
  const liftA = metric.roughNorm(ax, ay);
  const liftB = metric.roughNorm(bx, by);
  const liftC = metric.roughNorm(cx, cy);
  const sum = liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx);
  const size =
    liftA * (Math.abs(bx * cy) + Math.abs(by * cx)) +
    liftB * (Math.abs(cx * ay) + Math.abs(cy * ax)) +
    liftC * (Math.abs(ax * by) + Math.abs(ay * bx));
  return sum > CLEARLY * size;
}
