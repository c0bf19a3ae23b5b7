import {
  column,
  combine,
  type Int,
  multiply,
  ranks,
  sortedOrder,
  subtract,
  widestOf,
} from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { integerTracks } from "../../core/exchange/integer-exchange.js";
import { graphBytes } from "../../core/reduce/estimates.js";
import type { Departure, Flow, Handedness, Offsets } from "../../core/reduce/flow.js";
import { Rational } from "../../numbers/rational.js";
import type { Point } from "../../numbers/vector.js";
import { integerBytes } from "../../work/costs.js";
import type { LatticeArrangement } from "./arrangement.js";
import type { LatticeGeometry } from "./geometry.js";
import { passageOf, symmetryOf } from "./glue.js";
import type { LatticeHeadings } from "./headings.js";
import { cross, dot, evaluate } from "./lattice.js";
import type { LatticeSpan } from "./lines.js";
import { roundToOdd } from "./point.js";
import { type LatticeState, later, launch } from "./state.js";

/** The flow in a rational direction through a lattice maze. Its tracks are integers. */
export class LatticeFlow implements Flow<Int> {
  readonly numbers = integerTracks;
  readonly isWhole = true;
  readonly isExact = true;
  readonly canFold: boolean;
  readonly images: readonly (readonly number[])[];
  readonly headings: LatticeHeadings;
  private readonly geometry: LatticeGeometry;
  private readonly withTargets: boolean;
  /** For each heading and axis, a bounce's drop for each unit of the mirror's level. */
  private readonly dropRates: Int[][];
  /** No offset has more bits: a heading is at most twice as long as the first, and a cross product has two terms. */
  private readonly offsetBits: number;

  constructor(geometry: LatticeGeometry, headings: LatticeHeadings, withTargets: boolean) {
    const { axes } = geometry.layout.lattice;
    const { cuts, repeats } = geometry.subdivision;
    // A folded exchange cannot tell which way a seam was crossed.
    this.canFold = !repeats;
    this.images = cuts ? headings.withTurns() : headings.images;
    this.headings = headings;
    this.geometry = geometry;
    this.withTargets = withTargets;
    this.offsetBits = geometry.layout.bits + widestOf(headings.directions[0]) + 2;
    this.dropRates = headings.directions.map(([dx, dy]) => axes.map(({ drop }) => evaluate(drop, dx, dy)));
  }

  get headingCount(): number {
    return this.images.length;
  }

  get scale(): Rational {
    return new Rational(this.geometry.layout.scale);
  }

  get pace(): Rational {
    const { lattice, scale } = this.geometry.layout;
    const [dx, dy] = this.headings.directions[0];
    return new Rational(multiply(dot(lattice, dx, dy, dx, dy), scale));
  }

  directionOf(heading: number): Point {
    const [dx, dy] = this.headings.directions[heading];
    return [new Rational(dx), new Rational(dy)];
  }

  graphBytes(): number {
    const { xs, segmentCount, lattice } = this.geometry.layout;
    const crossings = this.geometry.crossingCount();
    const points = this.withTargets ? xs.length : 2 * segmentCount;
    return graphBytes(
      points + crossings,
      segmentCount + 2 * crossings,
      2 * lattice.axes.length,
      integerBytes(this.offsetBits),
    );
  }

  arrangement(): LatticeArrangement {
    return this.geometry.arrangement(this.withTargets);
  }

  /** Reflections in two perpendicular axes make a half turn. */
  oppositeOf(heading: number): number {
    const { images } = this.headings;
    return images[images[heading][0]][images[heading].length / 2];
  }

  symmetryOf(span: LatticeSpan): number {
    return symmetryOf(span);
  }

  reflects(symmetry: number): boolean {
    return symmetry < this.geometry.layout.lattice.axes.length;
  }

  offsets(heading: number): Offsets<Int> {
    const { xs, ys } = this.arrangement();
    const [dx, dy] = this.headings.directions[heading];
    const values = column(xs.length, this.offsetBits);
    for (let i = 0; i < xs.length; i++) values[i] = cross(dx, dy, xs[i], ys[i]);
    const order = sortedOrder(values);
    return { values, order, ranks: ranks(values, order) };
  }

  drop(heading: number, { axis, level, motion }: LatticeSpan): Int {
    if (motion) return passageOf(motion, ...this.headings.directions[heading]).drop;
    return multiply(this.dropRates[heading][axis.index], level);
  }

  align(value: Int): Int {
    return value;
  }

  isGeneric(track: Real): boolean {
    return track.toFraction()?.denominator !== 1n;
  }

  headingOf({ dx, dy }: LatticeState): number {
    return this.headings.find(dx, dy) as number;
  }

  trackOf({ offset, unit }: LatticeState, handedness: Handedness): Int {
    return roundToOdd(multiply(handedness, offset), unit);
  }

  later(
    state: LatticeState,
    handedness: Handedness,
    departure: Departure<Int, LatticeSpan>,
    steps: bigint,
    drops: Int,
  ): LatticeState {
    const { unit } = state;
    // Bounces keep the ray's distance from its rounded track.
    const shift = subtract(departure.track, this.trackOf(state, handedness));
    const offset = multiply(departure.handedness, combine(handedness, state.offset, unit, shift));
    const [dx, dy] = this.headings.directions[departure.heading];
    return later(state, { dx, dy, offset, unit }, departure.span, steps, drops);
  }

  earlier(state: LatticeState, span: LatticeSpan, steps: number): LatticeState {
    return this.geometry.back(state, span, steps);
  }

  backFrom(target: number, heading: number): LatticeState {
    const [dx, dy] = this.headings.directions[heading];
    return launch(this.geometry.targetPoint(target), -dx, -dy);
  }
}
