import { firstWhere } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { Point } from "../../model/maze.js";
import type { PlaneArrangement } from "../../plane/arrangement.js";
import { Mirrors } from "../../plane/mirrors.js";
import { cross, minus, times } from "../../plane/vector.js";
import { velocityOf } from "../../real/velocity.js";
import { gatesOf } from "../light/gates.js";
import type { BeamDoorway } from "../light/opening.js";
import { asReals } from "../question.js";
import type { Ground, OpenRange } from "../survey/gauge.js";
import { planeGround } from "../survey/plane-gauge.js";
import { type Outlook, Outlooks } from "./outlook.js";

/**
 * Parallel rays that have made the same bounces: those whose offset, cross(direction, point), is in the range.
 * The ray from a place on the opening has the offset origin + rate x place.
 *
 * The direction is the velocity times the size of `rate`, which keeps it free of denominators. So its digits grow
 * with each bounce, but no fraction of that length need be reduced.
 */
export interface Ribbon extends OpenRange<Real> {
  readonly direction: Point<Real>;
  readonly origin: Real;
  /** Its sign changes at each bounce. */
  readonly rate: bigint;
  readonly bounces: number;
  /** The edge that it leaves; undefined for the opening. */
  readonly behind: number | undefined;
}

/** A ribbon that all reaches one edge next, or none. */
export interface RibbonLeg extends Ribbon {
  readonly ahead: number | undefined;
  readonly isReflected: boolean;
}

/** Pushes a beam through any maze, one bounce at a time, and splits it at every vertex. */
export class Pusher {
  readonly ground: Ground;
  readonly arrangement: PlaneArrangement;
  /** Places on the opening run from 0 up to this. */
  readonly breadth: Real;
  /** The degree of the field that the ribbons' numbers lie in. */
  readonly degree: number;
  private readonly doorway: BeamDoorway;
  private readonly mirrors: Mirrors;
  readonly outlooks: Outlooks;
  private readonly start: Ribbon;

  constructor(doorway: BeamDoorway) {
    const maze = doorway.maze.plane();
    const velocity = asReals(velocityOf(doorway.direction, doorway.maze.limits));
    const field = maze.fieldWith(velocity);
    const rate = velocity.reduce(
      (common, part) => common * field.coordinates(part.multiply(common)).denominator,
      1n,
    );
    const direction = times([field.embed(velocity[0]), field.embed(velocity[1])], Real.from(rate));
    const [low, high] = [cross(direction, doorway.right), cross(direction, doorway.left)];
    this.arrangement = maze.arrangement(true);
    this.ground = planeGround(this.arrangement);
    this.breadth = cross(velocity, minus(doorway.left, doorway.right));
    this.degree = field.degree;
    this.doorway = doorway;
    this.mirrors = new Mirrors(maze.plane.spans, field, maze.plane.skew);
    this.outlooks = new Outlooks(this.arrangement);
    this.start = { direction, low, high, origin: low, rate, bounces: 0, behind: undefined };
  }

  firstLegs(): RibbonLeg[] {
    const outlook = this.outlooks.along(this.start.direction, this.start);
    return gatesOf(this.ground, outlook, this.doorway).trapezoids.map((at) => {
      const [low, high] = [2, 3].map((side) => this.offsetOf(this.start, outlook.trapezoids[at + side]));
      return this.legOf({ ...this.start, low, high }, outlook, at);
    });
  }

  /** The ribbon that leaves the mirror at the end of a leg. */
  bounce(leg: RibbonLeg): Ribbon {
    const edge = leg.ahead as number;
    const { index, from } = this.arrangement.spans[edge];
    const [direction, factor] = this.mirrors.reflect(this.mirrors.reflection(index), leg.direction);
    // A ray's distance from a point of the mirror changes only its sign.
    const pivot = cross(direction, from).add(cross(leg.direction, from).multiply(factor));
    const [low, high, origin] = [leg.high, leg.low, leg.origin].map((offset) =>
      pivot.subtract(offset.multiply(factor)),
    );
    return { direction, low, high, origin, rate: -leg.rate * factor, bounces: leg.bounces + 1, behind: edge };
  }

  /** The legs of a ribbon that leaves an edge, from right to left. */
  legsOf(ribbon: Ribbon): RibbonLeg[] {
    const outlook = this.outlooks.along(ribbon.direction, ribbon);
    const leaving: number[] = [];
    for (let at = 0; at < outlook.trapezoids.length; at += 4) {
      if (outlook.trapezoids[at] === ribbon.behind) leaving.push(at);
    }
    const leftOf = (i: number): Real => this.offsetOf(ribbon, outlook.trapezoids[leaving[i] + 3]);
    const legs: RibbonLeg[] = [];
    let { low } = ribbon;
    for (let i = firstWhere(0, leaving.length - 1, (each) => leftOf(each).compare(low) > 0); ; i++) {
      const left = leftOf(i);
      const isLast = left.compare(ribbon.high) >= 0;
      legs.push(this.legOf({ ...ribbon, low, high: isLast ? ribbon.high : left }, outlook, leaving[i]));
      if (isLast) return legs;
      low = left;
    }
  }

  private offsetOf({ direction }: Ribbon, vertex: number): Real {
    return cross(direction, this.arrangement.points[vertex]);
  }

  private legOf(ribbon: Ribbon, { trapezoids, ranks }: Outlook, at: number): RibbonLeg {
    const { spans, ends } = this.arrangement;
    const ahead = trapezoids[at + 1];
    if (ahead === spans.length) return { ...ribbon, ahead: undefined, isReflected: false };
    // Rays meet the left side of an edge that runs to their left.
    const meetsLeft = ranks[ends[2 * ahead + 1]] > ranks[ends[2 * ahead]];
    return { ...ribbon, ahead, isReflected: meetsLeft ? spans[ahead].mirrorLeft : spans[ahead].mirrorRight };
  }
}

/** The places on the opening that a ribbon's rays started from. */
export function placesOf({ low, high, origin, rate }: Ribbon): OpenRange<Real> {
  const [one, other] = [low, high].map((offset) => offset.subtract(origin).divide(rate));
  return rate > 0n ? { low: one, high: other } : { low: other, high: one };
}
