import { abs } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { Precision, Scalar, Sign } from "./scalar.js";

/** A real number known to lie within `radius` of `middle`, both in units of 2^-bits. */
export class Ball implements Scalar<Ball> {
  readonly middle: bigint;
  readonly radius: bigint;
  readonly bits: bigint;

  constructor(middle: bigint, radius: bigint, bits: bigint) {
    this.middle = middle;
    this.radius = radius;
    this.bits = bits;
  }

  static around(value: Real, bits: number): Ball {
    return new Ball(value.approximate(bits), 1n, BigInt(bits));
  }

  add(other: Ball): Ball {
    return new Ball(this.middle + other.middle, this.radius + other.radius, this.bits);
  }

  subtract(other: Ball): Ball {
    return new Ball(this.middle - other.middle, this.radius + other.radius, this.bits);
  }

  negate(): Ball {
    return new Ball(-this.middle, this.radius, this.bits);
  }

  /** The 2 pays for rounding both the middle and the radius, here and in `divide`. */
  multiply(other: Ball): Ball {
    const { middle, radius, bits } = this;
    const spread = abs(middle) * other.radius + (abs(other.middle) + other.radius) * radius;
    return new Ball((middle * other.middle) >> bits, (spread >> bits) + 2n, bits);
  }

  divide(other: Ball): Ball {
    const { middle, radius, bits } = this;
    const size = abs(other.middle);
    const spread = (abs(middle) * other.radius + size * radius) << bits;
    return new Ball((middle << bits) / other.middle, spread / (size * (size - other.radius)) + 2n, bits);
  }

  sign(): Sign | undefined {
    return this.middle > this.radius ? 1 : this.middle < -this.radius ? -1 : undefined;
  }

  /** About how many digits it holds after the point. */
  get digits(): number {
    return Number(this.bits) * Math.log10(2);
  }

  ends(): [low: Real, high: Real] {
    const denominator = 1n << this.bits;
    return [
      Real.from({ numerator: this.middle - this.radius, denominator }),
      Real.from({ numerator: this.middle + this.radius, denominator }),
    ];
  }
}

/** Balls of about 2^-bits. */
export function inBalls(bits: number): Precision<Ball> {
  return { number: (value) => Ball.around(value, bits), bounds: (value) => value.ends() };
}
