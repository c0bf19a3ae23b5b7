import type { KeptComponent, Reducer } from "../core/reduce/reducer.js";
import type { ReducerCache } from "../core/reduce/reducer-cache.js";
import type { RayState, Span } from "../core/rules/geometry.js";
import type { Holding } from "./account.js";
import { requireMemory } from "./memory.js";

/** A larger index saves little more time. */
const MOST_INDEX_BYTES = 2 ** 30;

/**
 * One ray's claim on the memory account: its graph and the components that it has entered. All else gives way
 * to it, indexes too, so whether a ray is refused does not depend on the rays before it.
 */
export class MemoryClaim<F extends RayState, S extends Span, V> {
  private readonly cache: ReducerCache<F, S, V>;
  private readonly reducer: Reducer<F, S, V>;
  private readonly components = new Set<KeptComponent<F, S, V>>();
  private componentBytes = 0;

  constructor(cache: ReducerCache<F, S, V>, reducer: Reducer<F, S, V>) {
    this.cache = cache;
    this.reducer = reducer;
  }

  has(holding: Holding): boolean {
    return holding === this.reducer || this.components.has(holding as KeptComponent<F, S, V>);
  }

  enter(kept: KeptComponent<F, S, V>): void {
    this.components.add(kept);
    this.componentBytes += kept.neededBytes;
    this.settle(kept);
  }

  /** Refuses the ray unless some more bytes would fit once all else had given way. */
  require(bytes: number): void {
    requireMemory(this.reducer.bytes + this.componentBytes + bytes, this.cache.limits, "solving this ray");
  }

  /** Makes room for some more bytes, or refuses the ray. */
  reserve(bytes: number): void {
    const { account, limits } = this.cache;
    this.require(bytes);
    account.trim(limits.maxMemory - bytes, Number.POSITIVE_INFINITY, this);
    if (account.total + bytes <= limits.maxMemory) return;
    for (const kept of this.components) {
      kept.component.exchange.dropIndex();
      this.settle(kept);
    }
  }

  /** A component's log has grown. One that outgrows the limit is of no use to later rays either. */
  grow(kept: KeptComponent<F, S, V>, bytes: number): void {
    const { account, limits } = this.cache;
    // A rounded exchange may have let go of earlier logs.
    const needed = Math.min(kept.neededBytes + bytes, heldBy(kept));
    this.componentBytes += needed - kept.neededBytes;
    kept.neededBytes = needed;
    if (this.reducer.bytes + this.componentBytes > limits.maxMemory) account.release(kept);
    else this.settle(kept);
    this.reserve(0);
  }

  /** The bytes that a component's index may take: half of what the ray leaves free, as the log may yet grow. */
  roomForIndex(kept: KeptComponent<F, S, V>): number {
    const { account, limits } = this.cache;
    const room = Math.min(
      (limits.maxMemory - this.reducer.bytes - this.componentBytes) / 2,
      MOST_INDEX_BYTES,
    );
    const taken = Math.max(account.bytesOf(kept) - kept.neededBytes, 0);
    if (room > taken) this.reserve(room - taken);
    return Math.max(Math.floor(room), 0);
  }

  /** Records what a component holds now. Its graph is the more recent, so it is never released first. */
  settle(kept: KeptComponent<F, S, V>): void {
    const { account } = this.cache;
    account.keep(kept, heldBy(kept));
    account.keep(this.reducer, this.reducer.bytes);
  }
}

function heldBy<F extends RayState, S extends Span, V>({
  estimate,
  component,
  hasSurface,
}: KeptComponent<F, S, V>): number {
  return estimate.nodes + component.exchange.bytesHeld + (hasSurface ? estimate.surface : 0);
}
