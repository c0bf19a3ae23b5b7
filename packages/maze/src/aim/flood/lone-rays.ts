import { isTurn } from "../../rules/stepper.js";
import { logOf, NO_LENGTH } from "../numbers/metric.js";
import { GateLengths } from "./cone.js";
import type { Frontier } from "./frontier.js";
import {
  isWithin,
  type LitMaze,
  type LoneRay,
  type Observer,
  type Reach,
  type WaitingLight,
} from "./light.js";
import { LoneFlight } from "./lone-geometry.js";

/** Follows the single directions of a flood. Only they can meet a corner or a target. */
export class LoneRays {
  private readonly lit: LitMaze;
  private readonly reach: Reach;
  private readonly frontier: Frontier<WaitingLight>;
  private readonly observer: Observer;

  constructor(lit: LitMaze, reach: Reach, frontier: Frontier<WaitingLight>, observer: Observer) {
    this.lit = lit;
    this.reach = reach;
    this.frontier = frontier;
    this.observer = observer;
  }

  /** Takes a ray through one event. */
  follow(ray: LoneRay): void {
    const event = ray.stepper.next(ray.flight);
    if (event.flight.tile.bounces > this.reach.bounces) return;
    if (isTurn(event)) this.goOn(ray, event.flight, event.kind === "through-corner");
    else if (event.kind === "target") this.arrive(event.flight, event.target);
    else if (event.kind === "escaped") this.slipOut(ray);
  }

  private goOn(ray: LoneRay, flight: LoneFlight, isAtCorner: boolean): void {
    const { geometry } = this.lit;
    const length = geometry.lengthOf(flight);
    // A corner that is passed unturned may lie out of reach, on the way of a ray that has escaped in time.
    if (flight.tile !== ray.flight.tile) {
      if (!isWithin(length, this.reach)) return;
      ray.lastBounce = flight;
    }
    if (ray.landmark?.vertex === flight.vertex && geometry.sameDirection(ray.landmark, flight)) return;
    if (isAtCorner) ray.landmark ??= flight;
    ray.flight = flight;
    this.frontier.push(ray, this.frontier.isRanked ? logOf(length, 1) : undefined);
  }

  private arrive(flight: LoneFlight, target: number): void {
    const { points, metric } = this.lit.mesh;
    const image = flight.tile.image(points[flight.vertex]);
    const length = metric.lengthOf(image);
    if (!isWithin(length, this.reach)) return;
    // It ranks early and other light late, so light that only seems nearer cannot keep it waiting for ever.
    const rank = this.frontier.isRanked ? logOf(length, -1) : undefined;
    this.frontier.push({ kind: "arrival", flight, target, image, length }, rank);
  }

  private slipOut({ flight, lastBounce }: LoneRay): void {
    const { direction } = flight;
    const { mesh, geometry } = this.lit;
    const length =
      lastBounce instanceof LoneFlight
        ? geometry.lengthOf(lastBounce)
        : lastBounce && new GateLengths(direction, direction, lastBounce, mesh.metric).along(direction);
    if (isWithin(length ?? NO_LENGTH, this.reach)) this.observer.slipsOut?.(flight, length ?? NO_LENGTH);
  }
}
