import { isTurn } from "../../../core/rules/stepper.js";
import { logOf, NO_LENGTH } from "../filter/length.js";
import { WindowLengths } from "./cone.js";
import type { Frontier } from "./frontier.js";
import {
  isWithin,
  type LampMesh,
  type Observer,
  type Reach,
  type SingleRay,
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
    else if (event.kind === "target") this.arrive(event.state, event.target);
    else if (event.kind === "escaped") this.escape(ray);
  }

  private goOn(ray: SingleRay, state: MeshState, isAtCorner: boolean): void {
    const { geometry } = this.lit;
    const length = geometry.lengthOf(state);
    // A corner that is passed unturned may lie out of reach, on the way of a ray that has escaped in time.
    if (state.tile !== ray.state.tile) {
      if (!isWithin(length, this.reach)) return;
      ray.lastBounce = state;
    }
    if (ray.firstCorner?.vertex === state.vertex && geometry.sameDirection(ray.firstCorner, state)) return;
    if (isAtCorner) ray.firstCorner ??= state;
    ray.state = state;
    this.frontier.push(ray, this.frontier.isRanked ? logOf(length, 1) : undefined);
  }

  private arrive(state: MeshState, target: number): void {
    const { points, metric } = this.lit.mesh;
    const image = state.tile.image(points[state.vertex]);
    const length = metric.lengthOf(image);
    if (!isWithin(length, this.reach)) return;
    // It ranks early and other light late, so light that only seems nearer cannot keep it waiting for ever.
    const rank = this.frontier.isRanked ? logOf(length, -1) : undefined;
    this.frontier.push({ kind: "arrival", state, target, image, length }, rank);
  }

  private escape({ state, lastBounce }: SingleRay): void {
    const { direction } = state;
    const { mesh, geometry } = this.lit;
    const length =
      lastBounce instanceof MeshState
        ? geometry.lengthOf(lastBounce)
        : lastBounce && new WindowLengths(direction, direction, lastBounce, mesh.metric).along(direction);
    if (isWithin(length ?? NO_LENGTH, this.reach)) this.observer.rayEscapes?.(state, length ?? NO_LENGTH);
  }
}
