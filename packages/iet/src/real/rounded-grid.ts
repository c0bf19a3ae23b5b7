import { abs, bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { PartialIntervalExchange } from "../partial-interval-exchange.js";
import { inner } from "./coordinate-table.js";
import type { Grid } from "./grid.js";
import type { Translations } from "./translations.js";

/**
 * The exchange scaled by 2^bits and rounded, with a margin cut from both ends of every piece.
 *
 *   true      [-----------)[------)
 *   rounded     [-------)    [--)        an orbit that comes near an end exits, and is looked at exactly
 *
 * A shift is rounded by rounding the field's basis. That is linear, so shifts that sum to 0 still do. With
 * coordinates whose sizes sum to at most H it is off by at most 2H, and so the j-th iterate by at most 1 +
 * 2Hj. Ends are off by at most 1. A margin of 2H x reach + 3 therefore keeps an iterate that lies in a
 * rounded piece inside the true one, and the images apart.
 */
export class RoundedGrid implements Grid {
  readonly exchange: PartialIntervalExchange;
  readonly reach: bigint;
  readonly #bits: number;

  /** At `bits`, every piece must be longer than two margins. */
  constructor({ size, pieces, shifts }: Translations, reach: bigint, margin: bigint, bits: number) {
    this.reach = reach;
    this.#bits = bits;
    const basis = shifts.field.basis.map((element) => element.approximate(bits) / shifts.denominator);
    const rounded = pieces.map((piece, i) => {
      const start = this.place(piece.start) + margin;
      const length = this.place(piece.end) - margin - start;
      return { start, length, target: start + inner(shifts.vectors[i], basis) };
    });
    this.exchange = PartialIntervalExchange.fromPieces(this.place(size) + 3n, rounded);
  }

  place(x: Real): bigint {
    const place = x.approximate(this.#bits);
    return place < 0n ? 0n : place;
  }
}

/** The margin that makes a grid sound for so many steps. */
export function marginFor({ shifts }: Translations, reach: bigint): bigint {
  let height = 0n;
  for (const vector of shifts.vectors) {
    const sum = vector.reduce((total, entry) => total + abs(entry), 0n);
    if (sum > height) height = sum;
  }
  return 2n * height * reach + 3n;
}

/** A number of bits at which every piece is at least 1 long. */
export function resolutionOf({ pieces }: Translations): number {
  const shortest = pieces
    .map(({ start, end }) => end.subtract(start))
    .reduce((a, b) => (a.compare(b) < 0 ? a : b));
  for (let bits = 16; ; bits *= 2) {
    const scaled = shortest.approximate(bits);
    if (scaled > 1n) return bits + 1 - bitLength(scaled - 1n);
  }
}
