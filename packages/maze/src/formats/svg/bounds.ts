import type { Exact } from "../../numbers/exact.js";
import type { Point } from "../../numbers/vector.js";
import { IDENTITY, type Matrix } from "./matrix.js";
import type { Frame } from "./viewport.js";

/** An upright rectangle on the screen, in doubles. It tells what a viewer sees, and is no part of a maze. */
export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

export const NO_BOUNDS: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
/** Programs round a shape and its clip path each on its own, so this part of the size is no overhang. */
const SLACK = 1e-4;

export function boundsAround(points: Iterable<Point<Exact>>): Bounds {
  let bounds = NO_BOUNDS;
  for (const point of points) bounds = withPoint(bounds, point[0].toNumber(), point[1].toNumber());
  return bounds;
}

/** Undefined if the frame's size is not known. */
export function boundsOfFrame({ corner, size: [width, height] }: Frame): Bounds | undefined {
  const [left, top] = corner.map((value) => value.toNumber());
  return width && height && [left, top, left + width.toNumber(), top + height.toNumber()];
}

export function union(a: Bounds, b: Bounds): Bounds {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** The bounds round the image of others. */
export function mapBounds(matrix: Matrix, bounds: Bounds): Bounds {
  if (matrix === IDENTITY || bounds === NO_BOUNDS) return bounds;
  const [a, b, c, d, e, f] = matrix.map((value) => value.toNumber());
  let image = NO_BOUNDS;
  for (const x of [bounds[0], bounds[2]]) {
    for (const y of [bounds[1], bounds[3]]) image = withPoint(image, a * x + c * y + e, b * x + d * y + f);
  }
  return image;
}

export function contains(outer: Bounds, inner: Bounds): boolean {
  const [left, top, right, bottom] = widened(outer);
  return inner[0] >= left && inner[1] >= top && inner[2] <= right && inner[3] <= bottom;
}

export function overlaps(outer: Bounds, inner: Bounds): boolean {
  const [left, top, right, bottom] = widened(outer);
  return inner[2] >= left && inner[3] >= top && inner[0] <= right && inner[1] <= bottom;
}

/** Whether `bounds` is at least as wide and as high as `other`, wherever it lies. */
export function isAsLarge(bounds: Bounds, other: Bounds): boolean {
  const [left, top, right, bottom] = widened(bounds);
  return right - left >= other[2] - other[0] && bottom - top >= other[3] - other[1];
}

function widened([left, top, right, bottom]: Bounds): Bounds {
  const slack = SLACK * Math.max(right - left, bottom - top);
  return [left - slack, top - slack, right + slack, bottom + slack];
}

function withPoint(bounds: Bounds, x: number, y: number): Bounds {
  return union(bounds, [x, y, x, y]);
}
