import { sideMet } from "../../../core/rules/sides.js";
import { MazeError } from "../../../errors/maze-error.js";
import type { LazyVector } from "../filter/lazy-vector.js";
import { logOf } from "../filter/length.js";
import { BoundaryMet, type Mesh } from "../mesh.js";
import type { MeshSpan } from "../span.js";
import { NONE, next, previous } from "../triangles.js";
import { type Cone, type Window, WindowLengths } from "./cone.js";
import type { Frontier } from "./frontier.js";
import {
  findsEscapes,
  isWithin,
  type LampMesh,
  type Observer,
  type Reach,
  singleRay,
  type WaitingLight,
} from "./light.js";
import { RangeEdge, sideOfBound } from "./range.js";
import { MeshState } from "./ray-geometry.js";
import { SingleRays } from "./single-rays.js";

/** Light that flies through more cells than this is taken to be in an open corridor, where no count of bounces ends it. */
const MOST_FREE_SEAMS = 256;

function unboundedFlight(): MazeError {
  const problem = `the maze repeats, and some light crosses more than ${MOST_FREE_SEAMS} of its cells with no bounce`;
  return new MazeError(
    "limit",
    problem,
    { path: "within" },
    { advice: "give a length too", options: ["within"] },
  );
}

/**
 * Pushes all the light of a lamp through the triangles. A cone that enters one meets one new vertex, and goes
 * to its left, to its right, or splits into two cones and the ray between them. So each direction is followed
 * once, and none is missed. This is the triangular expansion of visibility algorithms, carried on through mirrors.
 */
export class ConeExpansion {
  private readonly mesh: Mesh;
  private readonly lit: LampMesh;
  private readonly reach: Reach;
  private readonly frontier: Frontier<WaitingLight>;
  private readonly observer: Observer;
  private readonly seeksEscapes: boolean;

  constructor(lit: LampMesh, reach: Reach, frontier: Frontier<WaitingLight>, observer: Observer) {
    this.mesh = lit.mesh;
    this.lit = lit;
    this.reach = reach;
    this.frontier = frontier;
    this.observer = observer;
    this.seeksEscapes = observer.ends !== undefined && findsEscapes(lit, reach);
  }

  run(): void {
    const { frontier, observer } = this;
    const rays = new SingleRays(this.lit, this.reach, frontier, observer);
    for (const light of this.lit.firstLight().reverse()) frontier.push(light);
    for (let followed = 0; !observer.hasEnough?.(followed); followed++) {
      const light = frontier.pop();
      if (!light) break;
      const { tile } = light.kind === "cone" ? light : light.state;
      this.lit.account.take(frontier, tile);
      // When the nearest light is taken first, a long flight delays no other light, and so needs no limit.
      if (tile.seams > MOST_FREE_SEAMS && !this.reach.length && !frontier.isRanked) throw unboundedFlight();
      if (light.kind === "cone") this.move(light);
      else if (light.kind === "ray") rays.follow(light);
      else observer.arrives?.(light);
    }
  }

  /** Takes a cone through one bounce or seam, or to its end. */
  private move(cone: Cone): void {
    const { observer } = this;
    if (cone.edge === NONE || cone.tile.bounces > this.reach.bounces) {
      observer.ends?.(cone, cone.edge === NONE ? "absorbed" : "undecided", undefined);
      return;
    }
    const window = this.advance(cone);
    if (this.mesh.isOnBoundary(cone.edge)) throw new BoundaryMet();
    observer.advances?.(cone, window);
    const arm = this.mesh.arms[cone.edge];
    // A half-edge has its triangle on its left.
    const isWall = arm && sideMet(arm.span, arm.forwards ? -1 : 1) === "wall";
    const mayGoOn = arm && cone.tile.bounces + arm.span.bounces <= this.reach.bounces;
    if (!window && this.seeksEscapes) observer.ends?.(cone, "escaped", cone.lastBounce);
    else if (isWall) observer.ends?.(cone, "absorbed", window);
    else if (window && mayGoOn && !this.isOutOfReach(cone)) this.goOn(cone, arm.span, window);
    else observer.ends?.(cone, "undecided", undefined);
  }

  /** Takes a cone to the next segment or out of reach, and gives the edge there; or else out of the box. */
  private advance(cone: Cone): Window | undefined {
    const { mesh } = this;
    while (!mesh.arms[cone.edge]) {
      const entry = mesh.twins[cone.edge];
      if (entry === NONE) return undefined;
      // An escape counts at the length of its last bounce, so a cone that might escape goes on beyond the reach.
      if (!(this.seeksEscapes && mesh.mayEscapeFrom(entry)) && this.isOutOfReach(cone)) break;
      this.enter(cone, entry);
    }
    return { right: cone.rightEnd, left: cone.leftEnd };
  }

  /** Takes a cone off a mirror, or through a glued span. */
  private goOn(cone: Cone, span: MeshSpan, window: Window): void {
    const { frontier, mesh } = this;
    const rank = frontier.isRanked
      ? logOf(WindowLengths.of(cone, window, mesh.metric).nearest().length, 1)
      : undefined;
    cone.tile = cone.tile.beyond(span);
    cone.entrance = window;
    if (span.bounces > 0) cone.lastBounce = window;
    this.enter(cone, mesh.onward(cone.edge), rank);
    frontier.push(cone, rank);
  }

  /** Moves a cone across the triangle of a half-edge. If it splits, it stays the part on the right. */
  private enter(cone: Cone, entry: number, rank?: number): void {
    const { tile } = cone;
    this.lit.account.step();
    const vertex = this.mesh.origins[previous(entry)];
    const apex = tile.image(this.mesh.points[vertex]);
    const rightExit = tile.handedness > 0 ? next(entry) : previous(entry);
    const leftExit = tile.handedness > 0 ? previous(entry) : next(entry);
    const fromRight = sideOfBound(cone.right, apex);
    if (fromRight <= 0) {
      if (fromRight === 0 && cone.right instanceof RangeEdge)
        cone.right = this.splitOffRay(cone, vertex, apex, rank);
      cone.edge = leftExit;
      cone.rightEnd = apex;
      return;
    }
    const fromLeft = sideOfBound(cone.left, apex);
    if (fromLeft < 0) this.frontier.push({ ...cone, right: apex, edge: leftExit, rightEnd: apex }, rank);
    if (fromLeft < 0 || (fromLeft === 0 && cone.left instanceof RangeEdge)) {
      cone.left = this.splitOffRay(cone, vertex, apex, rank);
    }
    cone.edge = rightExit;
    cone.leftEnd = apex;
  }

  /** Gives a direction of a cone, which meets a vertex, a ray of its own. */
  private splitOffRay(
    { tile, lastBounce }: Cone,
    vertex: number,
    direction: LazyVector,
    rank?: number,
  ): LazyVector {
    const state = new MeshState(direction, tile, vertex);
    this.frontier.push(singleRay(this.lit.geometry, state, true, lastBounce), rank);
    return direction;
  }

  private isOutOfReach(cone: Cone): boolean {
    const { length } = this.reach;
    const { metric } = this.mesh;
    if (!length) return false;
    const surely = length.value - length.error;
    if (metric.atMost(cone.rightEnd) < surely && metric.atMost(cone.leftEnd) < surely) return false;
    const window = { right: cone.rightEnd, left: cone.leftEnd };
    return !isWithin(WindowLengths.of(cone, window, metric).nearest().length, this.reach);
  }
}
