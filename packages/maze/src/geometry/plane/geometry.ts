import { type NumberField, Real } from "@mirror-maze/reals";
import type { Contact, Geometry } from "../../core/rules/geometry.js";
import type { Reading } from "../../core/trace/clock.js";
import type { Limits } from "../../errors/limits.js";
import type { CornerRule, RealMaze } from "../../model/maze.js";
import { Polygons } from "../../model/polygons.js";
import type { PlaceOf } from "../../model/subject.js";
import { skewOf } from "../../numbers/real-vector.js";
import type { Sign } from "../../numbers/scalar.js";
import { dot, type Point, samePoint } from "../../numbers/vector.js";
import { PlaneArrangement } from "./arrangement.js";
import { PlaneCaster } from "./caster.js";
import { embedPoint, readPoints, requireRay } from "./check.js";
import { type ClockOptions, exactReading, PlaneClock } from "./clock.js";
import { PlaneOrbit, type PlaneState } from "./leg.js";
import { Mirrors } from "./mirrors.js";
import { sameDirection, sameState, sideAhead } from "./predicates.js";
import type { PlaneSpan } from "./span.js";
import { Spans } from "./spans.js";
import { PlaneVertex, UnitSquare } from "./unit-square.js";

/** An exact state to fly on from. The direction is the velocity. */
export interface Launch {
  readonly point: Point<Real>;
  readonly direction: Point<Real>;
  readonly bounces?: bigint;
  readonly time?: Real;
}

/** Three machine words. After a million bounces, 40 digits of a line are still sure. */
const BITS = 190;

/** The geometry of any straight segments with exact coordinates. */
export class PlaneGeometry implements Geometry<PlaneState, PlaneSpan> {
  readonly corners: CornerRule;
  readonly segmentCount: number;
  readonly mostBouncesAtCorner: number;
  /** It holds all the maze's coordinates. */
  readonly field: NumberField;
  /** The inner product of the two basis vectors. */
  readonly skew: Real;
  readonly spans: readonly PlaneSpan[];
  readonly targets: readonly PlaneVertex[];
  private readonly limits: Limits;
  private readonly placeOf: PlaceOf;
  private readonly bits: number;
  private readonly square: UnitSquare;
  private readonly cut: Spans;
  private readonly mirrors: Mirrors;
  private readonly polygons: Polygons;
  private indexed: PlaneCaster | undefined;

  /**
   * `bits` is the precision of states. It changes the speed, and no answer; see `driftAfter` for its least.
   */
  constructor(maze: RealMaze, limits: Limits, placeOf: PlaceOf, bits = BITS) {
    const { field, points } = readPoints(maze, limits, placeOf);
    this.corners = maze.corners;
    this.segmentCount = maze.segments.length;
    this.mostBouncesAtCorner = mostOrder(field);
    this.field = field;
    this.skew = skewOf(maze.lattice);
    this.limits = limits;
    this.placeOf = placeOf;
    this.bits = bits;
    this.square = new UnitSquare(points);
    const vertices = points.map((point) => this.square.vertex(point));
    this.cut = new Spans(maze.segments, vertices);
    this.spans = this.cut.all;
    this.targets = vertices.slice(2 * this.segmentCount);
    this.mirrors = new Mirrors(this.spans, field, this.skew);
    this.polygons = new Polygons(this.segmentCount, (end, other) => samePoint(points[end], points[other]));
  }

  get looks(): number {
    return this.indexed?.bvh.looks ?? 0;
  }

  /** The index is built at its first use, since a maze's angles can be told without it. */
  private get caster(): PlaneCaster {
    this.indexed ??= new PlaneCaster(this.spans, this.targets);
    return this.indexed;
  }

  launch({ point, direction, bounces = 0n, time = Real.from(0) }: Launch): PlaneState {
    const field = requireRay(this.field, point, direction, this.placeOf, time);
    const position = this.square.vertex(embedPoint(field, point));
    const velocity = embedPoint(field, direction);
    const orbit = new PlaneOrbit(
      this.mirrors,
      this.bits,
      this.square.unit,
      position,
      velocity,
      field.embed(time),
    );
    return { bounces, leg: orbit.first, position };
  }

  /** However long the values are. Among mirrors at unrelated angles they grow with every bounce. */
  exact(state: PlaneState): Reading<Real, Real> {
    return exactReading(this.square, state);
  }

  clock(options: ClockOptions): PlaneClock {
    return new PlaneClock(this.square, options);
  }

  arrangement(withTargets: boolean): PlaneArrangement {
    const targets = withTargets ? this.targets : [];
    return new PlaneArrangement(this.square, this.spans, targets, this.caster.bvh, this.limits);
  }

  dot(u: Point<Real>, v: Point<Real>): Real {
    return dot(u, v, this.skew);
  }

  squaredNorm(direction: Point<Real>): Real {
    return this.dot(direction, direction);
  }

  cast(state: PlaneState, withTargets: boolean): Contact<PlaneState, PlaneSpan> | undefined {
    return this.caster.cast(state, withTargets);
  }

  contactAt(state: PlaneState): Contact<PlaneState, PlaneSpan> {
    return this.caster.contactAt(state, true);
  }

  bounce({ bounces, leg, position }: PlaneState, span: PlaneSpan): PlaneState {
    // At a crossing the ray may leave along the span that it arrived on, but never along this one.
    return {
      bounces: bounces + 1n,
      leg: leg.reflect(span),
      position: position instanceof PlaneVertex ? position : span,
    };
  }

  side(span: PlaneSpan, state: PlaneState): Sign {
    return sideAhead(span, state.leg);
  }

  turn(span: PlaneSpan, other: PlaneSpan): Sign {
    return span.turnTo(other);
  }

  sameDirection(one: PlaneState, other: PlaneState): boolean {
    return sameDirection(one.leg, other.leg);
  }

  sameState(one: PlaneState, other: PlaneState): boolean {
    return sameState(one, other);
  }

  segmentsAt(state: PlaneState): number[] {
    const { arms } = this.caster.findAt(state, false);
    return [...new Set(arms.flatMap(({ span }) => this.cut.segmentsOver(span)))].sort((a, b) => a - b);
  }

  areJoined(segment: number, other: number): boolean {
    return this.polygons.areJoined(segment, other);
  }
}

/**
 * No two lines of a maze in this field make an angle of 180° / n for a greater n. The field would hold
 * cos(360° / n), whose degree is phi(n) / 2, and n / phi(n) < 7 for every n below 10^12.
 */
function mostOrder({ degree }: NumberField): number {
  return 14 * degree;
}
