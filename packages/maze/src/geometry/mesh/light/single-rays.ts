import { isTurn } from "../../../core/rules/stepper.js";
import { logOf, NO_LENGTH } from "../filter/length.js";
import { NONE } from "../triangles.js";
import { WindowLengths } from "./cone.js";
import type { Frontier } from "./frontier.js";
import {
  findsEscapes,
  isWithin,
  type LampMesh,
  type Observer,
  type Reach,
  type SingleRay,
  singleRay,
  type WaitingLight,
} from "./light.js";
import { MeshState } from "./ray-geometry.js";

/** Follows the single directions between the cones. Only they can meet a corner or a target. */
export class SingleRays {
  private readonly lit: LampMesh;
  private readonly reach: Reach;
  private readonly frontier: Frontier<WaitingLight>;
  private readonly observer: Observer;

  constructor(lit: LampMesh, reach: Reach, frontier: Frontier<WaitingLight>, observer: Observer) {
    this.lit = lit;
    this.reach = reach;
    this.frontier = frontier;
    this.observer = observer;
  }

  /** Takes a ray through one event. */
  follow(ray: SingleRay): void {
    const event = ray.stepper.next(ray.state);
    if (event.state.tile.bounces > this.reach.bounces) return;
    if (isTurn(event)) this.goOn(ray, event.state, event.kind === "through-corner");
    else if (event.kind === "target") this.meetTargets(ray, event.state);
    else if (event.kind === "escaped") this.escape(ray);
  }

  private goOn(ray: SingleRay, state: MeshState, isAtCorner: boolean): void {
    const { geometry } = this.lit;
    const length = geometry.lengthOf(state);
    // A corner that is passed unturned may lie out of reach, on the way of a ray that has escaped in time.
    if (state.tile !== ray.state.tile) {
      if (!isWithin(length, this.reach)) return;
      if (state.tile.bounces > ray.state.tile.bounces) ray.lastBounce = state;
    }
    if (ray.firstCorner?.vertex === state.vertex && geometry.sameDirection(ray.firstCorner, state)) {
      // A period of seams alone is a ray that never meets anything.
      if (ray.firstCorner.tile.bounces === state.tile.bounces) this.escape(ray);
      return;
    }
    if (isAtCorner) ray.firstCorner ??= state;
    ray.state = state;
    this.frontier.push(ray, this.frontier.isRanked ? logOf(length, 1) : undefined);
  }

  private meetTargets({ lastBounce }: SingleRay, state: MeshState): void {
    const { frontier } = this;
    const { mesh, geometry, passesTargets } = this.lit;
    const { direction, tile, vertex } = state;
    const image = tile.image(mesh.points[vertex]);
    const length = mesh.metric.lengthOf(image);
    const rank = (side: 1 | -1) => (frontier.isRanked ? logOf(length, side) : undefined);
    const targets = mesh.targets[vertex] as readonly number[];
    if (passesTargets) {
      // As a new ray it forgets its first corner, for a periodic ray is a shot each time round.
      const onward = new MeshState(direction, tile, vertex, NONE, true);
      frontier.push(singleRay(geometry, onward, true, lastBounce), rank(1));
    }
    if (!isWithin(length, this.reach)) return;
    // It ranks early and other light late, so light that only seems nearer cannot keep it waiting for ever.
    for (const target of passesTargets ? targets : [targets[0]])
      frontier.push({ kind: "arrival", state, target, image, length }, rank(-1));
  }

  private escape({ state, lastBounce }: SingleRay): void {
    if (!findsEscapes(this.lit, this.reach)) return;
    const { direction } = state;
    const { mesh, geometry } = this.lit;
    const length =
      lastBounce instanceof MeshState
        ? geometry.lengthOf(lastBounce)
        : lastBounce && new WindowLengths(direction, direction, lastBounce, mesh.metric).along(direction);
    if (isWithin(length ?? NO_LENGTH, this.reach)) this.observer.rayEscapes?.(state, length ?? NO_LENGTH);
  }
}
