import { defaultLimits } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { CostModel } from "../../work/cost-model.js";
import type { Meter } from "../../work/meter.js";
import { Inducer } from "../reduce/inducer.js";
import type { ReducerCache } from "../reduce/reducer-cache.js";
import type { RayState, Span } from "../rules/geometry.js";
import type { Leap } from "../rules/leap.js";
import type { Method } from "./method.js";
import type { MazeRay, Reducible } from "./ray.js";

/** Decides how one ray takes its plain bounces: by stepping, sprinting or scouting, or through an exchange. */
export class Strategy<F extends RayState, S extends Span, V> {
  private readonly photon: MazeRay<F, S, V>;
  private readonly cache: ReducerCache<F, S, V>;
  private readonly method: Method;
  private readonly targetsStop: boolean;
  private readonly meter: Meter;
  private readonly costs: CostModel<F, S, V> | undefined;
  private madeInducer: Inducer<F, S, V> | undefined;
  /** Whether an earlier ray has paid for the reduction; undefined until that is worth asking. */
  private isPaidFor: boolean | undefined;
  private looksSeen: number;

  constructor(
    photon: MazeRay<F, S, V>,
    cache: ReducerCache<F, S, V>,
    method: Method,
    targetsStop: boolean,
    meter: Meter,
  ) {
    const { reducible, geometry } = photon;
    this.photon = photon;
    this.cache = cache;
    this.method = method;
    this.targetsStop = targetsStop;
    this.meter = meter;
    const watched = targetsStop ? 0 : photon.targetCount;
    this.costs =
      method === "auto" && reducible ? new CostModel(reducible, geometry.segmentCount, watched) : undefined;
    this.madeInducer = undefined;
    // With a budget, the work must not depend on earlier rays.
    this.isPaidFor = meter.hasBudget || cache.isEmpty ? false : undefined;
    this.looksSeen = geometry.looks;
  }

  /** Hears of each turn that the stepper makes. */
  stepped(): void {
    const { geometry } = this.photon;
    this.costs?.stepped(1, geometry.looks - this.looksSeen);
    this.meter.step();
    // Read after the report, which may have traced other rays.
    this.looksSeen = geometry.looks;
  }

  /** The leap of a ray that has just made a plain bounce, or undefined if it should take a step. */
  leap(state: F, span: S, horizon: bigint | undefined): Leap<F, S> | undefined {
    const leap = this.choose(state, span, horizon);
    this.looksSeen = this.photon.geometry.looks;
    return leap;
  }

  private choose(state: F, span: S, horizon: bigint | undefined): Leap<F, S> | undefined {
    const { method, costs } = this;
    if (method === "induction" || method === "surface") return this.inducer().leap(state, span, horizon);
    const shared = this.canShare() ? this.share(state, span, horizon) : undefined;
    if (shared) return shared;
    const most = horizon === undefined ? Number.POSITIVE_INFINITY : Number(horizon);
    if (!costs?.coversSweeps) {
      return this.photon.sprint?.(state, span, this.targetsStop, this.mayRemember, most, (steps, looks) => {
        costs?.sprinted(steps, looks);
        this.meter.step(steps);
        return !costs?.coversSweeps && !this.canShare();
      });
    }
    const inducer = this.inducer();
    const affordable = costs.bouncesToScout(inducer.nodeCount(state, span));
    if (affordable <= 0) return inducer.leap(state, span, horizon);
    // Along an axis, a scout may see a period only on its second lap.
    const scout = inducer.scout(state, span, affordable < most ? affordable : 2 * most);
    costs.scouted(Number(scout.end.bounces - state.bounces));
    return scout;
  }

  /**
   * Cheaper bounces put the reduction off, and so change what a ray spends. That must not decide whether it is
   * refused. The default memory is ample for any maze that is small enough to be remembered.
   */
  private get mayRemember(): boolean {
    return !this.costs || (!this.meter.hasBudget && this.cache.limits.maxMemory >= defaultLimits.maxMemory);
  }

  private canShare(): boolean {
    if (this.isPaidFor === undefined && this.costs?.coversQuery) {
      this.isPaidFor = (this.cache.find(this.key())?.components.size ?? 0) > 0;
    }
    return this.isPaidFor === true;
  }

  /** Leaps early. Alone, the ray might have ended before it needed the memory, so a refusal here is not final. */
  private share(state: F, span: S, horizon: bigint | undefined): Leap<F, S> | undefined {
    try {
      return this.inducer().leap(state, span, horizon);
    } catch (error) {
      if (!(error instanceof MazeError && error.code === "limit")) throw error;
      this.isPaidFor = false;
      this.madeInducer = undefined;
      return undefined;
    }
  }

  /** Its first use sweeps the maze, unless an earlier ray has. */
  private inducer(): Inducer<F, S, V> {
    if (this.madeInducer) return this.madeInducer;
    const { cache, meter } = this;
    const key = this.key();
    const onSweep = (): void => meter.report("reducing", 0);
    const reducer = cache.find(key) ?? cache.add(key, this.reducible().flow(this.cutsAtTargets), onSweep);
    this.madeInducer = new Inducer(this.photon, cache, reducer, meter, this.method === "surface");
    return this.madeInducer;
  }

  private get cutsAtTargets(): boolean {
    return this.targetsStop && this.photon.targetCount > 0;
  }

  private key(): string {
    return `${this.cutsAtTargets ? "targets " : ""}${this.reducible().key()}`;
  }

  private reducible(): Reducible<F, S, V> {
    return this.photon.reducible as Reducible<F, S, V>;
  }
}
