import { abs } from "@mirror-maze/integers";
import type { IntVector } from "./vector.js";

/** A field's basis, as far as approximation needs it. */
export interface Basis {
  /** No conjugate of an element exceeds 2^this in size. */
  readonly conjugateBits: number;
  /** Each element times 2^precision, within 2. */
  values(precision: number): readonly bigint[];
}

/** A number times 2^precision lies within `radius` of `centre`. */
export interface Enclosure {
  readonly centre: bigint;
  readonly radius: bigint;
}

/** A number is about `centre` / 2^precision. */
export interface LeadingBits {
  readonly centre: bigint;
  readonly precision: number;
}

/** Encloses the sum of a vector's entries times the basis. */
export function enclose(tower: Basis, vector: IntVector, precision: number): Enclosure {
  const values = tower.values(precision);
  let centre = 0n;
  let radius = 0n;
  for (let i = 0; i < vector.length; i++) {
    if (vector[i] === 0n) continue;
    centre += vector[i] * values[i];
    radius += abs(vector[i]);
  }
  return { centre, radius: 2n * radius };
}

/** Constants are only worked out to 64 bits times a power of 2, so that few copies of them are kept. */
export function precisionFor(bits: number): number {
  let precision = 64;
  while (precision < bits) precision *= 2;
  return precision;
}

/** Doubles the precision until the relative error is under 2^-bits. The number must not be 0. */
export function refine(encloseAt: (precision: number) => Enclosure, bits: number): LeadingBits {
  for (let precision = precisionFor(bits + 32); ; precision *= 2) {
    const { centre, radius } = encloseAt(precision);
    if (abs(centre) > radius << BigInt(bits)) return { centre, precision };
  }
}

/** The value of a vector that is not 0, with a relative error under 2^-bits. */
export function leadingBits(tower: Basis, vector: IntVector, bits: number): LeadingBits {
  return refine((precision) => enclose(tower, vector, precision), bits);
}
