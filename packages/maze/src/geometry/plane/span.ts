import type { Real } from "@mirror-maze/reals";
import type { Glue, Span } from "../../core/rules/sides.js";
import type { Side } from "../../model/maze.js";
import { normalized } from "../../numbers/magnitude.js";
import type { Sign } from "../../numbers/scalar.js";
import { cross, minus, type Point, samePoint } from "../../numbers/vector.js";
import { type PlaneVertex, ROUNDING } from "./unit-square.js";

/** A span with exact ends. It runs towards greater x, or straight up. */
export class PlaneSpan implements Span {
  /** Its place among the plane's spans. */
  readonly index: number;
  readonly owner: number;
  readonly left: Side;
  readonly right: Side;
  readonly low: PlaneVertex;
  readonly high: PlaneVertex;
  glue: Glue<this> | undefined = undefined;
  private along: Point<Real> | undefined;

  constructor(index: number, { owner, left, right }: Span, low: PlaneVertex, high: PlaneVertex) {
    this.index = index;
    this.owner = owner;
    this.left = left;
    this.right = right;
    this.low = low;
    this.high = high;
    this.along = undefined;
  }

  get from(): Point<Real> {
    return this.low.point;
  }

  get to(): Point<Real> {
    return this.high.point;
  }

  /** The way that it runs, as a vector of about unit size however short the span is. */
  get tangent(): Point<Real> {
    this.along ??= normalized(minus(this.to, this.from));
    return this.along;
  }

  /** 1 for a vertex to the left of its line, -1 to the right, 0 on it. */
  sideOf(vertex: PlaneVertex): Sign {
    const { low, high } = this;
    const area = (high.x - low.x) * (vertex.y - low.y) - (high.y - low.y) * (vertex.x - low.x);
    if (Math.abs(area) > ROUNDING && vertex.isNear) return area > 0 ? 1 : -1;
    if (samePoint(vertex.point, low.point) || samePoint(vertex.point, high.point)) return 0;
    return cross(this.tangent, minus(vertex.point, low.point)).sign();
  }

  /** The side that another span runs towards. */
  turnTo(other: PlaneSpan): Sign {
    const { low, high } = this;
    const area =
      (high.x - low.x) * (other.high.y - other.low.y) - (high.y - low.y) * (other.high.x - other.low.x);
    if (Math.abs(area) > ROUNDING) return area > 0 ? 1 : -1;
    return other === this || samePoint(this.tangent, other.tangent)
      ? 0
      : cross(this.tangent, other.tangent).sign();
  }
}
