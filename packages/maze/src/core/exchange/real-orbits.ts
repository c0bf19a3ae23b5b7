import type { PartialRealIntervalExchange, RealSplit } from "@mirror-maze/iet/real";
import { Real } from "@mirror-maze/reals";
import type { OrbitStrip, Orbits, PathStrip, Remainder } from "./exchange.js";

/** Nearly all paths are shorter than this, and a part that never closes costs little so far. */
const FIRST_REACH = 2n ** 32n;

/** The orbits of an exchange with real lengths, which is split only as far as is needed. */
export class RealOrbits implements Orbits<Real> {
  private readonly exchange: PartialRealIntervalExchange;
  private latest: { readonly reach: bigint; readonly split: RealSplit } | undefined;

  constructor(exchange: PartialRealIntervalExchange) {
    this.exchange = exchange;
  }

  paths(): PathStrip<Real>[] {
    return this.split(FIRST_REACH).paths.map(({ start, end, width, steps, weight }) => {
      return { low: start, high: start.add(width), steps, weight, shift: end.subtract(start) };
    });
  }

  cycles(horizon: bigint | undefined): { bands: OrbitStrip<Real>[]; remainder: Remainder<Real> | undefined } {
    const { bands, paths, remainder } = this.split(horizon ?? FIRST_REACH);
    const [part] = remainder;
    const found = sum([...bands, ...paths].map(({ width, weight }) => width.multiply(weight)));
    return {
      bands: bands.map(({ start, width, period, weight }) => {
        return { low: start, high: start.add(width), steps: period, weight };
      }),
      remainder: part && {
        sample: { low: part.start, high: part.start.add(part.width) },
        weight: sum(this.exchange.pieces.map(({ length, weight }) => length.multiply(weight))).subtract(
          found,
        ),
        endlessWeight: sum(remainder.flatMap(({ totalWeight }) => totalWeight ?? [])),
      },
    };
  }

  private split(reach: bigint): RealSplit {
    if (!this.latest || this.latest.reach < reach)
      this.latest = { reach, split: this.exchange.split(reach, { allPaths: true }) };
    return this.latest.split;
  }
}

function sum(terms: readonly Real[]): Real {
  return terms.reduce((total, term) => total.add(term), Real.from(0));
}
