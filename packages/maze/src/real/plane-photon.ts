import type { NumberField, Real } from "@mirror-maze/reals";
import type { Point } from "../model/maze.js";
import type { MirrorGroup } from "../plane/angles.js";
import type { PlaneFlight } from "../plane/course.js";
import type { Plane } from "../plane/plane.js";
import type { PlaneSpan } from "../plane/span.js";
import { minus } from "../plane/vector.js";
import { bigintWeight } from "../solve/patience.js";
import type { Photon, Reducible } from "../solve/photon.js";
import { Headings } from "./headings.js";
import { PlaneChart } from "./plane-chart.js";
import type { PlaneMaze } from "./plane-maze.js";

/** About the bits of a certified flight. */
const FLIGHT_BITS = 192;

/** A ray in a maze at any angle. */
export class PlanePhoton implements Photon<PlaneFlight, PlaneSpan, Real> {
  readonly maze: PlaneMaze;
  readonly geometry: Plane;
  readonly start: PlaneFlight;
  readonly velocity: Point<Real>;
  readonly bits = FLIGHT_BITS;
  readonly targetCount: number;
  readonly reducible: RationalAngles | undefined;

  constructor(maze: PlaneMaze, point: Point<Real>, velocity: Point<Real>) {
    this.maze = maze;
    this.geometry = maze.plane;
    this.start = maze.launch({ point, direction: velocity });
    this.velocity = velocity;
    this.targetCount = maze.targets.length;
    this.reducible = maze.group && new RationalAngles(maze, maze.group, velocity);
  }

  arrivalAt(flight: PlaneFlight, target: number): PlaneFlight {
    const { maze, geometry } = this;
    const { point, direction, time } = maze.exact(flight);
    const flown = geometry
      .dot(direction, minus(maze.targets[target], point))
      .divide(geometry.squaredNorm(direction));
    return maze.launch({
      point: maze.targets[target],
      direction,
      time: time.add(flown),
      bounces: flight.bounces,
    });
  }
}

/** The reduction of one direction, among mirrors whose group is finite. */
export class RationalAngles implements Reducible<PlaneFlight, PlaneSpan, Real> {
  readonly frameCount: number;
  readonly lookWeight = 1;
  /** Doubles choose the mirror, so only a third of a bounce is spent on wide numbers. */
  readonly steppingWeight = bigintWeight(FLIGHT_BITS) / 3;
  readonly reducingWeight: number;
  private readonly maze: PlaneMaze;
  private readonly group: MirrorGroup;
  private readonly velocity: Point<Real>;
  private readonly field: NumberField;
  private madeHeadings: Headings | undefined;

  constructor(maze: PlaneMaze, group: MirrorGroup, velocity: Point<Real>) {
    this.maze = maze;
    this.group = group;
    this.velocity = velocity;
    this.field = maze.fieldWith(velocity);
    this.frameCount = group.order;
    // Each operation works on every coordinate of a number, and on its denominator.
    this.reducingWeight = (this.field.degree + 4) * bigintWeight(FLIGHT_BITS);
  }

  key(): string {
    return this.headings().key();
  }

  chart(withTargets: boolean): PlaneChart {
    return new PlaneChart(this.maze, this.group, this.headings(), withTargets);
  }

  /** Only the arrangement finds them, so they are left out of the estimate. */
  crossingsUpTo(): number {
    return 0;
  }

  private headings(): Headings {
    const { field, velocity } = this;
    this.madeHeadings ??= new Headings(this.maze.plane, this.group, [
      field.embed(velocity[0]),
      field.embed(velocity[1]),
    ]);
    return this.madeHeadings;
  }
}
