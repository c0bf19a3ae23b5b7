import { combine, type Int, multiply, quotient, widen } from "@mirror-maze/integers";
import { type Clock, flownTo, type Reading } from "../../core/trace/clock.js";
import { Rational } from "../../numbers/rational.js";
import { dot } from "./lattice.js";
import type { Layout } from "./layout.js";
import { fractionOf, pointOf } from "./scale.js";
import type { LatticeState } from "./state.js";

/** Tells the time of one ray's states from their drops; see `LatticeState`. */
export class LatticeClock implements Clock<LatticeState, Rational, bigint> {
  readonly squaredNorm: bigint;
  private readonly layout: Layout;
  /** dot(direction, point) at the start is `origin` / `unit`. */
  private readonly origin: Int;
  private readonly unit: Int;
  /** How much dot(direction, point) grows in a unit of time, times `unit`. */
  private readonly pace: Int;

  constructor(layout: Layout, { dx, dy, point }: LatticeState) {
    const norm = dot(layout.lattice, dx, dy, dx, dy);
    this.squaredNorm = widen(quotient(norm, 2));
    this.layout = layout;
    this.origin = dot(layout.lattice, dx, dy, point.x, point.y);
    this.unit = point.w;
    this.pace = multiply(point.w, multiply(norm, layout.scale));
  }

  read(state: LatticeState): Reading<Rational, bigint> {
    const direction = [widen(state.dx), widen(state.dy)] as const;
    return { point: pointOf(state.point, this.layout), direction, time: this.timeOf(state) };
  }

  readAt(state: LatticeState, time: Rational): Reading<Rational, bigint> {
    return flownTo(this.read(state), time, (part) => new Rational(part));
  }

  timeOf(state: LatticeState): Rational {
    return fractionOf(this.timeTop(state), multiply(state.point.w, this.pace));
  }

  /** It leaves the time unreduced, for reducing is the costly part. */
  hasPassed(state: LatticeState, time: Rational): boolean {
    const bottom = BigInt(multiply(state.point.w, this.pace));
    return BigInt(this.timeTop(state)) * time.denominator > time.numerator * bottom;
  }

  /** The time, times the state's w and the pace. */
  private timeTop({ dx, dy, point, drops }: LatticeState): Int {
    const reach = combine(1, dot(this.layout.lattice, dx, dy, point.x, point.y), drops, point.w);
    return combine(this.unit, reach, -this.origin, point.w);
  }
}
