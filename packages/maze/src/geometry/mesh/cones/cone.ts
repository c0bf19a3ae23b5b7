import { compareLengths, type Length, type Metric } from "../numbers/metric.js";
import type { Tile } from "../numbers/tile.js";
import { minus, sideOf, type Vector } from "../numbers/vector.js";
import { type Bound, RangeEdge } from "./range.js";

/** An edge in the unfolded plane, by its ends as the start sees them. */
export interface Gate {
  readonly right: Vector;
  readonly left: Vector;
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
  rightEnd: Vector;
  leftEnd: Vector;
  /** The last mirror that it met beyond the start. */
  mirror: Gate | undefined;
}

/** Where a cone meets a gate soonest: along one of its bounds, or square on. */
export interface Approach {
  readonly direction: Vector;
  readonly length: Length;
  readonly isInside: boolean;
}

/** The lengths at which the directions between two exact bounds meet a gate. */
export class GateLengths {
  /** Points at the gate's line, square on. */
  readonly normal: Vector;
  private readonly right: Vector;
  private readonly left: Vector;
  private readonly point: Vector;
  private readonly line: Vector;
  private readonly metric: Metric;

  constructor(right: Vector, left: Vector, gate: Gate, metric: Metric) {
    this.right = right;
    this.left = left;
    this.point = gate.right;
    this.line = minus(gate.left, gate.right);
    this.normal = metric.normal(this.line);
    this.metric = metric;
  }

  /** For a cone, with an edge of the range moved a hair outwards. */
  static of({ right, left }: Cone, gate: Gate, metric: Metric): GateLengths {
    return new GateLengths(widened(right, gate.right), widened(left, gate.left), gate, metric);
  }

  nearest(): Approach {
    const { right, left, normal } = this;
    const direction = sideOf(right, normal) <= 0 ? right : sideOf(left, normal) >= 0 ? left : normal;
    return { direction, length: this.along(direction), isInside: direction === normal };
  }

  isWithin(limit: Length): boolean {
    return [this.right, this.left].every((bound) => compareLengths(this.along(bound), limit) <= 0);
  }

  along(direction: Vector): Length {
    return this.metric.lengthTo(direction, this.point, this.line);
  }
}

function widened(bound: Bound, end: Vector): Vector {
  if (!(bound instanceof RangeEdge)) return bound;
  const outside = bound.beside(bound.hand);
  return sideOf(outside, end) === bound.hand ? outside : end;
}
