import { firstWhere } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { firstTrapezoidsOf } from "../../../core/reduce/opening.js";
import { partnerEdge } from "../../../core/rules/glue.js";
import { sideMet } from "../../../core/rules/sides.js";
import { cross, minus, type Point } from "../../../numbers/vector.js";
import type { PlaneArrangement } from "../arrangement.js";
import type { PlaneGeometry } from "../geometry.js";
import type { Motions } from "../motions.js";
import { imagesOfEnds } from "../span-motion.js";
import { StripSweep, type StripTrapezoids } from "./strip-sweep.js";

/**
 * Parallel rays that have made the same bounces: those whose offset, cross(direction, point), is in the range.
 * The ray from a place on the opening has the offset origin + rate x place.
 *
 * The direction is the velocity times the size of `rate`, which keeps it free of denominators. So its digits grow
 * with each bounce, but no fraction of that length need be reduced.
 */
export interface Strip extends OpenRange<Real> {
  readonly direction: Point<Real>;
  readonly origin: Real;
  /** Its sign changes at each reflection. */
  readonly rate: bigint;
  readonly bounces: number;
  /** The edge that it leaves; undefined for the opening. */
  readonly behind: number | undefined;
}

/** A strip that all reaches one edge next, or none. */
export interface StripLeg extends Strip {
  readonly ahead: number | undefined;
  readonly isReflected: boolean;
}

/** The ends of a beam's opening, on the rays' right and left. Both are vertices. */
export interface OpeningEnds {
  readonly right: Point<Real>;
  readonly left: Point<Real>;
}

/** Follows a beam through any maze, one bounce at a time, and splits it at every vertex. */
export class StripStepper {
  readonly arrangement: PlaneArrangement;
  /** Places on the opening run from 0 up to this. */
  readonly breadth: Real;
  /** About how many coordinates each of the strips' numbers has. */
  readonly degree: number;
  private readonly opening: OpeningEnds;
  private readonly motions: Motions;
  readonly sweeps: StripSweep;
  private readonly start: Strip;

  constructor(plane: PlaneGeometry, opening: OpeningEnds, velocity: Point<Real>) {
    this.motions = plane.motionsFor(velocity);
    const [direction, rate] = this.motions.withoutDenominators(velocity);
    const [low, high] = [cross(direction, opening.right), cross(direction, opening.left)];
    this.arrangement = plane.arrangement(true);
    this.breadth = cross(velocity, minus(opening.left, opening.right));
    this.degree = this.motions.field.width;
    this.opening = opening;

    this.sweeps = new StripSweep(this.arrangement);
    this.start = { direction, low, high, origin: low, rate, bounces: 0, behind: undefined };
  }

  firstLegs(): StripLeg[] {
    const sweptStrip = this.sweeps.along(this.start.direction, this.start);
    return firstTrapezoidsOf(this.arrangement, sweptStrip, this.opening).trapezoids.map((at) => {
      const [low, high] = [2, 3].map((side) => this.offsetOf(this.start, sweptStrip.trapezoids[at + side]));
      return this.legOf({ ...this.start, low, high }, sweptStrip, at);
    });
  }

  /** The strip that leaves the mirror at the end of a leg. */
  bounce(leg: StripLeg): Strip {
    const edge = leg.ahead as number;
    const span = this.arrangement.spans[edge];
    const [direction, factor] = this.motions.apply(this.motions.linearPart(span.index), leg.direction);
    // A ray's distance from a point of the span is kept, but a mirror changes its sign.
    const stretch = span.glue ? factor : -factor;
    const pivot = cross(direction, imagesOfEnds(span)[0].point).subtract(
      cross(leg.direction, span.from).multiply(stretch),
    );
    const [low, high, origin] = [...(span.glue ? [leg.low, leg.high] : [leg.high, leg.low]), leg.origin].map(
      (offset) => pivot.add(offset.multiply(stretch)),
    );
    const bounces = leg.bounces + (span.glue?.isSeam ? 0 : 1);
    return {
      direction,
      low,
      high,
      origin,
      rate: leg.rate * stretch,
      bounces,
      behind: partnerEdge(this.arrangement, edge),
    };
  }

  /** The legs of a strip that leaves an edge, from right to left. */
  legsOf(strip: Strip): StripLeg[] {
    const sweptStrip = this.sweeps.along(strip.direction, strip);
    const leaving: number[] = [];
    for (let at = 0; at < sweptStrip.trapezoids.length; at += 4) {
      if (sweptStrip.trapezoids[at] === strip.behind) leaving.push(at);
    }
    const leftOf = (i: number): Real => this.offsetOf(strip, sweptStrip.trapezoids[leaving[i] + 3]);
    const legs: StripLeg[] = [];
    let { low } = strip;
    for (let i = firstWhere(0, leaving.length - 1, (each) => leftOf(each).compare(low) > 0); ; i++) {
      const left = leftOf(i);
      const isLast = left.compare(strip.high) >= 0;
      legs.push(this.legOf({ ...strip, low, high: isLast ? strip.high : left }, sweptStrip, leaving[i]));
      if (isLast) return legs;
      low = left;
    }
  }

  private offsetOf({ direction }: Strip, vertex: number): Real {
    return cross(direction, this.arrangement.points[vertex]);
  }

  private legOf(strip: Strip, { trapezoids, ranks }: StripTrapezoids, at: number): StripLeg {
    const { spans, ends } = this.arrangement;
    const ahead = trapezoids[at + 1];
    if (ahead === spans.length) return { ...strip, ahead: undefined, isReflected: false };
    // Rays cross towards the right of an edge that runs to their left.
    const towards = ranks[ends[2 * ahead]] - ranks[ends[2 * ahead + 1]];
    return { ...strip, ahead, isReflected: sideMet(spans[ahead], towards) !== "wall" };
  }
}

/** The places on the opening that a strip's rays started from. */
export function placesOf({ low, high, origin, rate }: Strip): OpenRange<Real> {
  const [one, other] = [low, high].map((offset) => offset.subtract(origin).divide(rate));
  return rate > 0n ? { low: one, high: other } : { low: other, high: one };
}
