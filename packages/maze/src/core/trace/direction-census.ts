import type { RayState } from "../rules/geometry.js";
import type { Stepper } from "../rules/stepper.js";
import type { MazeRay } from "./ray.js";

/** Directions that agree in so many bits of their angle count as one. */
const ANGLE_SCALE = 2 ** 28;
/** A ray that has met more directions than this is not watched any further. */
const MOST_DIRECTIONS = 2 ** 14;
/** Fewer samples say nothing. */
const FEWEST_SAMPLES = 32;

/** The bounces in which a ray must meet no more than `FEW_DIRECTIONS` for a far horizon to be called cheap. */
const PROBED_BOUNCES = 8192;
const FEW_DIRECTIONS = 256;

/**
 * Counts, in doubles, the distinct directions among samples of a ray's states. The count only chooses a method or
 * words a message, so it need not be exact.
 */
export class DirectionCensus {
  private readonly ray: MazeRay;
  private readonly seen = new Set<number>();
  private samples = 0;

  constructor(ray: MazeRay) {
    this.ray = ray;
  }

  get count(): number {
    return this.seen.size;
  }

  /** Whether at least half of the samples repeat an earlier direction. */
  get recurs(): boolean {
    const { count, samples } = this;
    return samples >= FEWEST_SAMPLES && 2 * count <= samples && count < MOST_DIRECTIONS;
  }

  sample(state: RayState): void {
    if (this.count === MOST_DIRECTIONS) return;
    const [x, y] = this.ray.nearDirection(state);
    this.samples++;
    this.seen.add(Math.round(Math.atan2(y, x) * ANGLE_SCALE) | 0);
  }
}

/** Whether a ray that makes so many bounces begins by keeping to few directions. It steps anew, so all methods agree. */
export function keepsToFewDirections(ray: MazeRay, stepper: Stepper, bounces: bigint): boolean {
  if (bounces < PROBED_BOUNCES) return false;
  const census = new DirectionCensus(ray);
  for (let { start: state } = ray; state.bounces < PROBED_BOUNCES; state = stepper.next(state).state) {
    census.sample(state);
    if (census.count > FEW_DIRECTIONS) return false;
  }
  return true;
}
