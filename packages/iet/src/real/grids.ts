import { bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { commonUnit, exactGrid } from "./exact-grid.js";
import type { Grid } from "./grid.js";
import { marginFor, RoundedGrid, resolutionOf } from "./rounded-grid.js";
import type { Translations } from "./translations.js";

/** Shorter reaches would save nothing, since the induction's first steps come in one lot. */
const LEAST_REACH_BITS = 16;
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
  #resolution: number | undefined;
  #reachBits = 0;
  #spareBits = FIRST_SPARE_BITS;

  constructor(map: Translations) {
    this.#map = map;
    this.unit = commonUnit(map.shifts);
  }

  /** A grid to begin with. */
  first(horizon: bigint): Grid {
    if (this.unit) this.latest ??= exactGrid(this.#map, this.unit);
    return this.latest ?? this.further(horizon);
  }

  /** A grid with about the square of the reach, chosen so that more squaring lands on the horizon. */
  further(horizon: bigint): Grid {
    const now = this.#reachBits;
    let bits = bitLength(horizon);
    while (bits > 2 * Math.max(now, LEAST_REACH_BITS)) bits = Math.ceil(bits / 2);
    // Growing by a quarter at least keeps slowly rising horizons from each costing a grid.
    this.#reachBits = Math.max(bits, Math.ceil(1.25 * now), LEAST_REACH_BITS);
    return this.#round();
  }

  /** A grid of the same reach, with margins that are narrower beside the pieces. */
  finer(): Grid {
    this.#spareBits *= 2;
    return this.#round();
  }

  /** The margins take up less than 1 / reach of each piece, by the spare bits. */
  #round(): Grid {
    const reach = 1n << BigInt(this.#reachBits);
    const margin = marginFor(this.#map, reach);
    this.#resolution ??= resolutionOf(this.#map);
    const bits = this.#resolution + bitLength(margin) + this.#reachBits + this.#spareBits;
    this.latest = new RoundedGrid(this.#map, reach, margin, Math.max(bits, 0));
    return this.latest;
  }
}
