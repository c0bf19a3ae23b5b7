import { BYTES } from "../../work/costs.js";
import type { MemoryClaim } from "../../work/memory.js";
import type { Meter } from "../../work/meter.js";
import type { BounceMap } from "../exchange/exchange.js";
import type { RayComponent } from "./component.js";
import type { SubgraphBytes } from "./estimates.js";
import type { ComponentForm, KeptComponent, Reducer } from "./reducer.js";

/** A larger index saves little more time. */
const MOST_INDEX_BYTES = 2 ** 30;

/** The bytes that an exchange's index may take: half of what a query leaves free, as the log may yet grow. */
export function roomForIndex({ spare }: MemoryClaim): number {
  return Math.max(Math.floor(Math.min(spare / 2, MOST_INDEX_BYTES)), 0);
}

/** Puts one ray's questions to one component. The component is shared, but its work and memory count for the ray. */
export class ComponentQuery<V = unknown> {
  readonly component: RayComponent<V>;
  private readonly reducer: Reducer<V>;
  private readonly kept: KeptComponent<V>;
  private readonly claim: MemoryClaim;
  private readonly meter: Meter;
  private readonly root: number;
  private readonly bySurface: boolean;
  private madeUnfolded: ComponentQuery<V> | undefined;
  /** The work that the exchange has reported to this ray, and the work that the ray's budget has been charged. */
  private reported = 0;
  private charged = 0;

  constructor(reducer: Reducer<V>, root: number, claim: MemoryClaim, meter: Meter, form: ComponentForm) {
    const bySurface = form === "surface";
    const needOf = (estimate: SubgraphBytes): number =>
      estimate.nodes + estimate.exchange + (bySurface ? estimate.surface : estimate.log);
    let kept = reducer.find(root, form);
    // Where the work done for earlier rays cannot be told, a ray with a budget does all of its own.
    if (meter.hasBudget && !kept?.component.exchange.workToFollow) kept = undefined;
    if (kept) claim.require(needOf(kept.estimate));
    else kept = reducer.build(root, form, (estimate) => claim.reserve(needOf(estimate)));
    this.component = kept.component;
    this.reducer = reducer;
    this.kept = kept;
    this.claim = claim;
    this.meter = meter;
    this.root = root;
    this.bySurface = bySurface;
    this.record();
  }

  /** The same questions, to an exchange that keeps each link apart from its reverse. */
  unfolded(): ComponentQuery<V> {
    if (this.bySurface || !this.component.graph.flow.canFold) return this;
    this.madeUnfolded ??= new ComponentQuery(this.reducer, this.root, this.claim, this.meter, "unfolded");
    return this.madeUnfolded;
  }

  ask<T>(question: (map: BounceMap<V>) => T): T {
    const { claim, kept, bySurface } = this;
    const maxIndexBytes = roomForIndex(claim);
    const indexBytes = Math.max(kept.bytes - kept.neededBytes, 0);
    if (maxIndexBytes > indexBytes) claim.reserve(maxIndexBytes - indexBytes);
    const onProgress = (work: number): void => this.hear(work);
    const answer = question(this.component.exchange.open({ bySurface, maxIndexBytes, onProgress }));
    this.record();
    return answer;
  }

  /** Charges the work that earlier rays did for a value too, so that a budget means the same whatever came before. */
  chargeInFull(value: V): void {
    const { exchange } = this.component;
    if (!this.meter.hasBudget || !exchange.workToFollow) return;
    this.meter.charge(this.uncharged(exchange.workToFollow(value, this.bySurface)));
  }

  private hear(work: number): void {
    this.reported += work;
    // The estimate is for typical mazes, so the log is also watched as it grows.
    if (!this.bySurface) this.grow(BYTES.inductionStep * work);
    this.meter.report(this.bySurface ? "tracing" : "inducing", this.uncharged(this.reported));
  }

  /** How much of a total is yet to be charged. It then counts as charged. */
  private uncharged(total: number): number {
    const more = Math.max(total - this.charged, 0);
    this.charged += more;
    return more;
  }

  private grow(bytes: number): void {
    const { claim, kept } = this;
    // A rounded exchange may have let go of earlier logs.
    kept.neededBytes = Math.min(kept.neededBytes + bytes, kept.bytes);
    this.record();
    // A log that outgrows the limit is of no use to later rays either.
    if (claim.spare < 0) claim.account.release(kept);
    claim.reserve(0);
  }

  /** The graph is recorded last, so that it is never released before its components. */
  private record(): void {
    this.claim.use(this.kept, this.kept.neededBytes);
    this.claim.use(this.reducer, this.reducer.bytes);
  }
}
