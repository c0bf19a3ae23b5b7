import { abs, bitLength, floorDivide } from "@mirror-maze/integers";
import { type LeadingBits, precisionFor, refine } from "../fields/enclosure.js";
import { sizeOf, zeros } from "../fields/vector.js";
import { cosineTable } from "./cosine-table.js";
import { type Factor, type Quotient, totalPower } from "./quotient.js";
import type { CosineSum } from "./sum.js";

/** The sum of the terms, without their denominator, times 2^precision and within `radiusOf(x)`. */
function centreOf({ order, multiples, tower, numerators }: CosineSum, precision: number): bigint {
  const { degree } = tower;
  const table = cosineTable(order, precision);
  const sums = zeros(degree);
  for (let term = 0; term < multiples.length; term++) {
    const cosine = table.at(multiples[term]);
    for (let j = 0; j < degree; j++) sums[j] += numerators[term * degree + j] * cosine;
  }
  if (degree === 1) return sums[0];
  const basis = tower.values(precision);
  return sums.reduce((total, sum, j) => total + sum * basis[j], 0n) >> BigInt(precision);
}

/** A cosine is at most 2 and a basis element at most 2^conjugateBits, and each is within 2 units. */
function radiusOf({ tower, numerators }: CosineSum): bigint {
  return sizeOf(numerators) << BigInt(tower.conjugateBits + 3);
}

/** The sum of the terms, which must not be 0, with a relative error under 2^-bits. */
function leadingTerms(x: CosineSum, bits: number): LeadingBits {
  const radius = radiusOf(x);
  return refine((precision) => ({ centre: centreOf(x, precision), radius }), bits);
}

/** The product of the factors, with a relative error under 2^-bits. */
function leadingProduct(factors: readonly Factor[], bits: number): LeadingBits {
  // A power magnifies the error of its base, and of each rounding on the way, at most as many times.
  const kept = bits + bitLength(totalPower(factors)) + 6;
  const times = (x: LeadingBits, y: LeadingBits): LeadingBits => {
    const centre = x.centre * y.centre;
    const excess = Math.max(bitLength(centre) - kept, 0);
    return { centre: centre >> BigInt(excess), precision: x.precision + y.precision - excess };
  };
  let product: LeadingBits = { centre: 1n, precision: 0 };
  for (const { base, power } of factors) {
    const value = leadingTerms(base, kept);
    let raised = value;
    for (const bit of power.toString(2).slice(1)) {
      raised = times(raised, raised);
      if (bit === "1") raised = times(raised, value);
    }
    product = times(product, raised);
  }
  return product;
}

/** The binary logarithm, rounded up. */
function logarithm({ centre, precision }: LeadingBits): number {
  return bitLength(centre) - precision;
}

/** An integer within 1 of x times 2^bits. */
export function approximateQuotient({ sum, factors }: Quotient, bits: number): bigint {
  // The whole denominator exceeds 2^below.
  const below = bitLength(sum.denominator) + logarithm(leadingProduct(factors, 8)) - 3;
  const precision = precisionFor(bits + bitLength(radiusOf(sum)) - below + 3);
  const centre = centreOf(sum, precision);
  // The numerator is now within an eighth of a unit, and so will the factors be.
  const product = leadingProduct(factors, Math.max(logarithm({ centre, precision }) + bits - below, 0) + 4);
  const top = (product.centre < 0n ? -centre : centre) << BigInt(bits + 1 - precision + product.precision);
  return (floorDivide(top, sum.denominator * abs(product.centre)) + 1n) >> 1n;
}

/** The sign of a quotient that is not 0. */
export function quotientSign({ sum, factors }: Quotient): -1 | 1 {
  return leadingTerms(sum, 0).centre < 0n === leadingProduct(factors, 0).centre < 0n ? 1 : -1;
}

/** The binary logarithm of |x|, within 2. It must not be 0. */
export function quotientMagnitude({ sum, factors }: Quotient): number {
  const product = leadingProduct(factors, 8);
  const below = logarithm({ ...product, centre: product.centre * sum.denominator });
  return logarithm(leadingTerms(sum, 8)) - below;
}

/** The loop ends because the quotient must be irrational, and so is no integer. */
export function quotientFloor(x: Quotient): bigint {
  for (let bits = 16; ; bits *= 2) {
    const near = approximateQuotient(x, bits);
    // The value lies strictly between near - 1 and near + 1, so only `near` itself could be an integer there.
    if (BigInt.asUintN(bits, near) !== 0n) return near >> BigInt(bits);
  }
}
