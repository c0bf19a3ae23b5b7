import { Real } from "@mirror-maze/reals";
import type { Component } from "../../../core/reduce/component.js";
import type { RayState } from "../../../core/rules/geometry.js";
import type { Span } from "../../../core/rules/sides.js";
import type { MazeRay } from "../../../core/trace/ray.js";
import { vertexPassagesOf } from "../../../core/trace/replay.js";
import type { Timeline } from "../../../core/trace/timeline.js";
import type { AnyMaze } from "../../../geometry/any-maze.js";
import type { Cell } from "../../../model/gluing/cell.js";
import type { Exact } from "../../../numbers/exact.js";
import { asReals } from "../../../numbers/real-vector.js";
import { cross, minus, type Point, plus, times } from "../../../numbers/vector.js";
import { Options } from "../../options.js";
import { RayQuery } from "../../trace/ray-query.js";
import type { ParallelRays } from "../parallel-rays.js";
import type { PeriodicBand } from "../results.js";
import type { BandValues } from "./cylinders.js";

/**
 * The bands of a maze that repeats, from those of its cell.
 *
 * Seams count no bounce, and they cut a band into several: the ray through a corner of the cell, or through the point
 * where a segment crosses a seam, parts two bands of the exchange although it meets no corner of the maze. Two such
 * bands are known to be one by the ray between them, which bounds both.
 */
export class LiftedBands {
  /** Its corners stop every ray, so that a ray which goes on has met none. */
  private readonly maze: AnyMaze;
  /** For each band so far, an earlier part of the same band, or itself. */
  private readonly parents: number[] = [];
  /** By the name of a ray that meets no corner, a band that it bounds. */
  private readonly bounded = new Map<string, number>();

  constructor(maze: AnyMaze) {
    this.maze = maze.changed({ corners: "stop" });
  }

  /** The true bounces of one period of a band of the cell, and its shift. */
  periodOf<V>(
    rays: ParallelRays<V>,
    { exchange, subgraph }: Component<V>,
    cylinder: BandValues<V>,
  ): Required<Pick<PeriodicBand, "bounces" | "shift">> {
    const { subdivision } = this.maze.subdivisions.first;
    const stretch = { from: rays.numbers.middle(cylinder), steps: cylinder.steps };
    let [bounces, shift] = [0n, asReals([0, 0])];
    for (const [piece, visits] of rays.open(exchange).totalVisits([stretch]).entries()) {
      if (visits === 0n) continue;
      const { owner, glue } = rays.graph.spanMet(rays.graph.to[subgraph.links[piece]]);
      if (!glue?.isSeam) bounces += visits;
      if (glue) shift = plus(shift, times(asReals(subdivision.jumpOf(owner)), Real.from(visits)));
    }
    return { bounces, shift };
  }

  /** Takes the next band by its middle ray. Its sides lie where cross(direction, point) differs by half the width. */
  add(middle: Point<Real>, direction: Point<Real>, width: Real, bounces: bigint): void {
    const index = this.parents.push(this.parents.length) - 1;
    const timeline = this.follow(middle, direction, 1n);
    const state = timeline.bouncesFrom(1n).next().value as RayState;
    const { geometry } = timeline.ray;
    const { from, to } = geometry.subdivision.maze.segments[(geometry.contactAt(state).span as Span).owner];
    const reading = timeline.ray.read(state);
    const [point, way, along] = [reading.point, reading.direction, minus<Exact>(to, from)].map(asReals);
    for (const hand of [2, -2]) {
      const side = plus(point, times(along, width.divide(hand).divide(cross(way, along))));
      const name = this.nameOf(this.follow(side, way, 2n * bounces + 2n));
      if (name === undefined) continue;
      const roots = [index, this.bounded.get(name) ?? index].map((band) => this.rootOf(band));
      this.parents[Math.max(...roots)] = Math.min(...roots);
      this.bounded.set(name, index);
    }
  }

  /** The first band that was taken of the same true band. */
  rootOf(band: number): number {
    while (this.parents[band] !== band) band = this.parents[band];
    return band;
  }

  private follow(start: Point<Real>, direction: Point<Real>, bounces: bigint): Timeline {
    const { maze } = this;
    const ray: MazeRay = maze.rayInFirstCell(start, direction);
    return new RayQuery(ray, false, maze.cache, new Options({ eachTarget: true }, maze.limits)).follow(
      bounces,
    );
  }

  /** The least of the states in which a ray meets a vertex, each moved into the cell. Undefined if the ray stops. */
  private nameOf({ ray, stepper, trajectory }: Timeline): string | undefined {
    if (trajectory.ending.kind !== "periodic" && trajectory.ending.kind !== "undecided") return undefined;
    const cell = this.maze.subdivisions.first.cell as Cell;
    const names = Array.from(vertexPassagesOf(stepper, trajectory), (arrival) => {
      const { point, direction } = ray.read(arrival);
      return `${plus(asReals(point), cell.offsetHeadingIn(asReals(point), asReals([0, 0])))} ${direction}`;
    });
    return names.sort()[0];
  }
}
