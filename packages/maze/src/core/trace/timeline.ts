import { firstWhere } from "@mirror-maze/integers";
import type { Exact } from "../../numbers/exact.js";
import type { RayState } from "../rules/geometry.js";
import type { Span } from "../rules/sides.js";
import { isTurn, type Stepper } from "../rules/stepper.js";
import type { MazeRay } from "./ray.js";
import { lastBounceBy } from "./search.js";
import type { Checkpoint, Ending, Trajectory } from "./trajectory.js";

/** Finds the states of a trajectory: from the nearest checkpoint it leaps, then steps what is left. */
export class Timeline {
  readonly ray: MazeRay;
  readonly stepper: Stepper;
  readonly trajectory: Trajectory;

  constructor(ray: MazeRay, stepper: Stepper, trajectory: Trajectory) {
    this.ray = ray;
    this.stepper = stepper;
    this.trajectory = trajectory;
  }

  get ending(): Ending {
    return this.trajectory.ending;
  }

  /** A state of the trajectory, as the maze counts its bounces and places it. Only repetition changes those. */
  lift(state: RayState): RayState {
    return state;
  }

  /** The maze's count of the bounces up to an ending, or in one period. */
  bouncesOf(ending: Ending): bigint {
    if (ending.kind !== "periodic") return this.lift(ending.state).bounces;
    return this.lift(ending.to).bounces - this.lift(ending.from).bounces;
  }

  /** The states just after bounce `first` and each later one, not yet lifted. The trajectory must reach the first. */
  *bouncesFrom(first: bigint): Generator<RayState> {
    for (const [state] of this.bouncesWithSpans(first)) yield state;
  }

  /** The same states, each with the span of its bounce. The start has none. */
  bouncesWithSpans(first: bigint): Generator<[state: RayState, span?: Span]> {
    return this.stepsFrom(first);
  }

  /** The states after each step from `first` on, and the span that the step met. */
  protected *stepsFrom(first: bigint): Generator<[state: RayState, span?: Span]> {
    const { stepper } = this;
    let state = first === 0n ? this.ray.start : this.stateUpTo(first - 1n);
    if (first === 0n) yield [state];
    for (let event = stepper.next(state); isTurn(event); event = stepper.next(state)) {
      const { spans } = event;
      state = event.arrival;
      for (let i = 0; i < spans.length; i++) {
        state = i + 1 < spans.length ? stepper.geometry.bounce(state, spans[i]) : event.state;
        if (state.bounces >= first) yield [state, spans[i]];
      }
      state = event.state;
    }
  }

  /** The state just after the last bounce or corner at or before a time within the trajectory. */
  lastEventBy(time: Exact): RayState {
    const { ray } = this;
    const checkpoint = this.lastCheckpoint((state) => !ray.hasPassed(state, time));
    let state = checkpoint.leap ? lastBounceBy(time, checkpoint.leap, ray) : checkpoint.state;
    for (;;) {
      const event = this.stepper.next(state);
      if (!isTurn(event) || ray.hasPassed(event.state, time)) return state;
      state = event.state;
    }
  }

  /** A state with at most some bounces, and only a few steps short of them. */
  private stateUpTo(bounces: bigint): RayState {
    const { state, leap } = this.lastCheckpoint((checkpoint) => checkpoint.bounces <= bounces);
    if (!leap) return state;
    return leap.end.bounces <= bounces ? leap.end : leap.after(bounces - state.bounces);
  }

  private lastCheckpoint(isReached: (state: RayState) => boolean): Checkpoint {
    const { checkpoints } = this.trajectory;
    return checkpoints[firstWhere(1, checkpoints.length, (i) => !isReached(checkpoints[i].state)) - 1];
  }
}
