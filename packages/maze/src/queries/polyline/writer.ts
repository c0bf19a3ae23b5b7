import type { Span } from "../../core/rules/sides.js";
import type { Limits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import type { Subdivision } from "../../model/subdivision.js";
import { skewOf } from "../../numbers/real-vector.js";
import type { Point } from "../../numbers/vector.js";
import { requireMemory } from "../../work/memory.js";
import type { Polyline } from "../trace/results.js";
import { Passages } from "./passages.js";

const FIRST_ROOM = 64;
/** Room for more points than this is given back after each polyline. */
const MOST_ROOM_KEPT = 4096;
/** A point, its arrival and its span, here and in the result, and the certified ray's record of the span. */
const BYTES_A_POINT = 80;

/** Collects one polyline after another, in arrays that are used again. It takes points in the subdivision's cell. */
export class PolylineWriter {
  bounces = 0;
  /** The span of each bounce. */
  readonly spans: Span[] = [];
  private pointCount = 0;
  private points = new Float64Array(2 * FIRST_ROOM);
  /** Undefined unless segments are glued. */
  private arrivals: Float64Array | undefined;
  /** The vector from the cell to the ray's true place is the sum of these two. Apart, no jump is lost in rounding. */
  private shift: Point<number> = [0, 0];
  private jumpX = 0;
  private jumpY = 0;
  private readonly subdivision: Subdivision;
  private readonly passages: Passages | undefined;
  private readonly limits: Limits;
  private readonly skew: number;

  constructor(subdivision: Subdivision, limits: Limits) {
    const { cuts, whole } = subdivision;
    this.subdivision = subdivision;
    this.passages = cuts && new Passages(cuts.subsegments);
    this.arrivals = whole.glue?.length ? new Float64Array(2 * FIRST_ROOM) : undefined;
    this.limits = limits;
    this.skew = skewOf(whole.lattice).toNumber();
  }

  /** It takes the start at its true place. */
  begin(x: number, y: number): void {
    this.bounces = 0;
    this.pointCount = 0;
    if (this.passages) this.setShift([0, 0]);
    this.addPoint(x, y);
  }

  setShift(shift: Point<number>): void {
    this.shift = shift;
    this.jumpX = 0;
    this.jumpY = 0;
  }

  /** Moves the cell as a ray that meets a span does. */
  follow({ owner }: Span): void {
    const passage = this.passages?.of(owner);
    if (!passage) return;
    this.jumpX += passage.jump[0];
    this.jumpY += passage.jump[1];
  }

  addPoint(x: number, y: number): void {
    if (2 * this.pointCount === this.points.length) this.grow();
    this.write(this.points, this.pointCount, x, y);
    if (this.arrivals) this.write(this.arrivals, this.pointCount, x, y);
    this.pointCount++;
  }

  /** It takes the point where the ray comes out, and the shift must be that after the bounce. */
  addBounce(x: number, y: number, span: Span): void {
    this.addPoint(x, y);
    this.spans[this.bounces++] = span;
    const passage = this.arrivals && this.passages?.of(span.owner);
    if (this.arrivals && passage) this.write(this.arrivals, this.bounces, ...passage.entryFor(x, y));
  }

  /** The vector is the ray's last direction, of any moderate length. */
  finish(fate: Polyline["fate"], dx: number, dy: number): Polyline {
    const { subdivision, spans } = this;
    const points = this.points.slice(0, 2 * this.pointCount);
    const arrivals = this.arrivals?.slice(0, 2 * this.pointCount);
    const segments = new Int32Array(this.bounces);
    for (let i = 0; i < segments.length; i++) segments[i] = subdivision.segmentOf(spans[i].owner) as number;
    if (this.points.length > 2 * MOST_ROOM_KEPT) {
      this.resize(FIRST_ROOM);
      spans.length = 0;
    }
    const speed = Math.sqrt(dx * dx + dy * dy + 2 * this.skew * dx * dy);
    const direction = [dx / speed, dy / speed] as const;
    return arrivals ? { fate, points, arrivals, segments, direction } : { fate, points, segments, direction };
  }

  private write(array: Float64Array, index: number, x: number, y: number): void {
    if (this.passages) {
      x = x + this.jumpX + this.shift[0];
      y = y + this.jumpY + this.shift[1];
    }
    if (!Number.isFinite(x) || !Number.isFinite(y)) throw tooLarge();
    array[2 * index] = x;
    array[2 * index + 1] = y;
  }

  private grow(): void {
    const job = `a polyline of more than ${this.pointCount.toLocaleString("en")} points`;
    requireMemory(2 * this.pointCount * BYTES_A_POINT, this.limits, job);
    this.resize(2 * this.pointCount);
  }

  private resize(points: number): void {
    const resized = (old: Float64Array): Float64Array<ArrayBuffer> => {
      const array = new Float64Array(2 * points);
      array.set(old.subarray(0, array.length));
      return array;
    };
    this.points = resized(this.points);
    this.arrivals &&= resized(this.arrivals);
  }
}

function tooLarge(): MazeError {
  const cure = "use tracePath, whose points are exact";
  return new MazeError("limit", "the path has a coordinate that no double can hold", { path: "ray" }, cure);
}
