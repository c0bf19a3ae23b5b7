import { defaultLimits } from "../../errors/limits.js";
import type { MemoryAccount, MemoryClaim } from "../../work/memory.js";
import type { Meter } from "../../work/meter.js";
import type { Flow, RayInFlow } from "./flow.js";
import { Reducer } from "./reducer.js";

/** The share of the memory limit, and the entries, that other directions may keep when a new one comes. */
const SPARE_SHARE = 1 / 8;
const MOST_SPARE = 512;

/** The reducers of one prepared maze. Rays whose directions are mirror images share one. */
export class ReducerCache {
  readonly account: MemoryAccount;
  private readonly reducers = new Map<string, Reducer>();

  constructor(account: MemoryAccount) {
    this.account = account;
  }

  get isEmpty(): boolean {
    return this.reducers.size === 0;
  }

  find(ray: RayInFlow, targetsStop: boolean): Reducer | undefined {
    return ray.hasSmallGroup ? this.reducers.get(keyOf(ray, targetsStop)) : undefined;
  }

  /** The reducer for a ray, which is then part of a query's claim. Unless it is kept already, this sweeps the maze. */
  claim(ray: RayInFlow, targetsStop: boolean, claim: MemoryClaim, meter: Meter): Reducer {
    const withTargets = cutsAtTargets(ray, targetsStop);
    if (!ray.hasSmallGroup)
      return this.build((ray as Required<RayInFlow>).emptyFlow(withTargets), claim, meter);
    const key = keyOf(ray, targetsStop);
    const reducer = this.reducers.get(key) ?? this.build(ray.flow(withTargets), claim, meter, key);
    claim.use(reducer, reducer.bytes);
    return reducer;
  }

  /** Sweeps the maze for a flow. With no key, the reducer serves only the query that asks for it. */
  build(flow: Flow<unknown>, claim: MemoryClaim, meter: Meter, key?: string): Reducer {
    claim.reserve(flow.graphBytes());
    claim.trim(SPARE_SHARE * Math.min(this.account.limits.maxMemory, defaultLimits.maxMemory), MOST_SPARE);
    const onSweep = (): void => meter.report("reducing", 0);
    onSweep();
    const reducer: Reducer = new Reducer(flow, onSweep, () => {
      if (key !== undefined && this.reducers.get(key) === reducer) this.reducers.delete(key);
    });
    if (key !== undefined) this.reducers.set(key, reducer);
    claim.use(reducer, reducer.bytes);
    return reducer;
  }
}

function cutsAtTargets({ geometry }: RayInFlow, targetsStop: boolean): boolean {
  return targetsStop && geometry.targetCount > 0;
}

function keyOf(ray: RayInFlow, targetsStop: boolean): string {
  const withTargets = cutsAtTargets(ray, targetsStop);
  const cell = ray.geometry.subdivision.cuts?.cell ?? "";
  return `${cell}${withTargets ? "targets " : ""}${ray.flowKey(withTargets)}`;
}
