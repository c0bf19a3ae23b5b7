import { requireMemory } from "../model/memory.js";
import type { Flight, Span } from "../rules/geometry.js";
import type { Holding } from "./account.js";
import type { KeptChamber, Reducer } from "./reducer.js";
import type { ReducerCache } from "./reducer-cache.js";

/** A larger index saves little more time. */
const MOST_INDEX_BYTES = 2 ** 30;

/**
 * One ray's claim on the memory account: its network and the chambers that it has entered. All else gives way
 * to it, indexes too, so whether a ray is refused does not depend on the rays before it.
 */
export class MemoryClaim<F extends Flight, S extends Span, V> {
  private readonly cache: ReducerCache<F, S, V>;
  private readonly reducer: Reducer<F, S, V>;
  private readonly chambers = new Set<KeptChamber<F, S, V>>();
  private chamberBytes = 0;

  constructor(cache: ReducerCache<F, S, V>, reducer: Reducer<F, S, V>) {
    this.cache = cache;
    this.reducer = reducer;
  }

  has(holding: Holding): boolean {
    return holding === this.reducer || this.chambers.has(holding as KeptChamber<F, S, V>);
  }

  enter(kept: KeptChamber<F, S, V>): void {
    this.chambers.add(kept);
    this.chamberBytes += kept.neededBytes;
    this.settle(kept);
  }

  /** Refuses the ray unless some more bytes would fit once all else had given way. */
  require(bytes: number): void {
    requireMemory(this.reducer.bytes + this.chamberBytes + bytes, this.cache.limits, "solving this ray");
  }

  /** Makes room for some more bytes, or refuses the ray. */
  reserve(bytes: number): void {
    const { account, limits } = this.cache;
    this.require(bytes);
    account.trim(limits.maxMemory - bytes, Number.POSITIVE_INFINITY, this);
    if (account.total + bytes <= limits.maxMemory) return;
    for (const kept of this.chambers) {
      kept.chamber.exchange.dropIndex();
      this.settle(kept);
    }
  }

  /** A chamber's log has grown. One that outgrows the limit is of no use to later rays either. */
  grow(kept: KeptChamber<F, S, V>, bytes: number): void {
    const { account, limits } = this.cache;
    // A rounded exchange may have let go of earlier logs.
    const needed = Math.min(kept.neededBytes + bytes, heldBy(kept));
    this.chamberBytes += needed - kept.neededBytes;
    kept.neededBytes = needed;
    if (this.reducer.bytes + this.chamberBytes > limits.maxMemory) account.release(kept);
    else this.settle(kept);
    this.reserve(0);
  }

  /** The bytes that a chamber's index may take: half of what the ray leaves free, as the log may yet grow. */
  roomForIndex(kept: KeptChamber<F, S, V>): number {
    const { account, limits } = this.cache;
    const room = Math.min((limits.maxMemory - this.reducer.bytes - this.chamberBytes) / 2, MOST_INDEX_BYTES);
    const taken = Math.max(account.bytesOf(kept) - kept.neededBytes, 0);
    if (room > taken) this.reserve(room - taken);
    return Math.max(Math.floor(room), 0);
  }

  /** Records what a chamber holds now. Its network is the more recent, so it is never released first. */
  settle(kept: KeptChamber<F, S, V>): void {
    const { account } = this.cache;
    account.keep(kept, heldBy(kept));
    account.keep(this.reducer, this.reducer.bytes);
  }
}

function heldBy<F extends Flight, S extends Span, V>({
  estimate,
  chamber,
  hasSurface,
}: KeptChamber<F, S, V>): number {
  return estimate.blocks + chamber.exchange.bytesHeld + (hasSurface ? estimate.surface : 0);
}
