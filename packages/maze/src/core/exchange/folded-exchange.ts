import type { LinearInvolution } from "@mirror-maze/iet";
import { type Int, narrow, subtract } from "@mirror-maze/integers";
import type { Advance, BounceMap, Exchange, ExchangeQuery } from "./exchange.js";

/** A folded component's exchange. A link pair weighs the drops at both of its ends, so that either way weighs the same. */
export class FoldedExchange implements Exchange<Int> {
  private readonly involution: LinearInvolution;
  private readonly pairCount: number;
  private readonly dropAt: (value: Int) => Int;

  /** `dropAt` gives the drop of the bounce that a value has just made. */
  constructor(involution: LinearInvolution, pairCount: number, dropAt: (value: Int) => Int) {
    this.involution = involution;
    this.pairCount = pairCount;
    this.dropAt = dropAt;
  }

  get bytesHeld(): number {
    return this.involution.bytesHeld;
  }

  dropIndex(): void {
    this.involution.dropIndex();
  }

  workToFollow(value: Int): number {
    return this.involution.inductionSteps(value);
  }

  open({ maxIndexBytes, onProgress }: ExchangeQuery): BounceMap<Int> {
    const involution = this.involution.withOptions({ maxIndexBytes, onProgress });
    return {
      follow: (start) => {
        const { kind, value, steps, weight } = involution.follow(start);
        return { ...this.arrival(start, value, weight), steps, isCycle: kind === "cycle", isRounded: false };
      },
      advance: (start, steps) =>
        this.arrival(start, involution.iterate(start, steps) as bigint, involution.weightSum(start, steps)),
      stepsBetween: (from, to) => involution.stepsBetween(from, to),
      totalVisits: (stretches) => involution.totalVisits(stretches).slice(0, this.pairCount),
    };
  }

  /** The link pairs' weights count each bounce twice, but for the one before the start and the last. */
  private arrival(start: Int, end: bigint, pairWeights: bigint): Advance<Int> {
    const value = narrow(end);
    return {
      value,
      weight: narrow((pairWeights + BigInt(subtract(this.dropAt(value), this.dropAt(start)))) / 2n),
    };
  }
}
