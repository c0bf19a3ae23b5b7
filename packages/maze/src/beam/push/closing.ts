import { abs } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import type { Ribbon } from "./pusher.js";

/**
 * Which rays of a ribbon are back where they were after their first bounce, its `anchor`. Paths can be run
 * backwards, so no periodic ray fails to come back there. If the ribbon is back reversed, only the ray from one
 * place on the opening can be.
 */
export function closingOf(ribbon: Ribbon, anchor: Ribbon): "all" | Real | undefined {
  if (ribbon === anchor || ribbon.behind !== anchor.behind) return undefined;
  const [size, anchorSize] = [abs(ribbon.rate), abs(anchor.rate)];
  const gap = (now: Real, then: Real): Real => now.multiply(anchorSize).subtract(then.multiply(size));
  if (ribbon.direction.some((part, axis) => gap(part, anchor.direction[axis]).sign() !== 0)) return undefined;
  const drift = gap(ribbon.origin, anchor.origin);
  if (ribbon.rate > 0n !== anchor.rate > 0n) return drift.divide(2n * size * anchor.rate);
  return drift.sign() === 0 ? "all" : undefined;
}
