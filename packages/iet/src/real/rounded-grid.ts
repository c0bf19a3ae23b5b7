import { abs, bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { PartialIntervalExchange } from "../partial-interval-exchange.js";
import type { ExchangeOptions } from "../types.js";
import { type CoordinateTable, inner } from "./coordinate-table.js";
import { evenOutGaps, type GridPiece } from "./even-gaps.js";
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
 *
 * Where the coordinates are very long, or there is no field, each shift is rounded by itself, as if H were 1. A cycle
 * of the true exchange may then drift, so such a grid serves only one start, and a margin is cut round that too. An
 * orbit that comes back to its start then exits, and is looked at exactly.
 */
export class RoundedGrid implements Grid {
  readonly exchange: PartialIntervalExchange;
  readonly reach: bigint;
  readonly #bits: number;
  readonly #pieceCount: number;
  /** For each rounded piece, the true piece. */
  readonly #sources: number[] = [];

  /** At `bits`, every piece must be longer than two margins. With a `start`, the shifts are rounded one by one. */
  constructor(map: Translations, reach: bigint, margin: bigint, bits: number, start?: Real) {
    this.reach = reach;
    this.#bits = bits;
    this.#pieceCount = map.pieces.length;
    const shifts = start
      ? map.pieces.map(({ shift }) => shift.approximate(bits))
      : roundedLinearly(map.shifts, bits);
    const cutPiece = start ? map.pieceAt(start) : -1;
    const rounded: GridPiece[] = [];
    for (const [i, piece] of map.pieces.entries()) {
      const ends = (i === cutPiece ? [piece.start, start as Real, piece.end] : [piece.start, piece.end]).map(
        (end) => this.place(end),
      );
      for (let k = 1; k < ends.length; k++) {
        const [from, to] = [ends[k - 1] + margin, ends[k] - margin];
        if (to <= from) continue;
        rounded.push({ start: from, length: to - from, target: from + shifts[i] });
        this.#sources.push(i);
      }
    }
    evenOutGaps(rounded, margin / 4n);
    this.exchange = PartialIntervalExchange.fromPieces(this.place(map.size) + 3n, rounded);
  }

  visits(place: bigint, steps: bigint, options: ExchangeOptions): bigint[] {
    const visits = new Array<bigint>(this.#pieceCount).fill(0n);
    for (const [i, count] of this.exchange.withOptions(options).visits(place, steps).entries())
      visits[this.#sources[i]] += count;
    return visits;
  }

  place(x: Real): bigint {
    const place = x.approximate(this.#bits);
    return place < 0n ? 0n : place;
  }
}

function roundedLinearly({ space, vectors, denominator }: CoordinateTable, bits: number): bigint[] {
  const basis = space.basis.map((element) => element.approximate(bits) / denominator);
  return vectors.map((vector) => inner(vector, basis));
}

/** The margin that makes a grid sound for so many steps. Without `shifts`, they are to be rounded one by one. */
export function marginFor(shifts: CoordinateTable | undefined, reach: bigint): bigint {
  let height = 1n;
  for (const vector of shifts?.vectors ?? []) {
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
