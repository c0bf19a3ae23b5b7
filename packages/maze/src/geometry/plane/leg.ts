import { Real } from "@mirror-maze/reals";
import type { RayState } from "../../core/rules/geometry.js";
import type { Ball } from "../../numbers/ball.js";
import { exponentOf, powerOfTwo } from "../../numbers/magnitude.js";
import { cross, dot, type Point, times } from "../../numbers/vector.js";
import type { NearLine } from "./bvh/bvh.js";
import { commonPrefix, Itinerary, type Prefix, walk } from "./itinerary.js";
import { driftAfter, type RayLine, type RoundedLine, type Rounding } from "./line.js";
import type { Motions } from "./motions.js";
import type { PlaneSpan } from "./span.js";
import { Unfolding } from "./unfolding.js";
import { type PlaneVertex, ROUNDING } from "./unit-square.js";

/** A point of a ray's line: a vertex on it, or where it crosses a span. The second needs no coordinates. */
export type Position = PlaneVertex | PlaneSpan;

export interface PlaneState extends RayState {
  readonly leg: PlaneLeg;
  readonly position: Position;
}

/** The line that a ray flies along between two bounces: in doubles, in fixed point, and by its history. */
export class PlaneLeg implements NearLine, Prefix {
  readonly orbit: PlaneOrbit;
  readonly itinerary: Itinerary;
  readonly depth: number;
  readonly rounded: RoundedLine;
  readonly x: number;
  readonly y: number;
  readonly moment: number;
  readonly tolerance: number;
  /**
   * Kept once a comparison has needed them, since a leg that is compared with many would be walked to each
   * time.
   */
  exact: RayLine<Real> | undefined;
  finer: RayLine<Ball> | undefined;

  constructor(orbit: PlaneOrbit, itinerary: Itinerary, depth: number, rounded: RoundedLine) {
    const { unit } = orbit.rounding;
    this.orbit = orbit;
    this.itinerary = itinerary;
    this.depth = depth;
    this.rounded = rounded;
    this.x = Number(rounded.x) * unit;
    this.y = Number(rounded.y) * unit;
    this.moment = Number(rounded.moment) * unit * unit;
    this.tolerance = ROUNDING + 4 * driftAfter(depth) * unit;
    this.exact = undefined;
    this.finer = undefined;
  }

  bounce(span: PlaneSpan): PlaneLeg {
    const { orbit, itinerary, depth } = this;
    return new PlaneLeg(
      orbit,
      itinerary.extend(depth, span.index),
      depth + 1,
      orbit.rounding.bounce(this.rounded, span),
    );
  }
}

/** The same ray at a higher precision, at one prefix. `steps` counts those taken backwards too. */
interface Replay {
  prefix: Prefix;
  line: RoundedLine;
  steps: number;
}

/** The path that follows from one exact state. It finds any of its legs again, at any precision or exactly. */
export class PlaneOrbit {
  readonly rounding: Rounding;
  readonly motions: Motions;
  readonly first: PlaneLeg;
  /** The time of the launch. */
  readonly time: Real;
  /** The ray's direction vector is its velocity in the unit square times this. */
  readonly speedUp: Real;
  /** How much dot(velocity, point) grows, in the unit square, in a unit of the ray's time. */
  readonly pace: Real;
  readonly squaredNorm: Real;
  /** The precision to try when a leg's own leaves a doubt. It rises when the doubt turns out to be no tie. */
  bits: number;
  private readonly start: RayLine<Real>;
  private readonly replays = new Map<number, Replay>();
  private unfolding: Unfolding | undefined;

  constructor(
    motions: Motions,
    bits: number,
    unit: Real,
    start: PlaneVertex,
    direction: Point<Real>,
    time: Real,
  ) {
    const { skew } = motions;
    // Coordinates under 1/4 make the speed under 1/2, in either basis.
    const exponent = exponentOf(direction) + 2;
    const velocity = times(direction, powerOfTwo(-exponent));
    this.motions = motions;
    this.rounding = motions.rounding(bits);
    this.bits = bits;
    this.time = time;
    this.speedUp = powerOfTwo(exponent);
    this.squaredNorm = dot(direction, direction, skew);
    this.pace = this.squaredNorm.divide(this.speedUp.multiply(unit));
    const [moment, phase] = [cross(velocity, start.local), dot(velocity, start.local, skew)];
    this.start = { velocity, moment, phase, scale: Real.from(1) };
    this.first = new PlaneLeg(this, new Itinerary(), 0, this.rounding.round(this.start));
  }

  enclose(leg: PlaneLeg, bits: number): RayLine<Ball> {
    if (bits === this.rounding.bits) return this.rounding.enclose(leg.rounded, leg.depth);
    if (leg.finer?.scale.bits !== BigInt(bits)) leg.finer = this.replay(leg, this.motions.rounding(bits));
    return leg.finer;
  }

  /** Undefined if the velocities on the way need more than `mostBits`, over their common denominator. */
  exact(leg: PlaneLeg, mostBits: number): RayLine<Real> | undefined {
    if (leg.depth === 0) return this.start;
    this.unfolding ??= new Unfolding(this.motions, this.first);
    return this.unfolding.carry(this.start, leg, mostBits);
  }

  private replay(leg: PlaneLeg, rounding: Rounding): RayLine<Ball> {
    const last = this.replays.get(rounding.bits);
    // Starting again costs less than going back far, and forgets the drift of going to and fro.
    const isNear =
      last && 2 * commonPrefix(last.prefix, leg).depth > last.prefix.depth && last.steps < 8 * leg.depth;
    const replay = isNear ? last : { prefix: this.first, line: rounding.round(this.start), steps: 0 };
    replay.prefix = walk(this.motions.spans, replay.prefix, leg, (span) => {
      replay.line = rounding.bounce(replay.line, this.motions.spans[span]);
      replay.steps++;
      return true;
    });
    this.replays.set(rounding.bits, replay);
    return rounding.enclose(replay.line, replay.steps);
  }
}
