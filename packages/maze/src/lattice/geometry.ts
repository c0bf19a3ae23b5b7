import { type Limits, limitError } from "../model/limits.js";
import type { CornerRule, Maze } from "../model/maze.js";
import type { Contact, Geometry, Sign } from "../rules/geometry.js";
import { Polygons } from "../rules/polygons.js";
import { placeInMaze } from "../rules/subject.js";
import { LatticeArrangement } from "./arrangement.js";
import { Caster } from "./caster.js";
import { type Crossings, countCrossings, findCrossings, mayCrossMoreThan } from "./crossings.js";
import { bounce, flightOf, type LatticeFlight, movedTo } from "./flight.js";
import { armsAt, segmentsAt, soleSpan, targetAt } from "./junction.js";
import { levelOf } from "./lattice.js";
import { type Layout, layOut } from "./layout.js";
import type { LatticeSpan } from "./lines.js";
import { Lookout } from "./lookout.js";
import { type Spot, sameSpot } from "./spot.js";
import { SpotMemo } from "./spot-memo.js";

/** A lattice maze that is within its limits, and all about it that no ray changes. */
export class LatticeGeometry implements Geometry<LatticeFlight, LatticeSpan> {
  readonly layout: Layout;
  readonly limits: Limits;
  readonly caster: Caster;
  readonly corners: CornerRule;
  readonly segmentCount: number;
  readonly mostBouncesAtCorner: number;
  private readonly polygons: Polygons;
  private readonly arms = new SpotMemo((spot) => armsAt(this.layout, spot));
  private readonly segments = new SpotMemo((spot) => segmentsAt(this.layout, spot));
  private crossings: readonly Crossings[] | undefined;
  /** Without the targets, and with them. */
  private readonly arrangements: (LatticeArrangement | undefined)[] = [];
  private readonly lookouts: (Lookout | undefined)[] = [];

  constructor(maze: Maze, limits: Limits) {
    this.layout = layOut(maze, limits, placeInMaze);
    const { xs, ys, lattice, segmentCount } = this.layout;
    this.limits = limits;
    this.caster = new Caster(this.layout);
    this.corners = maze.corners;
    this.segmentCount = segmentCount;
    this.mostBouncesAtCorner = lattice.axes.length;
    this.polygons = new Polygons(
      segmentCount,
      (one, other) => xs[one] === xs[other] && ys[one] === ys[other],
    );
    // Stepping needs no crossings, but every method should refuse the same mazes.
    if (mayCrossMoreThan(this.layout, limits.maxCrossings)) this.allCrossings();
  }

  get looks(): number {
    return this.caster.looks;
  }

  cast(flight: LatticeFlight, withTargets: boolean): Contact<LatticeFlight, LatticeSpan> | undefined {
    const hit = this.caster.cast(flight, withTargets);
    if (!hit) return undefined;
    const arrived = movedTo(flight, hit.spot);
    if (!hit.inside) return this.contactAt(arrived);
    return { flight: arrived, target: undefined, span: hit.inside, arms: undefined };
  }

  contactAt(flight: LatticeFlight): Contact<LatticeFlight, LatticeSpan> {
    const arms = this.arms.at(flight.spot);
    const sole = soleSpan(arms);
    return {
      flight,
      target: targetAt(this.layout, flight.spot),
      span: sole && this.side(sole, flight) !== 0 ? sole : undefined,
      arms: sole || arms.length === 0 ? undefined : arms,
    };
  }

  bounce(flight: LatticeFlight, span: LatticeSpan): LatticeFlight {
    return bounce(flight, span);
  }

  side({ axis }: LatticeSpan, { dx, dy }: LatticeFlight): Sign {
    const rate = levelOf(axis, dx, dy);
    return rate > 0 ? 1 : rate < 0 ? -1 : 0;
  }

  turn(span: LatticeSpan, other: LatticeSpan): Sign {
    return Math.sign(other.axis.index - span.axis.index) as Sign;
  }

  sameDirection(one: LatticeFlight, other: LatticeFlight): boolean {
    return one.dx === other.dx && one.dy === other.dy;
  }

  sameState(one: LatticeFlight, other: LatticeFlight): boolean {
    return this.sameDirection(one, other) && sameSpot(one.spot, other.spot);
  }

  segmentsAt(flight: LatticeFlight): number[] {
    return this.segments.at(flight.spot).slice();
  }

  areJoined(segment: number, other: number): boolean {
    return this.polygons.areJoined(segment, other);
  }

  targetSpot(target: number): Spot {
    const point = 2 * this.segmentCount + target;
    return { x: this.layout.xs[point], y: this.layout.ys[point], w: 1 };
  }

  /** The flight `count` bounces before one that has just left a span. All those bounces must be plain. */
  back(flight: LatticeFlight, span: LatticeSpan, count: number): LatticeFlight {
    for (let left = count; left > 0; left--) {
      // A reflection undoes itself, and its drop too.
      const before = bounce(flight, span);
      const reversed = { dx: -before.dx, dy: -before.dy, offset: -before.offset, unit: before.unit };
      const contact = this.cast(flightOf(reversed, flight.spot, 0n, 0), false);
      const { flight: source, span: mirror } = contact as Contact<LatticeFlight, LatticeSpan>;
      flight = flightOf(before, source.spot, flight.bounces - 1n, before.drops);
      span = mirror as LatticeSpan;
    }
    return flight;
  }

  arrangement(withTargets: boolean): LatticeArrangement {
    const which = Number(withTargets);
    this.arrangements[which] ??= new LatticeArrangement(this.layout, this.allCrossings(), withTargets);
    return this.arrangements[which];
  }

  /** One that remembers nothing does the same work for a ray, whatever rays came before. */
  lookout(withTargets: boolean, mayRemember: boolean): Lookout {
    const which = (withTargets ? 1 : 0) + (mayRemember ? 2 : 0);
    this.lookouts[which] ??= new Lookout(this.layout, this.caster.scan(withTargets), mayRemember);
    return this.lookouts[which];
  }

  crossingCount(): number {
    return countCrossings(this.allCrossings());
  }

  /** The count if it is at most `most`, and otherwise `most`: finding them all may take much longer. */
  crossingCountUpTo(most: number): number {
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
