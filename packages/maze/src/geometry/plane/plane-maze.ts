import { NumberField, Real } from "@mirror-maze/reals";
import type { Reading } from "../../core/trace/clock.js";
import type { Limits } from "../../errors/limits.js";
import type { RealMaze } from "../../model/maze.js";
import { placeInMaze } from "../../model/subject.js";
import type { Point } from "../../numbers/vector.js";
import type { NearMiss } from "../../queries/trace/results.js";
import type { PlaneArrangement } from "./arrangement.js";
import { type Launch, PlaneGeometry } from "./geometry.js";
import { type MirrorGroup, mirrorGroup } from "./group.js";
import type { PlaneState } from "./leg.js";
import { nearMiss } from "./near-miss.js";

/** A maze at any angle, and all about it that no ray changes. */
export class PlaneMaze {
  readonly plane: PlaneGeometry;
  readonly targets: readonly Point<Real>[];
  /** Undefined if the mirrors' group is infinite. */
  readonly group: MirrorGroup | undefined;
  /** Without the targets, and with them. */
  private readonly arrangements: (PlaneArrangement | undefined)[] = [];
  private readonly readings = new WeakMap<PlaneState, Reading<Real, Real>>();
  private miss: { readonly found: NearMiss | undefined } | undefined;

  constructor(maze: RealMaze, limits: Limits) {
    this.plane = new PlaneGeometry(maze, limits, placeInMaze);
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

  launch(given: Launch): PlaneState {
    const state = this.plane.launch(given);
    this.readings.set(state, {
      point: given.point,
      direction: given.direction,
      time: given.time ?? Real.from(0),
    });
    return state;
  }

  /** For mirrors whose group is finite, where exact values stay short. */
  exact(state: PlaneState): Reading<Real, Real> {
    const reading = this.readings.get(state) ?? this.plane.exact(state);
    this.readings.set(state, reading);
    return reading;
  }
}
