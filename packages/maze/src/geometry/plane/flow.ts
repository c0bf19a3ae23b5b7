import { Real } from "@mirror-maze/reals";
import { FieldExchange } from "../../core/exchange/real-exchange.js";
import { graphBytes } from "../../core/reduce/estimates.js";
import type { Arithmetic, Departure, Flow, Handedness, Offsets, OpenPieces } from "../../core/reduce/flow.js";
import { cross, minus, type Point, plus, times } from "../../numbers/vector.js";
import type { PlaneArrangement } from "./arrangement.js";
import type { MirrorGroup } from "./group.js";
import type { Headings } from "./headings.js";
import type { PlaneState } from "./leg.js";
import type { PlaneMaze } from "./plane-maze.js";
import type { PlaneSpan } from "./span.js";

const BITS_A_DIGIT = Math.log2(10);
/** What a first rounding adds to the bits of the numbers themselves. */
const ROUNDING_BITS = 64;

const numbers: Arithmetic<Real> = {
  zero: /* @__PURE__ */ Real.from(0),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.subtract(b),
  negate: (a) => a.negate(),
  isLess: (a, b) => a.compare(b) < 0,
  listFor: (count) => new Array<Real>(count),
  bitsOf: (a) => ROUNDING_BITS + (a.toFraction() ? a.digits * BITS_A_DIGIT : 0),
};

/** A maze whose mirrors meet at rational angles, for the reduction. Its tracks lie in a number field. */
export class PlaneFlow implements Flow<PlaneState, PlaneSpan, Real> {
  readonly numbers = numbers;
  readonly mirrored: readonly (readonly number[])[];
  private readonly maze: PlaneMaze;
  private readonly group: MirrorGroup;
  readonly headings: Headings;
  private readonly withTargets: boolean;
  private readonly squaredNorm: Real;
  /** Tracks are measured from where two mirrors' lines meet, so moving the maze changes none of them. */
  readonly origin: Point<Real>;
  /** By heading and axis, cross(direction, axis). A divisor that is kept is inverted only once. */
  private readonly rates = new Map<number, Real>();
  private shiftUnit: { readonly value: Real | undefined } | undefined;

  constructor(maze: PlaneMaze, group: MirrorGroup, headings: Headings, withTargets: boolean) {
    this.mirrored = headings.mirrored;
    this.maze = maze;
    this.group = group;
    this.headings = headings;
    this.withTargets = withTargets;
    this.squaredNorm = maze.plane.squaredNorm(headings.directions[0]);
    this.origin = meetingPoint(headings.axes);
  }

  /** The number that all bounces shift tracks by rational multiples of, if there is one. Then no fate is undecided. */
  get unit(): Real | undefined {
    this.shiftUnit ??= { value: commonUnit(this.shifts()) };
    return this.shiftUnit.value;
  }

  graphBytes(): number {
    const { vertexCount, spans } = this.arrangement();
    const { degree } = this.maze.fieldWith(this.headings.directions[0]);
    // Each heading may need a sweep of its own, and each offset is a number with `degree` coordinates.
    return graphBytes(vertexCount, spans.length, 2 * this.group.order, 128 + 48 * degree);
  }

  arrangement(): PlaneArrangement {
    return this.maze.arrangement(this.withTargets);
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
    return this.maze.plane.dot(minus(directions[heading], after), span.from);
  }

  align(value: Real): Real {
    const { unit } = this;
    if (!unit) return value;
    const multiple = value.divide(unit);
    return multiple.toFraction() ? value : unit.multiply(multiple.floor() + 1n);
  }

  exchangeOf(size: Real, pieces: OpenPieces<Real>): FieldExchange {
    return new FieldExchange(size, pieces);
  }

  headingOf(state: PlaneState): number {
    return this.headings.find(this.maze.exact(state).direction);
  }

  trackOf(state: PlaneState, handedness: Handedness): Real {
    const { direction, point } = this.maze.exact(state);
    return this.offsetOf(direction, point).multiply(handedness);
  }

  later(
    state: PlaneState,
    _handedness: Handedness,
    { heading, handedness, span, track }: Departure<PlaneSpan, Real>,
    steps: bigint,
    drops: Real,
  ): PlaneState {
    const { plane } = this.maze;
    const before = this.maze.exact(state);
    const direction = this.headings.directions[heading];
    const axis = this.axisOf(span);
    const along = track
      .multiply(handedness)
      .subtract(this.offsetOf(direction, span.from))
      .divide(this.rate(heading, axis));
    const point = plus(span.from, times(this.headings.axes[axis].tangent, along));
    const gain = plane.dot(direction, point).subtract(plane.dot(before.direction, before.point)).add(drops);
    const time = before.time.add(gain.divide(this.squaredNorm));
    return this.maze.launch({ point, direction, time, bounces: state.bounces + steps });
  }

  backFrom(target: number, heading: number): PlaneState {
    const direction = times(this.headings.directions[heading], Real.from(-1));
    return this.maze.launch({ point: this.maze.targets[target], direction });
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
    for (const span of this.maze.plane.spans) {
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
  if (!second) return first?.from ?? [numbers.zero, numbers.zero];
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
