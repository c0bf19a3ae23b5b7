import { combine, type Int, multiply, quotient, widen } from "@mirror-maze/integers";
import { Rational } from "../model/rational.js";
import { type Clock, flownTo, type Reading } from "../rules/clock.js";
import type { LatticeFlight } from "./flight.js";
import { dot } from "./lattice.js";
import type { Layout } from "./layout.js";
import { fractionOf, pointOf } from "./scale.js";

/** Tells the time of one ray's flights from their drops; see `LatticeFlight`. */
export class LatticeClock implements Clock<LatticeFlight, Rational, bigint> {
  readonly squaredNorm: bigint;
  private readonly layout: Layout;
  /** dot(direction, spot) at the start is `origin` / `unit`. */
  private readonly origin: Int;
  private readonly unit: Int;
  /** How much dot(direction, spot) grows in a unit of time, times `unit`. */
  private readonly pace: Int;

  constructor(layout: Layout, { dx, dy, spot }: LatticeFlight) {
    const norm = dot(layout.lattice, dx, dy, dx, dy);
    this.squaredNorm = widen(quotient(norm, 2));
    this.layout = layout;
    this.origin = dot(layout.lattice, dx, dy, spot.x, spot.y);
    this.unit = spot.w;
    this.pace = multiply(spot.w, multiply(norm, layout.scale));
  }

  read(flight: LatticeFlight): Reading<Rational, bigint> {
    const direction = [widen(flight.dx), widen(flight.dy)] as const;
    return { point: pointOf(flight.spot, this.layout), direction, time: this.timeOf(flight) };
  }

  readAt(flight: LatticeFlight, time: Rational): Reading<Rational, bigint> {
    return flownTo(this.read(flight), time, (part) => new Rational(part));
  }

  timeOf(flight: LatticeFlight): Rational {
    return fractionOf(this.timeTop(flight), multiply(flight.spot.w, this.pace));
  }

  /** It leaves the time unreduced, for reducing is the costly part. */
  hasPassed(flight: LatticeFlight, time: Rational): boolean {
    const bottom = BigInt(multiply(flight.spot.w, this.pace));
    return BigInt(this.timeTop(flight)) * time.denominator > time.numerator * bottom;
  }

  /** The time, times the flight's w and the pace. */
  private timeTop({ dx, dy, spot, drops }: LatticeFlight): Int {
    const reach = combine(1, dot(this.layout.lattice, dx, dy, spot.x, spot.y), drops, spot.w);
    return combine(this.unit, reach, -this.origin, spot.w);
  }
}
