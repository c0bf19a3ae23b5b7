import { abs } from "@mirror-maze/integers";
import type { Point } from "../../../numbers/vector.js";
import { FixedPoint } from "./precision.js";

/** Arctangents of the multiples of 2^-TABLE_BITS are kept, which leaves a series of a few terms. */
const TABLE_BITS = 8;

/** Angles in radians, to any number of bits. */
export class Protractor {
  readonly halfTurn: bigint;
  /** No angle that it gives is wrong by this many units: a series has under `bits` terms, each off by a few. */
  readonly error: bigint;
  readonly fixed: FixedPoint;
  private readonly one: bigint;
  private readonly table: bigint[] = [];

  constructor(bits: number) {
    this.fixed = new FixedPoint(bits);
    this.one = this.fixed.integer(1);
    this.error = BigInt(64 * bits);
    this.halfTurn = 4n * this.series(this.one);
  }

  /** The angle of a Cartesian vector of any scale, from minus to plus a half turn. */
  angleOf([x, y]: Point<bigint>): bigint {
    const [across, up] = [abs(x), abs(y)];
    const acute =
      up <= across ? this.arctangent(up, across) : this.halfTurn / 2n - this.arctangent(across, up);
    const angle = x < 0n ? this.halfTurn - acute : acute;
    return y < 0n ? -angle : angle;
  }

  /** The cosine and sine of an angle of at most a half turn, by Taylor's series. */
  unitVector(angle: bigint): Point<bigint> {
    const sums = [0n, 0n, 0n, 0n];
    for (let term = this.one, k = 0; term !== 0n; term = this.fixed.multiply(term, angle) / BigInt(++k)) {
      sums[k % 4] += term;
    }
    return [sums[0] - sums[2], sums[1] - sums[3]];
  }

  /** For 0 <= top <= bottom. */
  private arctangent(top: bigint, bottom: bigint): bigint {
    const steps = BigInt(TABLE_BITS);
    const prefix = (top << steps) / bottom;
    this.table[Number(prefix)] ??= this.series((prefix * this.one) >> steps);
    const rest = this.fixed.divide((top << steps) - prefix * bottom, (bottom << steps) + prefix * top);
    return this.table[Number(prefix)] + this.series(rest);
  }

  /** Euler's series for the arctangent. Up to a slope of 1, each term is under half the last. */
  private series(slope: bigint): bigint {
    const { fixed, one } = this;
    const square = fixed.multiply(slope, slope);
    const ratio = fixed.divide(square, one + square);
    let sum = 0n;
    for (let term = fixed.divide(slope, one + square), k = 2n; term > 0n; k += 2n) {
      sum += term;
      term = (fixed.multiply(term, ratio) * k) / (k + 1n);
    }
    return sum;
  }
}
