import { gcd } from "@mirror-maze/integers";
import { divisionByZero } from "./errors.js";

/** A rational number. Those that this package gives are in lowest terms, with the sign on top. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

const SMALL = 2n ** 31n;

/** The gcd of any integer with a positive one. Euclid's steps on small numbers allocate nothing. */
export function commonFactor(value: bigint, positive: bigint): bigint {
  if (positive === 1n) return 1n;
  if (positive >= SMALL) return largeCommonFactor(value, positive);
  let a = Number(positive) | 0;
  let b = Math.abs(Number(value % positive)) | 0;
  if (b === 0) return positive;
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a === 1 ? 1n : BigInt(a);
}

/** Rounded numbers have a power of 2 below them, and then the value's lowest bit gives the gcd. */
function largeCommonFactor(value: bigint, positive: bigint): bigint {
  if ((positive & (positive - 1n)) !== 0n) return gcd(value, positive);
  const bits = value | positive;
  return bits & -bits;
}

/** The least common multiple of positive integers. */
export function commonMultiple(a: bigint, b: bigint): bigint {
  return (a / commonFactor(a, b)) * b;
}

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  if (denominator === 0n) throw divisionByZero();
  const common =
    denominator < 0n ? -commonFactor(numerator, -denominator) : commonFactor(numerator, denominator);
  if (common === 1n) return { numerator, denominator };
  return { numerator: numerator / common, denominator: denominator / common };
}

export function addFractions(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export function multiplyFractions(a: Fraction, b: Fraction): Fraction {
  return fraction(a.numerator * b.numerator, a.denominator * b.denominator);
}

/** The numerators of the fractions over their least common denominator. */
export function clearDenominators(fractions: readonly Fraction[]): bigint[] {
  const common = fractions.reduce((multiple, { denominator }) => commonMultiple(multiple, denominator), 1n);
  return fractions.map(({ numerator, denominator }) => numerator * (common / denominator));
}
