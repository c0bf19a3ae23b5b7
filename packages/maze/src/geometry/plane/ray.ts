import { Real } from "@mirror-maze/reals";
import type { MazeRay, Reading } from "../../core/trace/ray.js";
import type { Exact } from "../../numbers/exact.js";
import { lengthText } from "../../numbers/real-length.js";
import { minus, type Point } from "../../numbers/vector.js";
import { bigintWeight } from "../../work/costs.js";
import { PlaneClock } from "./clock.js";
import { type FlowSource, PlaneFlow } from "./flow.js";
import type { PlaneGeometry } from "./geometry.js";
import { Headings } from "./headings.js";
import type { PlaneState } from "./leg.js";
import type { Motions } from "./motions.js";

/** About the bits of a certified state. */
const STATE_BITS = 192;

/** A larger group is not taken whole, since a ray may well meet only a small part of it. */
const MOST_WHOLE_FRAMES = 512;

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
  private readonly motions: Motions;
  private readonly clock: PlaneClock;
  /** Without the targets, and with them. */
  private readonly wholeFlows: (PlaneFlow | undefined)[] = [];

  /** With `digits`, its readings are rounded, which spares finding exact values that grow with every bounce. */
  constructor(
    geometry: PlaneGeometry,
    point: Point<Real>,
    velocity: Point<Real>,
    digits?: number,
    shift?: Point<Exact>,
  ) {
    this.geometry = geometry;
    this.start = geometry.launch({ point, direction: velocity, shift });
    this.velocity = velocity;
    this.squaredNorm = geometry.squaredNorm(velocity);
    this.motions = geometry.motionsFor(velocity);
    this.clock = new PlaneClock(geometry.square, {
      maxDigits: geometry.limits.maxDigits,
      digits,
      lacksField: this.motions.field.degree === Infinity,
    });
    // Each operation works on every coordinate of a number, and on its denominator.
    this.reducingWeight = (this.motions.field.width + 4) * bigintWeight(STATE_BITS);
  }

  get frameCount(): number {
    return this.geometry.groupOrder;
  }

  get hasSmallGroup(): boolean {
    return this.frameCount <= MOST_WHOLE_FRAMES;
  }

  nearDirection({ leg }: PlaneState): Point<number> {
    return [leg.x, leg.y];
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

  flowKey(withTargets: boolean): string {
    return `plane ${this.flow(withTargets).key}`;
  }

  flow(withTargets: boolean): PlaneFlow {
    const which = Number(withTargets);
    this.wholeFlows[which] ??= new PlaneFlow(this.sourceOf(withTargets));
    return this.wholeFlows[which];
  }

  emptyFlow(withTargets: boolean): PlaneFlow {
    return new PlaneFlow(
      this.sourceOf(withTargets),
      new Headings(this.motions, this.geometry.hasFiniteGroup),
    );
  }

  private sourceOf(withTargets: boolean): FlowSource {
    return { plane: this.geometry, motions: this.motions, velocity: this.velocity, withTargets };
  }
}
