import { abs, bitLength } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { type Point, times } from "./vector.js";

export function powerOfTwo(exponent: number): Real {
  const power = 1n << BigInt(Math.abs(exponent));
  return Real.from(exponent < 0 ? { numerator: 1n, denominator: power } : power);
}

/** For a vector other than 0, an e such that its larger coordinate has a size between 2^(e - 2) and 2^e. */
export function exponentOf([x, y]: Point<Real>): number {
  for (let bits = 32; ; bits *= 2) {
    const length = Math.max(
      bitLength(abs(x.approximate(bits)) + 1n),
      bitLength(abs(y.approximate(bits)) + 1n),
    );
    if (length > 4) return length - bits;
  }
}

/** The same direction, with its larger coordinate between 1/4 and 1 in size. */
export function normalized(v: Point<Real>): Point<Real> {
  return times(v, powerOfTwo(-exponentOf(v)));
}
