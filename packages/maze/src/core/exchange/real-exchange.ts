import { PartialRealIntervalExchange } from "@mirror-maze/iet/real";
import type { Real } from "@mirror-maze/reals";
import type { BounceMap, ComponentExchange, ExchangeQuery, OpenPieces } from "../reduce/flow.js";

/** A component's exchange where the lengths lie in a number field. */
export class FieldExchange implements ComponentExchange<Real> {
  readonly exchange: PartialRealIntervalExchange;

  constructor(size: Real, { starts, lengths, targets, weights }: OpenPieces<Real>) {
    const pieces = Array.from(starts, (start, i) => ({
      start,
      length: lengths[i],
      target: targets[i],
      weight: weights[i],
    }));
    this.exchange = PartialRealIntervalExchange.fromPieces(size, pieces, { open: true });
  }

  get bytesHeld(): number {
    return this.exchange.bytesHeld;
  }

  dropIndex(): void {
    this.exchange.dropIndex();
  }

  open({ maxIndexBytes, onProgress }: ExchangeQuery): BounceMap<Real> {
    const exchange = this.exchange.withOptions({ maxIndexBytes, onProgress });
    return {
      follow(start, horizon) {
        const { kind, value, steps, weight } = exchange.follow(start, horizon);
        return { value, weight, steps, isCycle: kind === "cycle", isRounded: !exchange.isRational };
      },
      advance: (start, steps) => exchange.advance(start, steps),
      stepsBetween: (from, to, most) => exchange.stepsBetween(from, to, most),
      totalVisits: (stretches) => exchange.totalVisits(stretches),
    };
  }
}
