import { Real } from "@mirror-maze/reals";
import type { Contact, Geometry } from "../../core/rules/geometry.js";
import { glueSpans, mostBouncesWithGlue, partnerOf } from "../../core/rules/glue.js";
import type { Reading } from "../../core/trace/ray.js";
import type { Limits } from "../../errors/limits.js";
import { Subdivisions } from "../../model/gluing/subdivisions.js";
import type { CornerRule, RealMaze } from "../../model/maze.js";
import { Subdivision } from "../../model/subdivision.js";
import type { PlaceOf } from "../../model/subject.js";
import type { Exact } from "../../numbers/exact.js";
import { asReals, skewOf } from "../../numbers/real-vector.js";
import type { Sign } from "../../numbers/scalar.js";
import { dot, type Point, samePoint } from "../../numbers/vector.js";
import type { WorkingField } from "../../numbers/working-field.js";
import { PlaneArrangement } from "./arrangement.js";
import type { Bvh } from "./bvh/bvh.js";
import { PlaneCaster } from "./caster.js";
import { embedPoint, readPoints, requireRay } from "./check.js";
import { exactReading } from "./clock.js";
import { commonDenominator, groupOrder } from "./group.js";
import { PlaneOrbit, type PlaneState } from "./leg.js";
import { Motions } from "./motions.js";
import { type NearMiss, nearMiss } from "./near-miss.js";
import { sameDirection, sameState, sideAhead } from "./predicates.js";
import type { PlaneSpan } from "./span.js";
import { carried, imagesOfEnds } from "./span-motion.js";
import { Spans } from "./spans.js";
import { PlaneVertex, UnitSquare } from "./unit-square.js";

/** An exact state to fly on from. The direction is the velocity. */
export interface Launch {
  readonly point: Point<Real>;
  readonly direction: Point<Real>;
  readonly bounces?: bigint;
  readonly time?: Real;
  readonly shift?: Point<Exact> | undefined;
}

/** Three machine words. After a million bounces, 40 digits of a line are still sure. */
const BITS = 190;

/** The geometry of any straight segments with exact coordinates. */
export class PlaneGeometry implements Geometry<PlaneState, PlaneSpan> {
  readonly corners: CornerRule;
  readonly segmentCount: number;
  readonly targetCount: number;
  readonly mostBouncesAtCorner: number;
  /** It holds all the maze's coordinates. */
  readonly field: WorkingField;
  /** The inner product of the two basis vectors. */
  readonly skew: Real;
  readonly spans: readonly PlaneSpan[];
  readonly targets: readonly PlaneVertex[];
  readonly limits: Limits;
  private readonly placeOf: PlaceOf;
  private readonly bits: number;
  readonly square: UnitSquare;
  private readonly cut: Spans;
  private readonly motions: Motions;
  readonly subdivision: Subdivision;
  /** Without the targets, and with them. */
  private readonly arrangements: (PlaneArrangement | undefined)[] = [];
  private readonly readings = new WeakMap<PlaneState, Reading<Real>>();
  // These are found at their first use.
  private indexed: PlaneCaster | undefined;
  private foundOrder: number | undefined;
  private foundMiss: { readonly value: NearMiss | undefined } | undefined;

  /**
   * `bits` is the precision of states. It changes the speed, and no answer; see `driftAfter` for its least.
   */
  constructor(given: RealMaze | Subdivision, limits: Limits, placeOf: PlaceOf, bits = BITS) {
    this.subdivision =
      given instanceof Subdivision ? given : new Subdivisions(given, limits).first.subdivision;
    const { maze } = this.subdivision;
    const { field, points } = readPoints(maze, limits, placeOf);
    this.corners = maze.corners;
    this.segmentCount = maze.segments.length;
    this.mostBouncesAtCorner = mostBouncesWithGlue(mostOrder(field), this.subdivision);
    this.field = field;
    this.skew = skewOf(maze.lattice);
    this.limits = limits;
    this.placeOf = placeOf;
    this.bits = bits;
    this.square = new UnitSquare(points);
    const vertices = points.map((point) => this.square.vertex(point));
    this.cut = new Spans(maze.segments, vertices);
    this.spans = this.cut.all;
    glueSpans(
      this.spans,
      this.subdivision,
      ({ owner }) => vertices[2 * owner].compare(vertices[2 * owner + 1]) < 0,
    );
    this.targets = vertices.slice(2 * this.segmentCount);
    this.motions = new Motions(this.spans, field, this.skew);
    this.targetCount = this.targets.length;
  }

  get bvh(): Bvh {
    return this.caster.bvh;
  }

  get looks(): number {
    return this.indexed?.bvh.looks ?? 0;
  }

  /** How many symmetries the mirrors generate. It is infinite unless their angles are rational. */
  get groupOrder(): number {
    this.foundOrder ??= groupOrder(this.spans, this.skew, mostOrder(this.field));
    return this.foundOrder;
  }

  /** The least n such that a vector of the maze's field lies at a multiple of 180° / n to the x axis, if there is one. */
  denominatorOfAngle(vector: Point<Real>): bigint | undefined {
    return commonDenominator(
      [{ tangent: asReals([1, 0]) }, { tangent: vector }],
      this.skew,
      mostOrder(this.field),
    );
  }

  get hasFiniteGroup(): boolean {
    return this.groupOrder !== Number.POSITIVE_INFINITY;
  }

  get nearMiss(): NearMiss | undefined {
    if (!this.foundMiss) {
      const miss = this.hasFiniteGroup ? undefined : nearMiss(this.spans, this.skew);
      this.foundMiss = {
        value: miss && { ...miss, segment: this.subdivision.segmentOf(miss.segment) as number },
      };
    }
    return this.foundMiss.value;
  }

  /** The spans' motions, for vectors that may lie outside the maze's own field. */
  motionsFor(vector: Point<Real>): Motions {
    const field = this.field.with(vector);
    return field.degree === this.field.degree ? this.motions : new Motions(this.spans, field, this.skew);
  }

  private get caster(): PlaneCaster {
    this.indexed ??= new PlaneCaster(this.spans, this.targets);
    return this.indexed;
  }

  launch({ point, direction, bounces = 0n, time = Real.from(0), shift }: Launch): PlaneState {
    const field = requireRay(this.field, point, direction, this.placeOf, time);
    const position = this.square.vertex(embedPoint(field, point));
    const velocity = embedPoint(field, direction);
    const orbit = new PlaneOrbit(
      this.motions,
      this.bits,
      this.square.unit,
      position,
      velocity,
      field.embed(time),
    );
    const state = { bounces, leg: orbit.first, position, ...(shift && { shift }) };
    this.readings.set(state, { point, direction, time });
    return state;
  }

  /** However long the values are. Among mirrors at unrelated angles they grow with every bounce. */
  exact(state: PlaneState): Reading<Real> {
    const reading = this.readings.get(state) ?? exactReading(this.square, state);
    this.readings.set(state, reading);
    return reading;
  }

  arrangement(withTargets: boolean): PlaneArrangement {
    const { square, spans, targets, limits } = this;
    const which = Number(withTargets);
    this.arrangements[which] ??= new PlaneArrangement(
      square,
      spans,
      withTargets ? targets : [],
      this.bvh,
      limits,
    );
    return this.arrangements[which];
  }

  /** Only the arrangement finds them, so they are left out of the estimate. */
  crossingsUpTo(): number {
    return 0;
  }

  firstTargetAt(target: number): number {
    const state = this.launch({ point: this.targets[target].point, direction: asReals([1, 0]) });
    return this.contactAt(state).target as number;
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
      leg: leg.bounce(span),
      position: position instanceof PlaneVertex ? this.imageOf(position, span) : partnerOf(span),
    };
  }

  /** Where a ray that meets a span at a known point comes out. */
  private imageOf(vertex: PlaneVertex, span: PlaneSpan): PlaneVertex {
    if (!span.glue) return vertex;
    const end = [span.from, span.to].findIndex((point) => samePoint(point, vertex.point));
    return imagesOfEnds(span)[end] ?? this.square.vertex(carried(span, vertex.point, this.skew));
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
    const owners = new Set(arms.flatMap(({ span }) => this.cut.segmentsOver(span)));
    return this.subdivision.segmentsOf([...owners].sort((a, b) => a - b));
  }

  areJoined(segment: number, other: number): boolean {
    return this.subdivision.areJoined(segment, other);
  }
}

/**
 * No two lines of a maze in this field make an angle of 180° / n for a greater n. The field would hold
 * cos(360° / n), whose degree is phi(n) / 2, and n / phi(n) < 7 for every n below 10^12.
 */
function mostOrder({ degree }: WorkingField): number {
  return 14 * degree;
}
