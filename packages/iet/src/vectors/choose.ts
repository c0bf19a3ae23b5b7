import { type Int, pooled } from "@mirror-maze/integers";
import { BigIntVector } from "./bigint-vector.js";
import { DOUBLE_BITS, DoubleVector } from "./double-vector.js";
import { LimbVector, REGISTER_BITS } from "./limb-vector.js";
import { LIMB_BITS } from "./limbs.js";
import type { IntegerVector } from "./vector.js";

/** Whether a vector mostly adds and subtracts, or mostly has values read out of it. */
export type Use = "arithmetic" | "lookup";

/*
 * Limbs add several times faster than bigints, but converting one value between the two costs as much as many
 * additions. So bigints are chosen where conversions are frequent: with few labels, where many steps are divisions,
 * and for looking up very wide values.
 */
const LIMBS_FROM_COUNT = 16;
const LIMB_LOOKUP_BITS = 1200;

/** The capacity of the fastest kind of vector: 53 for doubles, infinity for bigints, and anything else for limbs. */
function capacityFor(count: number, bits: number, use: Use): number {
  if (bits <= DOUBLE_BITS) return DOUBLE_BITS;
  if (count < LIMBS_FROM_COUNT || (use === "lookup" && bits > LIMB_LOOKUP_BITS))
    return Number.POSITIVE_INFINITY;
  // Limbs need two bits to spare. Wide values are sized in coarser units, so that they are resized less often.
  const unit = REGISTER_BITS * (1 + Math.floor(bits / 2048));
  return unit * Math.ceil((bits + 2) / unit);
}

/** Fewer limbs than this stay in the processor's cache, where finding a narrower width costs more than it saves. */
const NARROWED_FROM_LIMBS = 2 ** 16;

/** Whether so many values of some bits take enough limbs that it is worth looking for fewer bits. */
export function gainsByNarrowing(count: number, bits: number, use: Use = "arithmetic"): boolean {
  const capacity = capacityFor(count, bits, use);
  return (
    capacity > REGISTER_BITS &&
    Number.isFinite(capacity) &&
    count * capacity >= NARROWED_FROM_LIMBS * LIMB_BITS
  );
}

/** Zeros, in the fastest kind of vector that holds magnitudes of `bits` bits. */
export function zeros(count: number, bits: number, use: Use = "arithmetic"): IntegerVector {
  const capacity = capacityFor(count, bits, use);
  if (capacity === DOUBLE_BITS) return new DoubleVector(pooled(Int32Array, 2 * count));
  return Number.isFinite(capacity) ? new LimbVector(count, capacity) : new BigIntVector(count, bits);
}

/** The values, with zeros after them up to `count`. */
export function vectorOf(
  values: ArrayLike<Int>,
  bits: number,
  count = values.length,
  use: Use = "arithmetic",
): IntegerVector {
  const vector = zeros(count, bits, use);
  for (let i = 0; i < values.length; i++) vector.set(i, values[i]);
  return vector;
}

/** The same values in the fastest kind of vector for `bits` bits, which may be the one given. None may be negative. */
export function resized(vector: IntegerVector, bits: number, use: Use = "arithmetic"): IntegerVector {
  const capacity = capacityFor(vector.count, bits, use);
  if (capacity === vector.capacity) return vector;
  const needsLimbs = capacity !== DOUBLE_BITS && Number.isFinite(capacity);
  if (needsLimbs && vector instanceof LimbVector) return vector.withCapacity(capacity);
  const copy = zeros(vector.count, bits, use);
  for (let i = 0; i < vector.count; i++) copy.set(i, vector.get(i));
  return copy;
}
