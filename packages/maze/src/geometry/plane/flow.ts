import { gcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { realTracks } from "../../core/exchange/real-exchange.js";
import { graphBytes } from "../../core/reduce/estimates.js";
import type { Departure, Flow, Handedness, Offsets } from "../../core/reduce/flow.js";
import { ONE } from "../../numbers/exact.js";
import { asReals } from "../../numbers/real-vector.js";
import { cross, minus, negated, type Point, plus, times } from "../../numbers/vector.js";
import { BYTES } from "../../work/costs.js";
import type { PlaneArrangement } from "./arrangement.js";
import type { PlaneGeometry } from "./geometry.js";
import type { MirrorGroup } from "./group.js";
import type { Headings } from "./headings.js";
import type { PlaneState } from "./leg.js";
import type { PlaneSpan } from "./span.js";

/** A maze whose mirrors meet at rational angles, for the reduction. Its tracks lie in a number field. */
export class PlaneFlow implements Flow<Real> {
  readonly numbers = realTracks;
  readonly canFold = false;
  readonly scale = ONE;
  readonly mirrored: readonly (readonly number[])[];
  private readonly plane: PlaneGeometry;
  private readonly group: MirrorGroup;
  readonly headings: Headings;
  private readonly withTargets: boolean;
  readonly pace: Real;
  /** Tracks are measured from where two mirrors' lines meet, so moving the maze changes none of them. */
  readonly origin: Point<Real>;
  /** By heading and axis, cross(direction, axis). A divisor that is kept is inverted only once. */
  private readonly rates = new Map<number, Real>();
  private shiftUnit: { readonly value: Real | undefined } | undefined;

  private vertexDenominator: bigint | undefined;

  constructor(plane: PlaneGeometry, group: MirrorGroup, headings: Headings, withTargets: boolean) {
    this.mirrored = headings.mirrored;
    this.plane = plane;
    this.group = group;
    this.headings = headings;
    this.withTargets = withTargets;
    this.pace = plane.squaredNorm(headings.directions[0]);
    this.origin = meetingPoint(headings.axes);
  }

  /** The number that all bounces shift tracks by rational multiples of, if there is one. Then no fate is undecided. */
  get unit(): Real | undefined {
    this.shiftUnit ??= { value: commonUnit(this.shifts()) };
    return this.shiftUnit.value;
  }

  get isExact(): boolean {
    return this.unit !== undefined;
  }

  directionOf(heading: number): Point<Real> {
    return this.headings.directions[heading];
  }

  graphBytes(): number {
    const { vertexCount, spans } = this.arrangement();
    const { degree } = this.plane.fieldWith(this.headings.directions[0]);
    // Each heading may need a sweep of its own, and each offset is a number with `degree` coordinates.
    return graphBytes(
      vertexCount,
      spans.length,
      2 * this.group.order,
      BYTES.fieldNumber + BYTES.fieldCoordinate * degree,
    );
  }

  arrangement(): PlaneArrangement {
    return this.plane.arrangement(this.withTargets);
  }

  oppositeOf(heading: number): number | undefined {
    return this.headings.oppositeOf(heading);
  }

  axisOf(span: PlaneSpan): number {
    return this.group.classes[span.index];
  }

  offsets(heading: number): Offsets<Real> {
    const direction = this.headings.directions[heading];
    const values = this.arrangement().points.map((point) => this.offsetOf(direction, point));
    const order = Int32Array.from([...values.keys()].sort((a, b) => values[a].compare(values[b])));
    const ranks = new Int32Array(values.length);
    for (let i = 1; i < order.length; i++) {
      ranks[order[i]] = ranks[order[i - 1]] + (values[order[i]].equals(values[order[i - 1]]) ? 0 : 1);
    }
    return { values, order, ranks };
  }

  drop(heading: number, span: PlaneSpan): Real {
    const { directions } = this.headings;
    const after = directions[this.mirrored[heading][this.axisOf(span)]];
    return this.plane.dot(minus(directions[heading], after), span.from);
  }

  align(value: Real): Real {
    const { unit } = this;
    if (!unit) return value;
    const multiple = value.divide(unit);
    return multiple.toFraction() ? value : unit.multiply(multiple.floor() + 1n);
  }

  /**
   * A bounce shifts a track by a difference of vertices' tracks. So one that ever meets a vertex has their
   * common denominator, and the middle of a band has twice that.
   */
  isGeneric(track: Real): boolean {
    const { directions } = this.headings;
    const field = this.plane.fieldWith(directions[0]);
    const denominatorOf = (value: Real): bigint => field.coordinates(value).denominator;
    if (this.vertexDenominator === undefined) {
      let common = 1n;
      for (const point of [
        ...this.arrangement().points,
        ...this.plane.targets.map((target) => target.point),
      ]) {
        for (const direction of directions) {
          const own = denominatorOf(this.offsetOf(direction, point));
          common *= own / gcd(own, common);
        }
      }
      this.vertexDenominator = common;
    }
    return (2n * this.vertexDenominator) % denominatorOf(track) !== 0n;
  }

  headingOf(state: PlaneState): number {
    return this.headings.find(this.plane.exact(state).direction);
  }

  trackOf(state: PlaneState, handedness: Handedness): Real {
    const { direction, point } = this.plane.exact(state);
    return this.offsetOf(direction, point).multiply(handedness);
  }

  later(
    state: PlaneState,
    _handedness: Handedness,
    { heading, handedness, span, track }: Departure<Real, PlaneSpan>,
    steps: bigint,
    drops: Real,
  ): PlaneState {
    const { plane } = this;
    const before = this.plane.exact(state);
    const direction = this.headings.directions[heading];
    const axis = this.axisOf(span);
    const along = track
      .multiply(handedness)
      .subtract(this.offsetOf(direction, span.from))
      .divide(this.rate(heading, axis));
    const point = plus(span.from, times(this.headings.axes[axis].tangent, along));
    const gain = plane.dot(direction, point).subtract(plane.dot(before.direction, before.point)).add(drops);
    const time = before.time.add(gain.divide(this.pace));
    return this.plane.launch({ point, direction, time, bounces: state.bounces + steps });
  }

  backFrom(target: number, heading: number): PlaneState {
    const direction = negated(this.headings.directions[heading]);
    return this.plane.launch({ point: this.plane.targets[target].point, direction });
  }

  private offsetOf(direction: Point<Real>, point: Point<Real>): Real {
    return cross(direction, minus(point, this.origin));
  }

  private rate(heading: number, axis: number): Real {
    const { directions, axes } = this.headings;
    const key = heading * axes.length + axis;
    if (!this.rates.has(key)) this.rates.set(key, cross(directions[heading], axes[axis].tangent));
    return this.rates.get(key) as Real;
  }

  /** By how much each bounce moves a track, up to sign. */
  private *shifts(): Generator<Real> {
    const { directions } = this.headings;
    for (const span of this.plane.spans) {
      const axis = this.axisOf(span);
      if (axis < 0) continue;
      for (const [heading, direction] of directions.entries()) {
        yield this.offsetOf(plus(direction, directions[this.mirrored[heading][axis]]), span.from);
      }
    }
  }
}

/** Where the lines of the first two axes meet, or any point of the only one. */
function meetingPoint([first, second]: readonly PlaneSpan[]): Point<Real> {
  if (!second) return first?.from ?? asReals([0, 0]);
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
