import { Real } from "@mirror-maze/reals";

/** A way to work out again, beyond doubles, what doubles left in doubt. */
export interface Precision<N> {
  of(value: Real): N;
  integer(value: number): N;
  add(a: N, b: N): N;
  multiply(a: N, b: N): N;
  /** About how many digits a number holds. */
  digits(value: N): number;
}

export const EXACT: Precision<Real> = {
  of: (value) => value,
  integer: (value) => Real.from(value),
  add: (a, b) => a.add(b),
  multiply: (a, b) => a.multiply(b),
  digits: (value) => value.digits,
};

/**
 * The low bits of a fixed-point vector that may be wrong. After n bounces among coordinates below R, rounding
 * adds up to less than 2^6 n^2 R units. R is below 2^43, and no memory holds the tiles of 2^31 bounces.
 */
export const DOUBTFUL_BITS = 112;

/** Numbers times 2^bits. Unlike exact ones, they do not grow from bounce to bounce. */
export class FixedPoint implements Precision<bigint> {
  readonly bits: number;
  private readonly shift: bigint;

  constructor(bits: number) {
    this.bits = bits;
    this.shift = BigInt(bits);
  }

  of(value: Real): bigint {
    return value.approximate(this.bits);
  }

  integer(value: number): bigint {
    return BigInt(value) << this.shift;
  }

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  multiply(a: bigint, b: bigint): bigint {
    return (a * b) >> this.shift;
  }

  divide(a: bigint, b: bigint): bigint {
    return (a << this.shift) / b;
  }

  digits(): number {
    return this.bits * Math.log10(2);
  }
}
