import { abs } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import type { Strip } from "./strip-stepper.js";

/**
 * Which rays of a strip are back where they were after their first bounce, its `anchor`. Paths can be run
 * backwards, so no periodic ray fails to come back there. If the strip is back reversed, only the ray from one
 * place on the opening can be.
 */
export function closingOf(strip: Strip, anchor: Strip): "all" | Real | undefined {
  if (strip === anchor || strip.behind !== anchor.behind) return undefined;
  const [size, anchorSize] = [abs(strip.rate), abs(anchor.rate)];
  const gap = (now: Real, then: Real): Real => now.multiply(anchorSize).subtract(then.multiply(size));
  if (strip.direction.some((part, axis) => gap(part, anchor.direction[axis]).sign() !== 0)) return undefined;
  const drift = gap(strip.origin, anchor.origin);
  if (strip.rate > 0n !== anchor.rate > 0n) return drift.divide(2n * size * anchor.rate);
  return drift.sign() === 0 ? "all" : undefined;
}
