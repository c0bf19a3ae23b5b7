import { MazeError } from "../../errors/maze-error.js";
import type { PlaneGeometry } from "../../geometry/plane/geometry.js";
import { requireMemory } from "../../work/memory.js";
import type { Polyline } from "./results.js";

const FIRST_ROOM = 64;
/** Room for more points than this is given back after each polyline. */
const MOST_ROOM_KEPT = 4096;
/** Two doubles and an integer, here and in the result, and the certified ray's record of the span. */
const BYTES_A_POINT = 48;

/** Collects one polyline after another, in arrays that are used again. */
export class PolylineWriter {
  bounces = 0;
  private pointCount = 0;
  private points = new Float64Array(2 * FIRST_ROOM);
  /** For each bounce, the index of its span. */
  private spans = new Int32Array(FIRST_ROOM);
  private readonly plane: PlaneGeometry;
  private readonly skew: number;

  constructor(plane: PlaneGeometry) {
    this.plane = plane;
    this.skew = plane.skew.toNumber();
  }

  begin(x: number, y: number): void {
    this.bounces = 0;
    this.pointCount = 0;
    this.addPoint(x, y);
  }

  addPoint(x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) throw tooLarge();
    if (this.pointCount === this.spans.length) this.grow();
    this.points[2 * this.pointCount] = x;
    this.points[2 * this.pointCount + 1] = y;
    this.pointCount++;
  }

  addBounce(x: number, y: number, span: number): void {
    this.addPoint(x, y);
    this.spans[this.bounces++] = span;
  }

  /** Bounces are counted from 0 here. */
  spanOf(bounce: number): number {
    return this.spans[bounce];
  }

  /** The vector is the ray's last direction, of any length. */
  finish(fate: Polyline["fate"], dx: number, dy: number): Polyline {
    const points = this.points.slice(0, 2 * this.pointCount);
    const segments = new Int32Array(this.bounces);
    for (let i = 0; i < segments.length; i++) segments[i] = this.plane.spans[this.spans[i]].owner;
    if (this.spans.length > MOST_ROOM_KEPT) this.makeRoom(FIRST_ROOM);
    const speed = Math.sqrt(dx * dx + dy * dy + 2 * this.skew * dx * dy);
    return { fate, points, segments, direction: [dx / speed, dy / speed] };
  }

  private grow(): void {
    const { points, spans } = this;
    const job = `a polyline of more than ${this.pointCount.toLocaleString("en")} points`;
    requireMemory(2 * spans.length * BYTES_A_POINT, this.plane.limits, job);
    this.makeRoom(2 * spans.length);
    this.points.set(points);
    this.spans.set(spans);
  }

  private makeRoom(points: number): void {
    this.points = new Float64Array(2 * points);
    this.spans = new Int32Array(points);
  }
}

function tooLarge(): MazeError {
  const cure = "use tracePath, whose points are exact";
  return new MazeError("limit", "the path has a coordinate that no double can hold", { path: "ray" }, cure);
}
