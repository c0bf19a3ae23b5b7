import type { Real } from "@mirror-maze/reals";
import type { PartialIntervalExchange } from "../partial-interval-exchange.js";
import type { ExchangeOptions } from "../types.js";

/**
 * An integer exchange that stands in for a real one, piece for piece. For up to `reach` steps, and as long as
 * it has not exited, the orbit of `place(x)` visits the same pieces as that of x. If x comes back by then, its
 * place either comes back too, or exits there.
 */
export interface Grid {
  readonly exchange: PartialIntervalExchange;
  /** Infinity where nothing is rounded. */
  readonly reach: bigint | number;
  place(x: Real): bigint;
  /** For each real piece, how many of the steps from a place start in it. */
  visits(place: bigint, steps: bigint, options: ExchangeOptions): bigint[];
}
