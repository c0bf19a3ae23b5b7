import {
  add,
  bitLength,
  column,
  combine,
  type Int,
  multiply,
  ranks,
  sortedOrder,
  subtract,
  widestOf,
} from "@mirror-maze/integers";
import type { LatticeArrangement } from "../lattice/arrangement.js";
import type { Compass } from "../lattice/compass.js";
import { type LatticeFlight, later, launch } from "../lattice/flight.js";
import type { LatticeGeometry } from "../lattice/geometry.js";
import { cross, evaluate } from "../lattice/lattice.js";
import type { LatticeSpan } from "../lattice/lines.js";
import { roundToOdd } from "../lattice/spot.js";
import type { Arithmetic, Chart, Departure, Handedness, Offsets, OpenPieces } from "./chart.js";
import { networkBytes, numberBytes } from "./estimates.js";
import { Folder } from "./fold/folder.js";
import { IntegerExchange } from "./integer-exchange.js";
import type { Network } from "./network.js";
import type { Partition } from "./partition.js";

const integers: Arithmetic<Int> = {
  zero: 0,
  add,
  subtract,
  negate: (a) => subtract(0, a),
  isLess: (a, b) => a < b,
  bitsOf: bitLength,
  listFor: (count, widest) => column(count, widestOf(widest)),
};

/**
 * A lattice maze for the reduction. Vertices have even tracks. An odd track stands for all the rays strictly
 * between its two neighbours, which go the same way, so a rational start needs no finer scale.
 */
export class LatticeChart implements Chart<LatticeFlight, LatticeSpan, Int> {
  readonly numbers = integers;
  readonly mirrored: readonly (readonly number[])[];
  readonly compass: Compass;
  private readonly geometry: LatticeGeometry;
  private readonly withTargets: boolean;
  /** For each heading and axis, a bounce's drop for each unit of the mirror's level. */
  private readonly dropRates: Int[][];
  /** No offset has more bits: a heading is at most twice as long as the first, and a cross product has two terms. */
  private readonly offsetBits: number;

  constructor(geometry: LatticeGeometry, compass: Compass, withTargets: boolean) {
    const { axes } = geometry.layout.lattice;
    this.mirrored = compass.mirrored;
    this.compass = compass;
    this.geometry = geometry;
    this.withTargets = withTargets;
    this.offsetBits = geometry.layout.bits + widestOf(compass.directions[0]) + 2;
    this.dropRates = compass.directions.map(([dx, dy]) => axes.map(({ drop }) => evaluate(drop, dx, dy)));
  }

  networkBytes(): number {
    const { xs, segmentCount, lattice } = this.geometry.layout;
    const crossings = this.geometry.crossingCount();
    const points = this.withTargets ? xs.length : 2 * segmentCount;
    return networkBytes(
      points + crossings,
      segmentCount + 2 * crossings,
      2 * lattice.axes.length,
      numberBytes(this.offsetBits),
    );
  }

  arrangement(): LatticeArrangement {
    return this.geometry.arrangement(this.withTargets);
  }

  /** Reflections in two perpendicular axes make a half turn. */
  oppositeOf(heading: number): number {
    const { mirrored } = this;
    return mirrored[mirrored[heading][0]][mirrored[heading].length / 2];
  }

  axisOf(span: LatticeSpan): number {
    return span.axis.index;
  }

  offsets(heading: number): Offsets<Int> {
    const { xs, ys } = this.arrangement();
    const [dx, dy] = this.compass.directions[heading];
    const values = column(xs.length, this.offsetBits);
    for (let i = 0; i < xs.length; i++) values[i] = cross(dx, dy, xs[i], ys[i]);
    const order = sortedOrder(values);
    return { values, order, ranks: ranks(values, order) };
  }

  drop(heading: number, { axis, level }: LatticeSpan): Int {
    return multiply(this.dropRates[heading][axis.index], level);
  }

  align(value: Int): Int {
    return value;
  }

  exchangeOf(size: Int, pieces: OpenPieces<Int>): IntegerExchange {
    return new IntegerExchange(size, pieces);
  }

  folder(
    network: Network<LatticeFlight, LatticeSpan, Int>,
    partition: Partition,
  ): Folder<LatticeFlight, LatticeSpan> {
    return new Folder(network, partition);
  }

  headingOf({ dx, dy }: LatticeFlight): number {
    return this.compass.find(dx, dy) as number;
  }

  trackOf({ offset, unit }: LatticeFlight, handedness: Handedness): Int {
    return roundToOdd(multiply(handedness, offset), unit);
  }

  later(
    flight: LatticeFlight,
    handedness: Handedness,
    departure: Departure<LatticeSpan, Int>,
    steps: bigint,
    drops: Int,
  ): LatticeFlight {
    const { unit } = flight;
    // Bounces keep the ray's distance from its rounded track.
    const shift = subtract(departure.track, this.trackOf(flight, handedness));
    const offset = multiply(departure.handedness, combine(handedness, flight.offset, unit, shift));
    const [dx, dy] = this.compass.directions[departure.heading];
    return later(flight, { dx, dy, offset, unit }, departure.span, steps, drops);
  }

  earlier(flight: LatticeFlight, span: LatticeSpan, steps: number): LatticeFlight {
    return this.geometry.back(flight, span, steps);
  }

  backFrom(target: number, heading: number): LatticeFlight {
    const [dx, dy] = this.compass.directions[heading];
    return launch(this.geometry.targetSpot(target), -dx, -dy);
  }
}
