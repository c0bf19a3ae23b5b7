import { Real } from "@mirror-maze/reals";
import type { Tracks } from "../../core/exchange/exchange.js";
import { realTracks, roundedTracks } from "../../core/exchange/real-exchange.js";
import { graphBytes } from "../../core/reduce/estimates.js";
import { type Departure, type Flow, type Handedness, type Offsets, OUTSIDE } from "../../core/reduce/flow.js";
import { isOpaque } from "../../core/rules/sides.js";
import { asReals } from "../../numbers/real-vector.js";
import { comparePoints, cross, minus, negated, type Point, plus, times } from "../../numbers/vector.js";
import { BYTES } from "../../work/costs.js";
import type { PlaneArrangement } from "./arrangement.js";
import type { PlaneGeometry } from "./geometry.js";
import { mirrorsOf } from "./group.js";
import { Headings, type HeadingTable } from "./headings.js";
import type { PlaneState } from "./leg.js";
import type { Motions } from "./motions.js";
import type { PlaneSpan } from "./span.js";
import { imagesOfEnds } from "./span-motion.js";

/** What a flow is made from. */
export interface FlowSource {
  readonly plane: PlaneGeometry;
  /** Over a field that holds the ray's direction too. */
  readonly motions: Motions;
  readonly velocity: Point<Real>;
  readonly withTargets: boolean;
}

/** The flow through a maze at any angle, in all of a direction's images or in some. Its tracks are real numbers. */
export class PlaneFlow implements Flow<Real> {
  readonly canFold = false;
  readonly headingCount: number;
  readonly isWhole: boolean;
  private readonly source: FlowSource;
  private readonly plane: PlaneGeometry;
  private readonly motions: Motions;
  /** Shared with the flows that this one was widened from, and may hold more than this one has. */
  private readonly headings: Headings;
  /** Tracks are measured from where two mirrors' lines meet, so moving the maze changes none of them. */
  private readonly origin: Point<Real>;
  /** By heading and span, cross(direction, tangent). A divisor that is kept is inverted only once. */
  private readonly rates = new Map<number, Real>();
  // These are found at their first use, after the flow's memory has been approved.
  private madeTable: HeadingTable | undefined;
  private shiftUnit: { readonly value: Real | undefined } | undefined;
  private mayMeetVertex: ((track: Real) => boolean) | undefined;

  /** It has the headings that there are so far. With none given, it has all the images of the source's velocity. */
  constructor(source: FlowSource, headings?: Headings) {
    const { plane, motions } = source;
    this.source = source;
    this.plane = plane;
    this.motions = motions;
    this.headings = headings ?? new Headings(motions, true);
    this.isWhole = !headings;
    this.headingCount = headings?.count ?? plane.groupOrder;
    this.origin = meetingPoint(mirrorsOf(motions.symmetries.map(({ span }) => span)), plane.spans[0]);
  }

  get numbers(): Tracks<Real> {
    return this.isWhole ? realTracks : roundedTracks;
  }

  get images(): readonly (readonly number[])[] {
    return this.table.images;
  }

  get isExact(): boolean {
    return this.unit !== undefined;
  }

  get scale(): Real {
    return Real.from(this.table.scale);
  }

  get pace(): Real {
    return this.plane.squaredNorm(this.source.velocity).multiply(this.table.scale);
  }

  /** Equal for two whole flows only when they have the same directions. */
  get key(): string {
    return this.table.directions.reduce((best, each) => (comparePoints(each, best) > 0 ? each : best)).join();
  }

  widened(state: PlaneState, ahead: Iterable<PlaneSpan>, count: number): PlaneFlow {
    const { headings } = this;
    const centre = headings.add(this.plane.exact(state).direction);
    let heading = centre;
    for (const span of ahead) {
      if (headings.count >= count) break;
      heading = headings.after(heading, this.symmetryOf(span));
    }
    headings.growAround(centre, count);
    return new PlaneFlow(this.source, headings);
  }

  graphBytes(): number {
    const { vertexCount, spans } = this.arrangement();
    const digits = this.isWhole ? 0 : this.headings.longestDigits;
    const offsetBytes = BYTES.fieldNumber + BYTES.fieldCoordinate * this.motions.field.width + digits;
    // Each heading may need a sweep of its own.
    return graphBytes(vertexCount, spans.length, 2 * this.headingCount, offsetBytes);
  }

  arrangement(): PlaneArrangement {
    return this.plane.arrangement(this.source.withTargets);
  }

  directionOf(heading: number): Point<Real> {
    return this.table.scale === 1n ? this.table.directions[heading] : this.headings.directionOf(heading);
  }

  oppositeOf(heading: number): number | undefined {
    const opposite = this.headings.oppositeOf(heading);
    return opposite === OUTSIDE ? undefined : opposite;
  }

  symmetryOf(span: PlaneSpan): number {
    return this.motions.symmetryOf(span);
  }

  reflects(symmetry: number): boolean {
    return this.motions.symmetries[symmetry].linearPart.reflects;
  }

  offsets(heading: number): Offsets<Real> {
    const direction = this.table.directions[heading];
    const values = this.arrangement().points.map((point) => this.offsetOf(direction, point));
    const order = Int32Array.from([...values.keys()].sort((a, b) => values[a].compare(values[b])));
    const ranks = new Int32Array(values.length);
    for (let i = 1; i < order.length; i++) {
      ranks[order[i]] = ranks[order[i - 1]] + (values[order[i]].equals(values[order[i - 1]]) ? 0 : 1);
    }
    return { values, order, ranks };
  }

  drop(heading: number, span: PlaneSpan): Real {
    const { directions, images } = this.table;
    const after = directions[images[heading][this.symmetryOf(span)]];
    if (!span.glue) return this.plane.dot(minus(directions[heading], after), span.from);
    return this.plane
      .dot(directions[heading], span.from)
      .subtract(this.plane.dot(after, imagesOfEnds(span)[0].point));
  }

  align(value: Real): Real {
    const { unit } = this;
    // Laid end to end, sums of cosines would gather the terms of all the directions before them.
    if (!unit) return this.motions.field.degree === Infinity ? Real.from(value.floor() + 1n) : value;
    const multiple = value.divide(unit);
    return multiple.toFraction() ? value : unit.multiply(multiple.floor() + 1n);
  }

  /**
   * A bounce shifts a track by a difference of vertices' tracks. So one that ever meets a vertex is a sum of whole
   * multiples of those, and the middle of a band is half of such a sum.
   */
  isGeneric(track: Real): boolean {
    this.mayMeetVertex ??= this.motions.field.multiplesOf(
      [...this.arrangement().points, ...this.plane.targets.map(({ point }) => point)].flatMap((point) =>
        this.table.directions.map((direction) => this.offsetOf(direction, point)),
      ),
    );
    return !this.mayMeetVertex(track.multiply(2));
  }

  headingOf(state: PlaneState): number {
    const count = this.table.directions.length;
    const heading = this.headings.find(this.plane.exact(state).direction);
    return heading < count ? heading : OUTSIDE;
  }

  trackOf(state: PlaneState, handedness: Handedness): Real {
    const { direction, point } = this.plane.exact(state);
    return this.offsetOf(times(direction, this.scale), point).multiply(handedness);
  }

  later(
    state: PlaneState,
    _handedness: Handedness,
    { heading, handedness, span, track }: Departure<Real, PlaneSpan>,
    steps: bigint,
    drops: Real,
  ): PlaneState {
    const { plane } = this;
    const before = plane.exact(state);
    // Parallel mirrors share the first one's tangent, and so their divisors.
    const parallel = span.glue ? span : this.motions.symmetries[this.symmetryOf(span)].span;
    const along = track
      .multiply(handedness)
      .subtract(this.offsetOf(this.table.directions[heading], span.from))
      .divide(this.rate(heading, parallel));
    const point = plus(span.from, times(parallel.tangent, along));
    const direction = this.directionOf(heading);
    const gain = plane.dot(direction, point).subtract(plane.dot(before.direction, before.point));
    const time = before.time.add(gain.multiply(this.scale).add(drops).divide(this.pace));
    return plane.launch({ point, direction, time, bounces: state.bounces + steps });
  }

  backFrom(target: number, heading: number): PlaneState {
    return this.plane.launch({
      point: this.plane.targets[target].point,
      direction: negated(this.directionOf(heading)),
    });
  }

  private get table(): HeadingTable {
    if (this.isWhole && this.headings.count === 0) {
      this.headings.growAround(this.headings.add(this.source.velocity), Number.POSITIVE_INFINITY);
    }
    this.madeTable ??= this.headings.table();
    return this.madeTable;
  }

  /** The number that all bounces shift tracks by rational multiples of, if this flow is whole and there is one. */
  private get unit(): Real | undefined {
    this.shiftUnit ??= { value: this.isWhole ? commonUnit(this.shifts()) : undefined };
    return this.shiftUnit.value;
  }

  private offsetOf(direction: Point<Real>, point: Point<Real>): Real {
    return cross(direction, minus(point, this.origin));
  }

  private rate(heading: number, { index, tangent }: PlaneSpan): Real {
    const key = heading * this.plane.spans.length + index;
    if (!this.rates.has(key)) this.rates.set(key, cross(this.table.directions[heading], tangent));
    return this.rates.get(key) as Real;
  }

  /** By how much each bounce moves a track, up to sign. */
  private *shifts(): Generator<Real> {
    const { directions, images } = this.table;
    for (const span of this.plane.spans.filter((each) => !isOpaque(each))) {
      const symmetry = this.symmetryOf(span);
      const [{ point: image }] = imagesOfEnds(span);
      for (const [heading, direction] of directions.entries()) {
        const after = directions[images[heading][symmetry]];
        yield span.glue
          ? this.offsetOf(after, image).subtract(this.offsetOf(direction, span.from))
          : this.offsetOf(plus(direction, after), span.from);
      }
    }
  }
}

/** Where the lines of the first two mirrors meet, or any point of the only one. */
function meetingPoint([first, second]: readonly PlaneSpan[], any: PlaneSpan | undefined): Point<Real> {
  if (!second) return (first ?? any)?.from ?? asReals([0, 0]);
  const along = cross(minus(second.from, first.from), second.tangent).divide(
    cross(first.tangent, second.tangent),
  );
  return plus(first.from, times(first.tangent, along));
}

/** A positive number of which all the values are rational multiples, if there is one. */
function commonUnit(values: Iterable<Real>): Real | undefined {
  let unit: Real | undefined;
  for (const value of values) {
    if (value.sign() === 0) continue;
    unit ??= value.toFraction() ? Real.from(1) : value.abs();
    if (!value.divide(unit).toFraction()) return undefined;
  }
  return unit ?? Real.from(1);
}
