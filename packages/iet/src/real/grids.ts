import { bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { commonUnit, exactGrid } from "./exact-grid.js";
import type { Grid } from "./grid.js";
import { isRepeat } from "./input.js";
import { marginFor, RoundedGrid, resolutionOf } from "./rounded-grid.js";
import type { Translations } from "./translations.js";

/** Shorter reaches would save nothing, since the induction's first steps come in one lot. */
const LEAST_REACH_BITS = 16;
/**
 * A grid's reach has up to so many times the bits of the one before. The induction stops where the orbit does, so too
 * long a reach costs only wider numbers, whereas too short a one wastes all its steps.
 */
const REACH_GROWTH = 4;
const MOST_FIRST_REACH_BITS = 512;
/** An evenly spread orbit then meets a margin within its reach about once in a thousand. */
const FIRST_SPARE_BITS = 12;

/**
 * Chooses the precision. A grid is sound at any precision, so this bears only on the cost. The latest grid serves
 * all queries, and each new one is finer or reaches further.
 */
export class Grids {
  /** The number of which all shifts are multiples, if there is one. */
  readonly unit: Real | undefined;
  latest: Grid | undefined;
  readonly #map: Translations;
  /** Whether shifts are rounded one by one, so that a grid has a margin round its start and serves no other. */
  readonly cutsStart: boolean;
  #start: Real | undefined;
  #resolution: number | undefined;
  #reachBits = 0;
  #spareBits = FIRST_SPARE_BITS;

  constructor(map: Translations, alwaysRound: boolean) {
    this.#map = map;
    this.cutsStart = alwaysRound && map.pieces.length > 0;
    this.unit = this.cutsStart ? undefined : commonUnit(map.shifts);
  }

  /** A grid to begin the orbit of x with. */
  first(x: Real, horizon: bigint): Grid {
    if (this.unit) this.latest ??= exactGrid(this.#map, this.unit);
    if (!this.latest) return this.further(x, horizon);
    return this.cutsStart && !isRepeat(x, this.#start as Real) ? this.#round(x) : this.latest;
  }

  /** A grid of a longer reach, chosen so that the next ones land on the horizon. */
  further(x: Real, horizon: bigint): Grid {
    const now = this.#reachBits;
    let bits = bitLength(horizon);
    while (bits > Math.max(REACH_GROWTH * now, MOST_FIRST_REACH_BITS)) bits = Math.ceil(bits / REACH_GROWTH);
    // Growing by a quarter at least keeps slowly rising horizons from each costing a grid.
    this.#reachBits = Math.max(bits, Math.ceil(1.25 * now), LEAST_REACH_BITS);
    return this.#round(x);
  }

  /** A grid of the same reach, with margins that are narrower beside the pieces. */
  finer(x: Real): Grid {
    this.#spareBits *= 2;
    return this.#round(x);
  }

  /** The margins take up less than 1 / reach of each piece, by the spare bits. */
  #round(x: Real): Grid {
    const reach = 1n << BigInt(this.#reachBits);
    const margin = marginFor(this.cutsStart ? undefined : this.#map.shifts, reach);
    this.#resolution ??= resolutionOf(this.#map);
    const bits = this.#resolution + bitLength(margin) + this.#reachBits + this.#spareBits;
    // A basis is rounded at the scale of its own elements, which takes 0 bits at least.
    this.latest = this.cutsStart
      ? new RoundedGrid(this.#map, reach, margin, bits, x)
      : new RoundedGrid(this.#map, reach, margin, Math.max(bits, 0));
    this.#start = x;
    return this.latest;
  }
}
