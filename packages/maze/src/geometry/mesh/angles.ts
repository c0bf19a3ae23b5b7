import { abs } from "@mirror-maze/integers";
import { Ball } from "../../numbers/ball.js";
import type { Point } from "../../numbers/vector.js";

/** Arctangents of the multiples of 2^-TABLE_BITS are kept, which leaves a series of a few terms. */
const TABLE_BITS = 8n;

/** Converts between vectors and angles in radians, to any number of bits. The series are summed in units of 2^-bits. */
export class Trigonometry {
  readonly bits: number;
  readonly halfTurn: Ball;
  private readonly shift: bigint;
  private readonly one: bigint;
  private readonly table: bigint[] = [];

  constructor(bits: number) {
    this.bits = bits;
    this.shift = BigInt(bits);
    this.one = 1n << this.shift;
    this.halfTurn = this.enclose(4n * this.series(this.one));
  }

  /** The angle of a Cartesian vector, from minus to plus a half turn. It may be off by a few parts in 2^bits. */
  angleOf([x, y]: Point<bigint>): Ball {
    const halfTurn = this.halfTurn.middle;
    const [across, up] = [abs(x), abs(y)];
    const acute = up <= across ? this.arctangent(up, across) : halfTurn / 2n - this.arctangent(across, up);
    const angle = x < 0n ? halfTurn - acute : acute;
    return this.enclose(y < 0n ? -angle : angle);
  }

  /** The cosine and sine of an angle of at most a half turn either way, by Taylor's series. */
  unitVector(angle: Ball): Point<Ball> {
    const size = abs(angle.middle);
    const sums = [0n, 0n, 0n, 0n];
    for (let term = this.one, k = 0; term !== 0n; term = ((term * size) >> this.shift) / BigInt(++k)) {
      sums[k % 4] += term;
    }
    const sine = this.enclose(sums[1] - sums[3], angle.radius);
    return [this.enclose(sums[0] - sums[2], angle.radius), angle.middle < 0n ? sine.negate() : sine];
  }

  /** A result is made of a few series, each with under `bits` terms that are off by a few units. */
  private enclose(middle: bigint, inherited = 0n): Ball {
    return new Ball(middle, 64n * this.shift + inherited, this.shift);
  }

  /** For 0 <= top <= bottom. */
  private arctangent(top: bigint, bottom: bigint): bigint {
    const prefix = (top << TABLE_BITS) / bottom;
    this.table[Number(prefix)] ??= this.series((prefix * this.one) >> TABLE_BITS);
    const rest =
      (((top << TABLE_BITS) - prefix * bottom) << this.shift) / ((bottom << TABLE_BITS) + prefix * top);
    return this.table[Number(prefix)] + this.series(rest);
  }

  /** Euler's series for the arctangent. Up to a slope of 1, each term is under half the last. */
  private series(slope: bigint): bigint {
    const { shift, one } = this;
    const square = (slope * slope) >> shift;
    const ratio = (square << shift) / (one + square);
    let sum = 0n;
    for (let term = (slope << shift) / (one + square), k = 2n; term > 0n; k += 2n) {
      sum += term;
      term = (((term * ratio) >> shift) * k) / (k + 1n);
    }
    return sum;
  }
}
