import { PartialRealIntervalExchange } from "@mirror-maze/iet/real";
import { Real } from "@mirror-maze/reals";
import { BITS_A_DIGIT } from "../../numbers/digits.js";
import { A_PIECE, BYTES } from "../../work/costs.js";
import type { BounceMap, ExchangeQuery, OpenPieces, Orbits, Tracks, WholeExchange } from "./exchange.js";
import { RealOrbits } from "./real-orbits.js";

/** What a first rounding adds to the bits of the numbers themselves. */
const ROUNDING_BITS = 64;

/** Tracks off the lattices. */
export const realTracks: Tracks<Real> = {
  zero: /* @__PURE__ */ Real.from(0),
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.subtract(b),
  negate: (a) => a.negate(),
  isLess: (a, b) => a.compare(b) < 0,
  middle: ({ low, high }) => low.add(high).divide(2),
  fromBigInt: (value) => Real.from(value),
  toExact: (value) => value,
  mostInducedBits: Number.POSITIVE_INFINITY,
  bitsOf: (a) => ROUNDING_BITS + (a.toFraction() ? a.digits * BITS_A_DIGIT : 0),
  listFor: (count) => new Array<Real>(count),
  exchangeOf: (size, pieces) => new RealExchange(size, pieces, false),
};

/** Tracks whose digits grow with the number of directions. Even rational ones are rounded for the induction. */
export const roundedTracks: Tracks<Real> = {
  ...realTracks,
  mostInducedBits: ROUNDING_BITS,
  bitsOf: (a) => ROUNDING_BITS + a.digits * BITS_A_DIGIT,
  exchangeOf: (size, pieces) => new RealExchange(size, pieces, true),
};

/** An exchange whose lengths are real algebraic numbers. */
class RealExchange implements WholeExchange<Real> {
  readonly exchange: PartialRealIntervalExchange;
  /** The exchange itself counts only its inductions. */
  private readonly pieceBytes: number;

  constructor(size: Real, { starts, lengths, targets, weights }: OpenPieces<Real>, alwaysRound: boolean) {
    const pieces = Array.from(starts, (start, i) => ({
      start,
      length: lengths[i],
      target: targets[i],
      weight: weights[i],
    }));
    this.exchange = PartialRealIntervalExchange.fromPieces(size, pieces, { open: true, alwaysRound });
    this.pieceBytes =
      pieces.length * A_PIECE.realNumbers * (BYTES.fieldNumber + (size.digits * BITS_A_DIGIT) / 8);
  }

  get bytesHeld(): number {
    return this.pieceBytes + this.exchange.bytesHeld;
  }

  dropIndex(): void {
    this.exchange.dropIndex();
  }

  orbits(onProgress: (steps: number, bytes: number) => void): Orbits<Real> {
    return new RealOrbits(this.exchange.withOptions({ onProgress: (steps) => onProgress(steps, 0) }));
  }

  open({ maxIndexBytes, onProgress }: ExchangeQuery): BounceMap<Real> {
    const exchange = this.exchange.withOptions({ maxIndexBytes, onProgress });
    return {
      follow(start, horizon) {
        const { kind, value, steps, weight } = exchange.follow(start, horizon);
        return { value, weight, steps, isCycle: kind === "cycle", isRounded: !exchange.isRational };
      },
      fate: (start, effort) => exchange.fate(start, effort),
      advance: (start, steps) => exchange.advance(start, steps),
      stepsBetween: (from, to, most) => exchange.stepsBetween(from, to, most),
      totalVisits: (stretches) => exchange.totalVisits(stretches),
    };
  }
}
