import type { RayState } from "../rules/geometry.js";
import type { HitCounter, Leap, LeapPart, PlainStepper } from "../rules/leap.js";

const STEPS_A_BATCH = 256;

/** The leap that a plain stepper makes. It keeps the ray at the start of each batch, to find any bounce again. */
export class SteppedLeap implements Leap, HitCounter {
  readonly start: RayState;
  readonly end: RayState;
  readonly isCycle: boolean;
  readonly isRounded = false;
  readonly counter: HitCounter = this;
  private readonly stepper: PlainStepper;
  private readonly batches: PlainStepper["first"][];

  /** It makes up to `most` steps. `goOn` hears the steps and looks of each batch, and says whether to make another. */
  constructor(stepper: PlainStepper, most: number, goOn: (steps: number, looks: number) => boolean) {
    let position = stepper.first;
    this.stepper = stepper;
    this.start = stepper.start;
    this.batches = [position];
    for (;;) {
      const before = position.steps;
      const { looks } = stepper;
      position = stepper.run(position, Math.min(STEPS_A_BATCH, most - before));
      const steps = position.steps - before;
      this.isCycle = position.steps > 0 && stepper.isAtStart(position);
      if (!goOn(steps, stepper.looks - looks) || steps < STEPS_A_BATCH || this.isCycle) break;
      this.batches.push(position);
    }
    this.end = stepper.stateOf(position);
  }

  after(steps: bigint): RayState {
    const { stepper, batches } = this;
    const position = batches[Math.min(Math.floor(Number(steps) / STEPS_A_BATCH), batches.length - 1)];
    return stepper.stateOf(stepper.run(position, Number(steps) - position.steps));
  }

  addHits(hits: bigint[], parts: readonly LeapPart[]): void {
    const { stepper } = this;
    for (const { steps } of parts) {
      for (let position = stepper.first; position.steps < steps; ) {
        position = stepper.run(position, 1);
        hits[stepper.spanOf(position).owner]++;
      }
    }
  }
}
