import { defaultLimits, isLimitError } from "../../errors/limits.js";
import { CostModel } from "../../work/cost-model.js";
import type { Meter } from "../../work/meter.js";
import { Inducer } from "../reduce/inducer.js";
import type { ReducerCache } from "../reduce/reducer-cache.js";
import type { RayState } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { Span } from "../rules/sides.js";
import type { Method } from "./method.js";
import type { MazeRay } from "./ray.js";
import { SteppedLeap } from "./stepped-leap.js";
import { WideningPolicy } from "./widening.js";

/** Chooses how one ray takes its plain bounces: by the stepper, in doubles, through trapezoids or by induction. */
export class Strategy {
  private readonly ray: MazeRay;
  private readonly cache: ReducerCache;
  private readonly method: Method;
  private readonly targetsStop: boolean;
  private readonly meter: Meter;
  /** Undefined unless there is a choice to make. */
  private readonly costs: CostModel | undefined;
  /** Set too where the choice is about a group that is too large to take whole. */
  private readonly widening: WideningPolicy | undefined;
  private madeInducer: Inducer | undefined;
  /** Whether to use an exchange that an earlier ray built; undefined until that is worth asking. */
  private isShared: boolean | undefined;
  private looksSeen: number;

  constructor(ray: MazeRay, cache: ReducerCache, method: Method, targetsStop: boolean, meter: Meter) {
    const { geometry } = ray;
    this.ray = ray;
    this.cache = cache;
    this.method = method;
    this.targetsStop = targetsStop;
    this.meter = meter;
    this.costs = method === "auto" ? new CostModel(ray, targetsStop ? 0 : geometry.targetCount) : undefined;
    this.widening = this.costs && !ray.hasSmallGroup ? new WideningPolicy(ray, this.costs, meter) : undefined;
    this.madeInducer = undefined;
    // With a budget, the work must not depend on earlier rays.
    this.isShared = meter.hasBudget || cache.isEmpty ? false : undefined;
    this.looksSeen = geometry.looks;
  }

  /** Hears of each turn that the stepper makes. */
  stepped(): void {
    const { geometry } = this.ray;
    this.costs?.stepped(1, geometry.looks - this.looksSeen);
    this.meter.step();
    // Read after the report, which may have traced other rays.
    this.looksSeen = geometry.looks;
  }

  /** The leap of a ray that has just made a plain bounce, or undefined if it should take a step. */
  leap(state: RayState, span: Span, horizon: bigint | undefined): Leap | undefined {
    const leap = this.choose(state, span, horizon);
    this.looksSeen = this.ray.geometry.looks;
    return leap;
  }

  private choose(state: RayState, span: Span, horizon: bigint | undefined): Leap | undefined {
    const { method, costs, meter } = this;
    if (method === "induction" || method === "surface") return this.inducer().leap(state, span, horizon);
    if (this.widening) return this.leapInDirectionsMet(this.widening, state, span, horizon);
    const shared = this.canShare() ? this.share(state, span, horizon) : undefined;
    if (shared) return shared;
    const most = horizon === undefined ? Number.POSITIVE_INFINITY : Number(horizon);
    if (!costs?.coversSweeps) return this.leapInDoubles(state, span, most);
    const inducer = this.inducer();
    const affordable = costs.bouncesBeforeInducing(inducer.nodeCount(state, span));
    if (affordable <= 0) return inducer.leap(state, span, horizon);
    return new SteppedLeap(inducer.trapezoidStepper(state, span), Math.min(affordable, most), (steps) => {
      costs.steppedThroughTrapezoids(steps);
      meter.step(steps);
      return true;
    });
  }

  private leapInDirectionsMet(
    policy: WideningPolicy,
    state: RayState,
    span: Span,
    horizon: bigint | undefined,
  ): Leap | undefined {
    if (!policy.wantsLeap(state)) return undefined;
    try {
      return this.inducer().leap(state, span, horizon, policy.mayWiden);
    } catch (error) {
      // In an infinite group stepping is the method that is sure to serve, and it needs no memory.
      if (!isLimitError(error) || this.ray.frameCount !== Number.POSITIVE_INFINITY) throw error;
      policy.giveUp();
      this.madeInducer = undefined;
      return undefined;
    }
  }

  private leapInDoubles(state: RayState, span: Span, most: number): Leap | undefined {
    const { costs } = this;
    const stepper = this.ray.stepperInDoubles?.(state, span, this.targetsStop, this.mayRemember);
    if (!stepper) return undefined;
    return new SteppedLeap(stepper, most, (steps, looks) => {
      costs?.steppedInDoubles(steps, looks);
      this.meter.step(steps);
      return !costs?.coversSweeps && !this.canShare();
    });
  }

  /**
   * What earlier rays found makes bounces cheaper, which puts the reduction off and so changes what a ray spends.
   * That must not decide whether it is refused, so nothing is remembered under a budget or a lowered memory limit.
   */
  private get mayRemember(): boolean {
    const { maxMemory } = this.cache.account.limits;
    return !this.costs || (!this.meter.hasBudget && maxMemory >= defaultLimits.maxMemory);
  }

  private canShare(): boolean {
    if (this.isShared === undefined && this.costs?.coversQuery) {
      this.isShared = this.cache.find(this.ray, this.targetsStop)?.hasExchange ?? false;
    }
    return this.isShared === true;
  }

  /** Induces early. By stepping, the ray might have ended before it needed the memory, so a refusal is not final. */
  private share(state: RayState, span: Span, horizon: bigint | undefined): Leap | undefined {
    try {
      return this.inducer().leap(state, span, horizon);
    } catch (error) {
      if (!isLimitError(error)) throw error;
      this.isShared = false;
      this.madeInducer = undefined;
      return undefined;
    }
  }

  /** Its first use sweeps the maze, unless an earlier ray has. */
  private inducer(): Inducer {
    const { ray, cache, meter, targetsStop, method } = this;
    this.madeInducer ??= new Inducer(ray, cache, meter, targetsStop, method === "surface");
    return this.madeInducer;
  }
}
