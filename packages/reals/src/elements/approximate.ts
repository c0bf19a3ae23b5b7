import { abs, bitLength, floorDivide } from "@mirror-maze/integers";
import { enclose, type LeadingBits, leadingBits, precisionFor } from "../fields/enclosure.js";
import { widthOf } from "../fields/vector.js";
import { type FieldElement, isRational } from "./element.js";

/** The precision at which an enclosure gives x within 2^-(bits + 1). */
function precisionWithin(x: FieldElement, bits: number): number {
  return precisionFor(
    bits + widthOf(x.numerators) + bitLength(x.numerators.length) - bitLength(x.denominator) + 3,
  );
}

/** An integer within 1 of x times 2^bits. */
export function approximate(x: FieldElement, bits: number): bigint {
  const precision = isRational(x) ? 0 : precisionWithin(x, bits);
  const centre = isRational(x) ? x.numerators[0] : enclose(x.tower, x.numerators, precision).centre;
  const doubled = floorDivide(centre << BigInt(bits + 1 - precision), x.denominator);
  return (doubled + 1n) >> 1n;
}

/** The coordinates need not be in lowest terms. The loop ends because an irrational number is no integer. */
export function floor(x: FieldElement): bigint {
  if (isRational(x)) return floorDivide(x.numerators[0], x.denominator);
  for (let precision = precisionWithin(x, 16); ; precision *= 2) {
    const { centre, radius } = enclose(x.tower, x.numerators, precision);
    const low = floorDivide((centre - radius) >> BigInt(precision), x.denominator);
    if ((centre + radius) >> BigInt(precision) < (low + 1n) * x.denominator) return low;
  }
}

/** The numerators' sum is `centre` / 2^precision, with a relative error under 2^-bits. An irrational sum is not 0. */
function leading(x: FieldElement, bits: number): LeadingBits {
  return isRational(x) ? { centre: x.numerators[0], precision: 0 } : leadingBits(x.tower, x.numerators, bits);
}

export function exactSign(x: FieldElement): -1 | 0 | 1 {
  const { centre } = leading(x, 0);
  return centre < 0n ? -1 : centre > 0n ? 1 : 0;
}

/** The binary logarithm of |x|, within 2. It must not be 0. */
export function magnitude(x: FieldElement): number {
  const { centre, precision } = leading(x, 1);
  return bitLength(centre) - precision - bitLength(x.denominator);
}

const SAFE = 2n ** 53n;

export function toNumber(x: FieldElement): number {
  const { centre, precision } = leading(x, 80);
  if (centre === 0n || (precision === 0 && abs(centre) <= SAFE && x.denominator <= SAFE)) {
    return Number(centre) / Number(x.denominator);
  }
  const shift = 80 + bitLength(x.denominator) - bitLength(centre);
  // The power of 2 comes in two halves, so that neither overflows before the product does.
  const half = (shift + precision) >> 1;
  return Number((centre << BigInt(shift)) / x.denominator) * 2 ** -half * 2 ** (half - shift - precision);
}
