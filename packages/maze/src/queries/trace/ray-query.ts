import { Inducer } from "../../core/reduce/inducer.js";
import type { ReducerCache } from "../../core/reduce/reducer-cache.js";
import type { RayState } from "../../core/rules/geometry.js";
import { Stepper } from "../../core/rules/stepper.js";
import { ASKED_EFFORT, DEFAULT_EFFORT, provesEndless } from "../../core/trace/endless.js";
import type { Horizon } from "../../core/trace/horizon.js";
import { travelLifted } from "../../core/trace/lifted-travel.js";
import { defaultStepBudget, type Method } from "../../core/trace/method.js";
import { type Extras, endingWithinHorizon, outcomeOf, type PlainOutcome } from "../../core/trace/outcome.js";
import type { MazeRay } from "../../core/trace/ray.js";
import { arrivalsOf } from "../../core/trace/replay.js";
import { Strategy } from "../../core/trace/strategy.js";
import { Timeline } from "../../core/trace/timeline.js";
import { stepsOf, travel } from "../../core/trace/trajectory.js";
import { isLimitError } from "../../errors/limits.js";
import { expectedWork } from "../../work/cost-model.js";
import { Meter } from "../../work/meter.js";
import type { WorkOptions } from "../../work/progress.js";
import type { Options } from "../options.js";

/** A bounce takes longer on wider numbers, so reports come after this many bounces times bits. */
const BITS_A_REPORT = 2 ** 16;
const MOST_BOUNCES_A_REPORT = 256;
const FARTHEST_STEPPED = 100_000_000n;

/** Whether to try to prove that an undecided ray never ends: not at all, briefly, or as far as the budget allows. */
export type ProofEffort = "none" | "brief" | "asked";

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

  /** Follows the ray to its fate or to a horizon. If it is undecided there, `proof` says how hard to try for more. */
  solve(
    horizon: Horizon | undefined,
    proof: ProofEffort = "none",
  ): { readonly timeline: Timeline; readonly outcome: PlainOutcome } {
    const meter = this.meter(horizon);
    const timeline = this.travel(horizon, meter);
    const ending = endingWithinHorizon(timeline);
    const lastBounce =
      ending.kind === "undecided" ? ending.state.bounces - 1n : stepsOf(timeline.trajectory.ending);
    const arrivals = this.extras.eachTarget ? arrivalsOf(timeline, lastBounce, meter) : undefined;
    const budgetLeft = meter.lift();
    const outcome = outcomeOf(timeline, ending, this.extras.hits, arrivals);
    // The horizon may fall among the bounces of one corner, so the proof goes on from where the ray was left.
    const last = timeline.ending;
    if (last.kind === "undecided" && proof !== "none" && this.ray.hasSmallGroup) {
      const asked = this.work.budget === undefined ? ASKED_EFFORT : budgetLeft;
      if (this.provesEndless(last.state, proof === "asked" ? asked : DEFAULT_EFFORT, meter))
        outcome.endless = true;
    }
    meter.close();
    return { timeline, outcome };
  }

  /** Follows the ray anew, past some number of bounces. */
  follow(bounces: bigint): Timeline {
    const horizon = { bounces, bindsExactLeaps: true, isGoal: true } as const;
    const meter = this.meter(horizon);
    const timeline = this.travel(horizon, meter);
    meter.close();
    return timeline;
  }

  /** A proof is an extra, so where it would need too much memory, the answer goes without it. */
  private provesEndless(state: RayState, effort: number, meter: Meter, stepper = this.stepper): boolean {
    const { ray } = this;
    try {
      return provesEndless(
        stepper,
        state,
        new Inducer(ray, this.cache, meter, stepper.targetsStop, false),
        effort,
      );
    } catch (error) {
      if (isLimitError(error)) return false;
      throw error;
    }
  }

  private travel(horizon: Horizon | undefined, meter: Meter): Timeline {
    const { ray, stepper } = this;
    const strategy = new Strategy(ray, this.cache, this.method, stepper.targetsStop, meter);
    if (ray.geometry.subdivision.repeats) {
      // The proof sees targets only if they stop the ray.
      const neverEnds = (state: RayState): boolean =>
        this.provesEndless(state, DEFAULT_EFFORT, meter, new Stepper(ray.geometry));
      return travelLifted(ray, stepper, strategy, horizon, neverEnds);
    }
    return new Timeline(ray, stepper, travel(stepper, ray.start, strategy, horizon));
  }

  private meter(horizon: Horizon | undefined): Meter {
    const { ray } = this;
    const { method } = this;
    // At other slopes `auto` may have to step all the way. It goes as far as it is asked, unless that is beyond all hope.
    const isInfinite = ray.frameCount === Number.POSITIVE_INFINITY;
    const onlySteps = method === "step" || (isInfinite && method === "auto");
    const isUnbounded =
      !onlySteps || (isInfinite && horizon !== undefined && horizon.bounces <= FARTHEST_STEPPED);
    const watched = this.extras.eachTarget ? ray.geometry.targetCount : 0;
    return new Meter(this.work, {
      budget: isUnbounded ? Number.POSITIVE_INFINITY : defaultStepBudget + watched,
      phase: "stepping",
      stepsAReport: Math.min(Math.ceil(BITS_A_REPORT / ray.bits), MOST_BOUNCES_A_REPORT),
      units: onlySteps && watched === 0 ? "bounces" : "units of work",
      leftOpen: watched === 0 ? "the ray's fate unknown" : "the ray's fate or its passes unknown",
      alternative: method === "step" ? "use the method auto" : undefined,
      boundsOnlySteps: onlySteps,
      expectedWork:
        horizon && !isInfinite && !onlySteps && !horizon.bindsExactLeaps
          ? expectedWork(ray, horizon.bounces)
          : undefined,
    });
  }
}
