import { sideMet } from "../../../core/rules/sides.js";
import type { Mesh, MeshSpan } from "../mesh.js";
import { logOf } from "../numbers/metric.js";
import type { Vector } from "../numbers/vector.js";
import { NONE, next, previous } from "../triangles.js";
import { type Cone, type Gate, GateLengths } from "./cone.js";
import type { Frontier } from "./frontier.js";
import { isWithin, type LitMaze, loneRay, type Observer, type Reach, type WaitingLight } from "./light.js";
import { MeshState } from "./lone-geometry.js";
import { LoneRays } from "./lone-rays.js";
import { RangeEdge, sideOfBound } from "./range.js";

/**
 * Pushes all the light of a lamp through the triangles. A cone that enters one meets one new vertex, and goes
 * to its left, to its right, or splits into two cones and the ray between them. So each direction is followed
 * once, and none is missed.
 */
export class Flood {
  private readonly mesh: Mesh;
  private readonly lit: LitMaze;
  private readonly reach: Reach;
  private readonly frontier: Frontier<WaitingLight>;
  private readonly observer: Observer;

  constructor(lit: LitMaze, reach: Reach, frontier: Frontier<WaitingLight>, observer: Observer) {
    this.mesh = lit.mesh;
    this.lit = lit;
    this.reach = reach;
    this.frontier = frontier;
    this.observer = observer;
  }

  run(): void {
    const { frontier, observer } = this;
    const rays = new LoneRays(this.lit, this.reach, frontier, observer);
    for (const light of this.lit.firstLight().reverse()) frontier.push(light);
    while (!observer.isSatisfied) {
      const light = frontier.pop();
      if (!light) break;
      this.lit.expenses.turn(frontier, light.kind === "cone" ? light.tile : light.state.tile);
      if (light.kind === "cone") this.move(light);
      else if (light.kind === "ray") rays.follow(light);
      else observer.arrives?.(light);
    }
  }

  /** Takes a cone through one bounce, or to its end. */
  private move(cone: Cone): void {
    const { observer } = this;
    if (cone.edge === NONE || cone.tile.bounces > this.reach.bounces) {
      observer.ends?.(cone, cone.edge === NONE ? "absorbed" : "undecided", undefined);
      return;
    }
    const gate = this.fly(cone);
    observer.flies?.(cone, gate);
    const arm = this.mesh.arms[cone.edge];
    // A half-edge has its triangle on its left.
    const isWall = arm && sideMet(arm.span, arm.forwards ? -1 : 1) === "wall";
    if (!gate) observer.ends?.(cone, "escaped", cone.mirror);
    else if (isWall) observer.ends?.(cone, "absorbed", gate);
    else if (arm && cone.tile.bounces < this.reach.bounces && !this.isOutOfReach(cone))
      this.bounce(cone, arm.span, gate);
    else observer.ends?.(cone, "undecided", undefined);
  }

  /** Takes a cone to the next segment or out of reach, and gives the edge there; or else out of the box. */
  private fly(cone: Cone): Gate | undefined {
    const { mesh } = this;
    while (!mesh.arms[cone.edge]) {
      const entry = mesh.twins[cone.edge];
      if (entry === NONE) return undefined;
      // Outdoors it may yet escape, which counts at the length of its last bounce.
      if (!mesh.isOutdoors(entry) && this.isOutOfReach(cone)) break;
      this.enter(cone, entry);
    }
    return { right: cone.rightEnd, left: cone.leftEnd };
  }

  private bounce(cone: Cone, span: MeshSpan, gate: Gate): void {
    const { frontier, mesh } = this;
    const rank = frontier.isRanked
      ? logOf(GateLengths.of(cone, gate, mesh.metric).nearest().length, 1)
      : undefined;
    cone.tile = cone.tile.reflect(span.mirror());
    cone.mirror = gate;
    this.enter(cone, cone.edge, rank);
    frontier.push(cone, rank);
  }

  /** Moves a cone across the triangle of a half-edge. If it splits, it stays the part on the right. */
  private enter(cone: Cone, entry: number, rank?: number): void {
    const { tile } = cone;
    this.lit.expenses.step();
    const vertex = this.mesh.origins[previous(entry)];
    const apex = tile.image(this.mesh.points[vertex]);
    const rightExit = tile.handedness > 0 ? next(entry) : previous(entry);
    const leftExit = tile.handedness > 0 ? previous(entry) : next(entry);
    const fromRight = sideOfBound(cone.right, apex);
    if (fromRight <= 0) {
      if (fromRight === 0 && cone.right instanceof RangeEdge)
        cone.right = this.part(cone, vertex, apex, rank);
      cone.edge = leftExit;
      cone.rightEnd = apex;
      return;
    }
    const fromLeft = sideOfBound(cone.left, apex);
    if (fromLeft < 0) this.frontier.push({ ...cone, right: apex, edge: leftExit, rightEnd: apex }, rank);
    if (fromLeft < 0 || (fromLeft === 0 && cone.left instanceof RangeEdge)) {
      cone.left = this.part(cone, vertex, apex, rank);
    }
    cone.edge = rightExit;
    cone.leftEnd = apex;
  }

  /** Gives a direction of a cone, which meets a vertex, a ray of its own. */
  private part({ tile, mirror }: Cone, vertex: number, direction: Vector, rank?: number): Vector {
    const state = new MeshState(direction, tile, vertex);
    this.frontier.push(loneRay(this.lit.geometry, state, true, mirror), rank);
    return direction;
  }

  private isOutOfReach(cone: Cone): boolean {
    const { length } = this.reach;
    const { metric } = this.mesh;
    if (!length) return false;
    const surely = length.value - length.error;
    if (metric.atMost(cone.rightEnd) < surely && metric.atMost(cone.leftEnd) < surely) return false;
    const gate = { right: cone.rightEnd, left: cone.leftEnd };
    return !isWithin(GateLengths.of(cone, gate, metric).nearest().length, this.reach);
  }
}
