import type { Contact, Geometry } from "../../core/rules/geometry.js";
import { mostBouncesWithGlue } from "../../core/rules/glue.js";
import { type Limits, limitError } from "../../errors/limits.js";
import { refuseGlue } from "../../model/glue.js";
import type { CornerRule, Maze } from "../../model/maze.js";
import { Subdivision } from "../../model/subdivision.js";
import { placeInMaze } from "../../model/subject.js";
import type { Sign } from "../../numbers/scalar.js";
import { LatticeArrangement } from "./arrangement.js";
import { Caster } from "./caster.js";
import { type Crossings, countCrossings, findCrossings, mayCrossMoreThan } from "./crossings.js";
import { NextHitCache } from "./doubles/next-hit-cache.js";
import { glueLayout } from "./glue.js";
import { armsAt, segmentsAt, soleSpan, targetAt } from "./junction.js";
import { levelOf } from "./lattice.js";
import { type Layout, layOut } from "./layout.js";
import type { LatticeSpan } from "./lines.js";
import { type LatticePoint, sameLatticePoint } from "./point.js";
import { PointMemo } from "./point-memo.js";
import { bounce, type LatticeState, movedTo, stateOf } from "./state.js";

/** A lattice maze that is within its limits, and all about it that no ray changes. */
export class LatticeGeometry implements Geometry<LatticeState, LatticeSpan> {
  readonly layout: Layout;
  readonly limits: Limits;
  readonly caster: Caster;
  readonly corners: CornerRule;
  readonly segmentCount: number;
  readonly targetCount: number;
  readonly mostBouncesAtCorner: number;
  readonly subdivision: Subdivision;
  private readonly arms = new PointMemo((point) => armsAt(this.layout, point));
  private readonly segments = new PointMemo((point) => segmentsAt(this.layout, point));
  private crossings: readonly Crossings[] | undefined;
  /** Without the targets, and with them. */
  private readonly arrangements: (LatticeArrangement | undefined)[] = [];
  private readonly nextHitCaches: (NextHitCache | undefined)[] = [];

  /** If a subdivision is given, the maze is its own. */
  constructor(maze: Maze, limits: Limits, subdivision?: Subdivision) {
    this.layout = layOut(maze, limits, placeInMaze);
    refuseGlue(maze);
    this.subdivision = subdivision ?? new Subdivision(maze);
    glueLayout(this.layout, this.subdivision);
    const { lattice, segmentCount } = this.layout;
    this.limits = limits;
    this.caster = new Caster(this.layout);
    this.corners = maze.corners;
    this.segmentCount = segmentCount;
    this.mostBouncesAtCorner = mostBouncesWithGlue(lattice.axes.length, this.subdivision);
    this.targetCount = maze.targets.length;

    // Stepping needs no crossings, but every method should refuse the same mazes.
    if (mayCrossMoreThan(this.layout, limits.maxCrossings)) this.allCrossings();
  }

  get looks(): number {
    return this.caster.looks;
  }

  cast(state: LatticeState, withTargets: boolean): Contact<LatticeState, LatticeSpan> | undefined {
    const hit = this.caster.cast(state, withTargets);
    if (!hit) return undefined;
    const arrived = movedTo(state, hit.point);
    if (!hit.inside) return this.contactAt(arrived);
    return { state: arrived, target: undefined, span: hit.inside, arms: undefined };
  }

  contactAt(state: LatticeState): Contact<LatticeState, LatticeSpan> {
    const arms = this.arms.at(state.point);
    const sole = soleSpan(arms);
    return {
      state,
      target: targetAt(this.layout, state.point),
      span: sole && this.side(sole, state) !== 0 ? sole : undefined,
      arms: sole || arms.length === 0 ? undefined : arms,
    };
  }

  bounce(state: LatticeState, span: LatticeSpan): LatticeState {
    return bounce(state, span);
  }

  side({ axis }: LatticeSpan, { dx, dy }: LatticeState): Sign {
    const rate = levelOf(axis, dx, dy);
    return rate > 0 ? 1 : rate < 0 ? -1 : 0;
  }

  turn(span: LatticeSpan, other: LatticeSpan): Sign {
    return Math.sign(other.axis.index - span.axis.index) as Sign;
  }

  sameDirection(one: LatticeState, other: LatticeState): boolean {
    return one.dx === other.dx && one.dy === other.dy;
  }

  sameState(one: LatticeState, other: LatticeState): boolean {
    return this.sameDirection(one, other) && sameLatticePoint(one.point, other.point);
  }

  segmentsAt(state: LatticeState): number[] {
    return this.subdivision.segmentsOf(this.segments.at(state.point).slice());
  }

  areJoined(segment: number, other: number): boolean {
    return this.subdivision.areJoined(segment, other);
  }

  firstTargetAt(target: number): number {
    return targetAt(this.layout, this.targetPoint(target)) as number;
  }

  targetPoint(target: number): LatticePoint {
    const point = 2 * this.segmentCount + target;
    return { x: this.layout.xs[point], y: this.layout.ys[point], w: 1 };
  }

  /** The state `count` bounces before one that has just left a span. All those bounces must be plain. */
  back(state: LatticeState, span: LatticeSpan, count: number): LatticeState {
    for (let left = count; left > 0; left--) {
      // The span that a ray leaves undoes its bounce, and the drop too.
      const before = bounce(state, span);
      const reversed = { dx: -before.dx, dy: -before.dy, offset: -before.offset, unit: before.unit };
      const contact = this.cast(stateOf(reversed, before.point, 0n, 0), false);
      const { state: source, span: mirror } = contact as Contact<LatticeState, LatticeSpan>;
      state = stateOf(before, source.point, state.bounces - 1n, before.drops);
      span = mirror as LatticeSpan;
    }
    return state;
  }

  arrangement(withTargets: boolean): LatticeArrangement {
    const which = Number(withTargets);
    this.arrangements[which] ??= new LatticeArrangement(this.layout, this.allCrossings(), withTargets);
    return this.arrangements[which];
  }

  /** One that remembers nothing does the same work for a ray, whatever rays came before. */
  nextHits(withTargets: boolean, mayRemember: boolean): NextHitCache {
    const which = (withTargets ? 1 : 0) + (mayRemember ? 2 : 0);
    this.nextHitCaches[which] ??= new NextHitCache(this.layout, this.caster.scan(withTargets), mayRemember);
    return this.nextHitCaches[which];
  }

  crossingCount(): number {
    return countCrossings(this.allCrossings());
  }

  crossingsUpTo(most: number): number {
    this.crossings ??= findCrossings(this.layout, most);
    return this.crossings ? Math.min(countCrossings(this.crossings), most) : most;
  }

  private allCrossings(): readonly Crossings[] {
    const { maxCrossings } = this.limits;
    this.crossings ??= findCrossings(this.layout, maxCrossings);
    if (this.crossings) return this.crossings;
    throw limitError("maxCrossings", `the maze has more than ${maxCrossings.toLocaleString("en")} crossings`);
  }
}
