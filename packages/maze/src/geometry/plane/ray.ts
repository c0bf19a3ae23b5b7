import { type NumberField, Real } from "@mirror-maze/reals";
import type { MazeRay, Reading } from "../../core/trace/ray.js";
import type { Exact } from "../../numbers/exact.js";
import { lengthText } from "../../numbers/real-length.js";
import { minus, type Point } from "../../numbers/vector.js";
import { bigintWeight } from "../../work/costs.js";
import { embedPoint } from "./check.js";
import { PlaneClock } from "./clock.js";
import { PlaneFlow } from "./flow.js";
import type { PlaneGeometry } from "./geometry.js";
import type { MirrorGroup } from "./group.js";
import { Headings } from "./headings.js";
import type { PlaneState } from "./leg.js";

/** About the bits of a certified state. */
const STATE_BITS = 192;

/** A ray in a maze at any angle. */
export class PlaneRay implements MazeRay {
  readonly geometry: PlaneGeometry;
  readonly start: PlaneState;
  readonly velocity: Point<Real>;
  readonly squaredNorm: Real;
  readonly bits = STATE_BITS;
  readonly lookWeight = 1;
  /** Doubles choose the mirror, so only a third of a bounce is spent on wide numbers. */
  readonly steppingWeight = bigintWeight(STATE_BITS) / 3;
  readonly reducingWeight: number;
  private readonly field: NumberField;
  private readonly clock: PlaneClock;
  private madeHeadings: Headings | undefined;

  /** With `digits`, its readings are rounded, which spares finding exact values that grow with every bounce. */
  constructor(geometry: PlaneGeometry, point: Point<Real>, velocity: Point<Real>, digits?: number) {
    this.geometry = geometry;
    this.start = geometry.launch({ point, direction: velocity });
    this.velocity = velocity;
    this.squaredNorm = geometry.squaredNorm(velocity);
    this.field = geometry.fieldWith(velocity);
    this.clock = new PlaneClock(geometry.square, { maxDigits: geometry.limits.maxDigits, digits });
    // Each operation works on every coordinate of a number, and on its denominator.
    this.reducingWeight = (this.field.degree + 4) * bigintWeight(STATE_BITS);
  }

  get frameCount(): number {
    return this.geometry.group?.order ?? Number.POSITIVE_INFINITY;
  }

  read(state: PlaneState, time?: Exact): Reading<Real> {
    return this.clock.read(state, time && Real.from(time));
  }

  timeOf(state: PlaneState): Real {
    return this.clock.timeOf(state);
  }

  hasPassed(state: PlaneState, time: Exact): boolean {
    return this.clock.hasPassed(state, time);
  }

  lengthOf(time: Exact, state?: PlaneState): string {
    return state ? this.clock.lengthOf(state) : lengthText(Real.from(time), this.squaredNorm);
  }

  arrivalAt(state: PlaneState, target: number): PlaneState {
    const { geometry } = this;
    const { point, direction, time } = geometry.exact(state);
    const there = geometry.targets[target].point;
    const flown = geometry.dot(direction, minus(there, point)).divide(this.squaredNorm);
    return geometry.launch({ point: there, direction, time: time.add(flown), bounces: state.bounces });
  }

  flowKey(): string {
    return `plane ${this.headings().key()}`;
  }

  flow(withTargets: boolean): PlaneFlow {
    return new PlaneFlow(this.geometry, this.geometry.group as MirrorGroup, this.headings(), withTargets);
  }

  private headings(): Headings {
    const { geometry, field, velocity } = this;
    this.madeHeadings ??= new Headings(geometry, geometry.group as MirrorGroup, embedPoint(field, velocity));
    return this.madeHeadings;
  }
}
