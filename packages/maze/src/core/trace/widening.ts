import type { CostModel } from "../../work/cost-model.js";
import type { Meter } from "../../work/meter.js";
import type { MayWiden } from "../reduce/inducer.js";
import type { RayState } from "../rules/geometry.js";
import { DirectionCensus } from "./direction-census.js";
import type { MazeRay } from "./ray.js";

/** One in so many bounces is sampled. It is odd, so that both handednesses are. */
const BOUNCES_A_SAMPLE = 17;

/**
 * Tells `auto` when to induce on the directions met, where the mirrors' group is too large to take whole.
 *
 * A flow is built only when stepping through the bounces so far would have cost as much. So a ray that soon leaves
 * each flow, as in a scalene triangle, loses little. Such a ray also shows itself by never repeating a direction, and
 * then no flow is built at all.
 */
export class WideningPolicy {
  private readonly ray: MazeRay;
  private readonly costs: CostModel;
  private readonly meter: Meter;
  private readonly census: DirectionCensus;
  private bouncesToSample = BOUNCES_A_SAMPLE;
  /** The directions of the next flow, while the ray is stepped until that is worth building; otherwise 0. */
  private awaited: number | undefined;

  constructor(ray: MazeRay, costs: CostModel, meter: Meter) {
    this.ray = ray;
    this.costs = costs;
    this.meter = meter;
    this.census = new DirectionCensus(ray);
  }

  /** Whether to ask for a leap from a state in which the ray has just made a plain bounce. */
  wantsLeap(state: RayState): boolean {
    if (this.awaited === 0) return true;
    if (--this.bouncesToSample > 0) return false;
    const { census, meter } = this;
    this.bouncesToSample = BOUNCES_A_SAMPLE;
    census.sample(state);
    meter.directions = Math.max(meter.directions ?? 0, census.count);
    const expected = this.awaited ?? (census.recurs ? 2 * census.count : this.ray.frameCount);
    return this.costs.coversFlow(Math.min(expected, this.ray.frameCount), state.bounces);
  }

  readonly mayWiden: MayWiden = (directions, bounces) => {
    const isCovered =
      this.awaited === undefined || this.costs.coversFlow(Math.min(directions, this.ray.frameCount), bounces);
    this.awaited = isCovered ? 0 : directions;
    return isCovered;
  };

  /** A wider flow would not fit in memory, so the ray is to be stepped from now on. */
  giveUp(): void {
    this.meter.lacksMemory = true;
    this.awaited = Number.POSITIVE_INFINITY;
  }
}
