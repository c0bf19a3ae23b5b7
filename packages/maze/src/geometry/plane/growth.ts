import { bitLength, gcd } from "@mirror-maze/integers";
import { type Prefix, walk } from "./itinerary.js";
import type { LinearPart, Motions } from "./motions.js";

/** A slope's bounces so far, the odd ones less the even ones, and the furthest that this has been from 0. */
interface Tally {
  readonly bits: number;
  net: number;
  widest: number;
}

/**
 * A prefix on the way to `goal` where an unfolding's scale is sure to have more than `mostBits`, if one can be
 * found by counting. That spares following a path exactly only to find it too long.
 *
 * In complex numbers a reflection is z -> u conj(z) with |u| = 1, so a frame is a product of each slope's u
 * to the power of its net count. A prime that is in the denominator of one rational u alone never cancels.
 */
export function tooLongAt(
  motions: Motions,
  origin: Prefix,
  goal: Prefix,
  mostBits: number,
): Prefix | undefined {
  const tallies = new Map<LinearPart, Tally>();
  let parity = -1;
  let upperBits = 0;
  let nextCheck = mostBits;
  const reached = walk(motions.spans, origin, goal, (span) => {
    if (upperBits > nextCheck) {
      if (lowerBits(tallies) > mostBits) return false;
      nextCheck = 1.25 * upperBits;
    }
    const linearPart = motions.linearPart(span);
    // A turn could cancel a reflection's primes, so counting proves nothing beyond it.
    if (!linearPart.reflects) return linearPart.divisor === 1n;
    parity = -parity;
    let tally = tallies.get(linearPart);
    if (!tally) {
      tally = { bits: bitLength(linearPart.divisor - 1n), net: 0, widest: 0 };
      tallies.set(linearPart, tally);
    }
    tally.net += parity;
    if (Math.abs(tally.net) > tally.widest) {
      tally.widest++;
      upperBits += tally.bits;
    }
    return true;
  });
  return upperBits > mostBits && lowerBits(tallies) > mostBits ? reached : undefined;
}

function lowerBits(tallies: ReadonlyMap<LinearPart, Tally>): number {
  const product = [...tallies.keys()].reduce((total, { divisor }) => total * divisor, 1n);
  let bits = 0;
  for (const [{ matrix, divisor }, { widest }] of tallies) {
    if (!matrix.every((entry) => entry.toFraction())) continue;
    const others = (product % (divisor * divisor)) / divisor;
    let own = divisor;
    for (let shared = gcd(own, others); shared > 1n; shared = gcd(own, shared)) own /= shared;
    bits += widest * (bitLength(own) - 1);
  }
  return bits;
}
