import { difference, type LazyVector, sideOf } from "../filter/lazy-vector.js";
import { compareLengths, type Length } from "../filter/length.js";
import type { Metric } from "../filter/metric.js";
import type { Tile } from "../tile.js";
import { type Bound, RangeEdge } from "./range.js";

/** An edge that a cone passes or meets, in the unfolded plane. Right and left are as the start sees them. */
export interface Window {
  readonly right: LazyVector;
  readonly left: LazyVector;
}

/**
 * The directions between two bounds, under a half turn apart, which have all met the same mirrors.
 *
 *                    leftEnd o
 *                left ....---|-->
 *     start o:::''''         | edge
 *               right ''''---|-->
 *                   rightEnd o
 */
export interface Cone {
  readonly kind: "cone";
  right: Bound;
  left: Bound;
  tile: Tile;
  /** The half-edge by which it leaves its triangle; `NONE` if it is stopped at the start. */
  edge: number;
  rightEnd: LazyVector;
  leftEnd: LazyVector;
  /** Where it last bounced, unless that was at the start. */
  lastBounce: Window | undefined;
  /** Where it came into its tile: its last bounce, or a seam since then. */
  entrance: Window | undefined;
}

/** Where a cone meets a window soonest: along one of its bounds, or square on. */
export interface Approach {
  readonly direction: LazyVector;
  readonly length: Length;
  readonly isInside: boolean;
}

/** The lengths at which the directions between two exact bounds meet a window. */
export class WindowLengths {
  /** Points at the window's line, square on. */
  readonly normal: LazyVector;
  private readonly right: LazyVector;
  private readonly left: LazyVector;
  private readonly point: LazyVector;
  private readonly line: LazyVector;
  private readonly metric: Metric;

  constructor(right: LazyVector, left: LazyVector, window: Window, metric: Metric) {
    this.right = right;
    this.left = left;
    this.point = window.right;
    this.line = difference(window.left, window.right);
    this.normal = metric.rightNormal(this.line);
    this.metric = metric;
  }

  /** For a cone. An edge of the lamp's range has no exact vector, so one just outside it stands in. */
  static of({ right, left }: Cone, window: Window, metric: Metric): WindowLengths {
    return new WindowLengths(widened(right, window.right), widened(left, window.left), window, metric);
  }

  nearest(): Approach {
    const { right, left, normal } = this;
    const direction = sideOf(right, normal) <= 0 ? right : sideOf(left, normal) >= 0 ? left : normal;
    return { direction, length: this.along(direction), isInside: direction === normal };
  }

  isWithin(limit: Length): boolean {
    return [this.right, this.left].every((bound) => compareLengths(this.along(bound), limit) <= 0);
  }

  along(direction: LazyVector): Length {
    return this.metric.lengthTo(direction, this.point, this.line);
  }
}

function widened(bound: Bound, end: LazyVector): LazyVector {
  if (!(bound instanceof RangeEdge)) return bound;
  const outside = bound.beside(bound.hand);
  return sideOf(outside, end) === bound.hand ? outside : end;
}
