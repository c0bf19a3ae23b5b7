import { NumberField, Real } from "@mirror-maze/reals";
import type { RealMaze } from "../model/exact.js";
import type { Limits } from "../model/limits.js";
import type { Point } from "../model/maze.js";
import { type MirrorGroup, mirrorGroup } from "../plane/angles.js";
import type { PlaneArrangement } from "../plane/arrangement.js";
import type { PlaneFlight } from "../plane/course.js";
import { nearMiss } from "../plane/near-miss.js";
import { type Launch, Plane } from "../plane/plane.js";
import type { Reading } from "../rules/clock.js";
import { placeInMaze } from "../rules/subject.js";
import type { NearMiss } from "./results.js";

/** A maze at any angle, and all about it that no ray changes. */
export class PlaneMaze {
  readonly plane: Plane;
  readonly targets: readonly Point<Real>[];
  /** Undefined if the mirrors' group is infinite. */
  readonly group: MirrorGroup | undefined;
  /** Without the targets, and with them. */
  private readonly arrangements: (PlaneArrangement | undefined)[] = [];
  private readonly readings = new WeakMap<PlaneFlight, Reading<Real, Real>>();
  private miss: { readonly found: NearMiss | undefined } | undefined;

  constructor(maze: RealMaze, limits: Limits) {
    this.plane = new Plane(maze, limits, placeInMaze);
    this.targets = maze.targets.map(([x, y]) => [Real.from(x), Real.from(y)]);
    this.group = mirrorGroup(this.plane);
  }

  arrangement(withTargets: boolean): PlaneArrangement {
    const which = Number(withTargets);
    this.arrangements[which] ??= this.plane.arrangement(withTargets);
    return this.arrangements[which];
  }

  nearMiss(): NearMiss | undefined {
    this.miss ??= { found: this.group ? undefined : nearMiss(this.plane) };
    return this.miss.found;
  }

  /** The field that holds the maze and some more numbers. */
  fieldWith(numbers: readonly Real[]): NumberField {
    return NumberField.containing([this.plane.field.generator, ...numbers]);
  }

  launch(state: Launch): PlaneFlight {
    const flight = this.plane.launch(state);
    this.readings.set(flight, {
      point: state.point,
      direction: state.direction,
      time: state.time ?? Real.from(0),
    });
    return flight;
  }

  /** For mirrors whose group is finite, where exact values stay short. */
  exact(flight: PlaneFlight): Reading<Real, Real> {
    const reading = this.readings.get(flight) ?? this.plane.exact(flight);
    this.readings.set(flight, reading);
    return reading;
  }
}
