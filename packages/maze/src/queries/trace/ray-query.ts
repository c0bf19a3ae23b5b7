import type { ReducerCache } from "../../core/reduce/reducer-cache.js";
import { Stepper } from "../../core/rules/stepper.js";
import type { Horizon } from "../../core/trace/horizon.js";
import { defaultStepBudget, type Method } from "../../core/trace/method.js";
import { type Extras, outcomeOf, type PlainOutcome } from "../../core/trace/outcome.js";
import type { MazeRay } from "../../core/trace/ray.js";
import { Strategy } from "../../core/trace/strategy.js";
import { Timeline } from "../../core/trace/timeline.js";
import { travel } from "../../core/trace/trajectory.js";
import { Meter } from "../../work/meter.js";
import type { WorkOptions } from "../../work/progress.js";
import type { Options } from "../options.js";

/** A bounce takes longer on wider numbers, so reports come after this many bounces times bits. */
const BITS_A_REPORT = 2 ** 16;
const MOST_BOUNCES_A_REPORT = 256;
const FARTHEST_STEPPED = 100_000_000n;

/** One ray and the options that it is traced with, for any kind of maze. */
export class RayQuery {
  readonly ray: MazeRay;
  private readonly cache: ReducerCache;
  private readonly method: Method;
  private readonly extras: Extras;
  private readonly work: WorkOptions;
  private readonly stepper: Stepper;

  constructor(ray: MazeRay, meetsStart: boolean, cache: ReducerCache, options: Options) {
    this.ray = ray;
    this.cache = cache;
    this.method = options.method;
    this.extras = options.extras;
    this.work = options.work;
    this.stepper = new Stepper(ray.geometry, !this.extras.eachTarget, meetsStart ? ray.start : undefined);
  }

  /** Follows the ray to its fate or to a horizon. */
  solve(horizon: Horizon | undefined): { readonly timeline: Timeline; readonly outcome: PlainOutcome } {
    const meter = this.meter(horizon);
    const timeline = this.travel(horizon, meter);
    return { timeline, outcome: outcomeOf(timeline, this.extras, meter) };
  }

  /** Follows the ray anew, past some number of bounces. */
  follow(bounces: bigint): Timeline {
    const horizon = { bounces, bindsExactLeaps: true };
    const meter = this.meter(horizon);
    const timeline = this.travel(horizon, meter);
    meter.close();
    return timeline;
  }

  private travel(horizon: Horizon | undefined, meter: Meter): Timeline {
    const { ray, stepper } = this;
    const strategy = new Strategy(ray, this.cache, this.method, stepper.targetsStop, meter);
    return new Timeline(ray, stepper, travel(stepper, ray.start, strategy, horizon));
  }

  private meter(horizon: Horizon | undefined): Meter {
    const { ray } = this;
    const canInduce = ray.frameCount !== Number.POSITIVE_INFINITY;
    const onlySteps = this.method === "step" || !canInduce;
    // Where there is no other way, stepping goes as far as it is asked, unless that is beyond all hope.
    const asked = canInduce ? undefined : horizon?.bounces;
    const isUnbounded = !onlySteps || (asked !== undefined && asked <= FARTHEST_STEPPED);
    const watched = this.extras.eachTarget ? ray.geometry.targetCount : 0;
    return new Meter(this.work, {
      budget: isUnbounded ? Number.POSITIVE_INFINITY : defaultStepBudget + watched,
      phase: "stepping",
      stepsAReport: Math.min(Math.ceil(BITS_A_REPORT / ray.bits), MOST_BOUNCES_A_REPORT),
      units: onlySteps && watched === 0 ? "bounces" : "units of work",
      leftOpen: watched === 0 ? "the ray's fate unknown" : "the ray's fate or its passes unknown",
      alternative: onlySteps && canInduce ? "use the method auto" : undefined,
    });
  }
}
