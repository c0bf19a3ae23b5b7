import type { NumberField, Real } from "@mirror-maze/reals";
import type { MazeRay, Reducible } from "../../core/trace/ray.js";
import { minus, type Point } from "../../numbers/vector.js";
import { bigintWeight } from "../../work/cost-model.js";
import { PlaneFlow } from "./flow.js";
import type { PlaneGeometry } from "./geometry.js";
import type { MirrorGroup } from "./group.js";
import { Headings } from "./headings.js";
import type { PlaneState } from "./leg.js";
import type { PlaneMaze } from "./plane-maze.js";
import type { PlaneSpan } from "./span.js";

/** About the bits of a certified state. */
const STATE_BITS = 192;

/** A ray in a maze at any angle. */
export class PlaneRay implements MazeRay<PlaneState, PlaneSpan, Real> {
  readonly maze: PlaneMaze;
  readonly geometry: PlaneGeometry;
  readonly start: PlaneState;
  readonly velocity: Point<Real>;
  readonly bits = STATE_BITS;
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

  arrivalAt(state: PlaneState, target: number): PlaneState {
    const { maze, geometry } = this;
    const { point, direction, time } = maze.exact(state);
    const flown = geometry
      .dot(direction, minus(maze.targets[target], point))
      .divide(geometry.squaredNorm(direction));
    return maze.launch({
      point: maze.targets[target],
      direction,
      time: time.add(flown),
      bounces: state.bounces,
    });
  }
}

/** The reduction of one direction, among mirrors whose group is finite. */
export class RationalAngles implements Reducible<PlaneState, PlaneSpan, Real> {
  readonly frameCount: number;
  readonly lookWeight = 1;
  /** Doubles choose the mirror, so only a third of a bounce is spent on wide numbers. */
  readonly steppingWeight = bigintWeight(STATE_BITS) / 3;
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
    this.reducingWeight = (this.field.degree + 4) * bigintWeight(STATE_BITS);
  }

  key(): string {
    return this.headings().key();
  }

  flow(withTargets: boolean): PlaneFlow {
    return new PlaneFlow(this.maze, this.group, this.headings(), withTargets);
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
