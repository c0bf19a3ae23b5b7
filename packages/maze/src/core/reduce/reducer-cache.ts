import { defaultLimits, type Limits } from "../../errors/limits.js";
import { MemoryAccount } from "../../work/account.js";
import { requireMemory } from "../../work/memory.js";
import type { RayState, Span } from "../rules/geometry.js";
import type { Flow } from "./flow.js";
import { Reducer } from "./reducer.js";

/** The share of the memory limit, and the holdings, that other directions may keep when a new one comes. */
const SPARE_SHARE = 1 / 8;
const MOST_SPARE = 512;
const NOTHING = { has: (): boolean => false };

/** The reducers of one prepared maze, by the key of their headings. */
export class ReducerCache<F extends RayState, S extends Span, V> {
  readonly limits: Limits;
  readonly account: MemoryAccount;
  private readonly reducers = new Map<string, Reducer<F, S, V>>();

  constructor(limits: Limits, account = new MemoryAccount()) {
    this.limits = limits;
    this.account = account;
  }

  get isEmpty(): boolean {
    return this.reducers.size === 0;
  }

  find(key: string): Reducer<F, S, V> | undefined {
    return this.reducers.get(key);
  }

  add(key: string, flow: Flow<F, S, V>, onSweep: () => void): Reducer<F, S, V> {
    const { account, limits, reducers } = this;
    const bytes = flow.graphBytes();
    requireMemory(bytes, limits, "reducing this maze");
    const spare = SPARE_SHARE * Math.min(limits.maxMemory, defaultLimits.maxMemory);
    account.trim(Math.min(spare, limits.maxMemory - bytes), MOST_SPARE, NOTHING);
    onSweep();
    const reducer: Reducer<F, S, V> = new Reducer(flow, onSweep, () => {
      if (reducers.get(key) === reducer) reducers.delete(key);
    });
    reducers.set(key, reducer);
    account.keep(reducer, bytes);
    return reducer;
  }
}
