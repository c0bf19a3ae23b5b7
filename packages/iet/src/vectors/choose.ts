import { type Int, pooled } from "@mirror-maze/integers";
import { BigIntVector } from "./bigint-vector.js";
import { DOUBLE_BITS, DoubleVector } from "./double-vector.js";
import { LANE_BITS, LimbVector } from "./limb-vector.js";
import type { IntegerVector } from "./vector.js";

/** Whether a vector mostly has values read out of it, or by default mostly does arithmetic. */
export type Use = "lookup" | undefined;

/*
 * Limbs add several times faster than bigints, but converting one value costs as much as many additions.
 * So bigints serve as well for few labels, where many steps are divisions, and better for looking up very wide values.
 */
const LIMBS_FROM_COUNT = 16;
const LIMB_LOOKUP_BITS = 1200;

function capacityFor(count: number, bits: number, use: Use): number {
  if (bits <= DOUBLE_BITS) return DOUBLE_BITS;
  if (count < LIMBS_FROM_COUNT || (use === "lookup" && bits > LIMB_LOOKUP_BITS))
    return Number.POSITIVE_INFINITY;
  // A row needs two bits to spare. Wide rows change by several lanes, to be copied less often.
  const unit = LANE_BITS * (1 + (bits >> 11));
  return unit * Math.ceil((bits + 2) / unit);
}

/** Zeros in the fastest store that holds magnitudes of `bits` bits. */
export function zeros(count: number, bits: number, use?: Use): IntegerVector {
  const capacity = capacityFor(count, bits, use);
  if (capacity === DOUBLE_BITS) return new DoubleVector(pooled(Int32Array, 2 * count));
  return Number.isFinite(capacity) ? new LimbVector(count, capacity) : new BigIntVector(count, bits);
}

/** The values, with zeros after them up to `count`. */
export function vectorOf(
  values: ArrayLike<Int>,
  bits: number,
  count = values.length,
  use?: Use,
): IntegerVector {
  const vector = zeros(count, bits, use);
  for (let i = 0; i < values.length; i++) vector.set(i, values[i]);
  return vector;
}

/** The same values in the fastest store for `bits` bits: `vector` itself if it is that. None may be negative. */
export function refitted(vector: IntegerVector, bits: number, use?: Use): IntegerVector {
  const capacity = capacityFor(vector.count, bits, use);
  if (capacity === vector.capacity) return vector;
  if (vector instanceof LimbVector && capacity % LANE_BITS === 0) return vector.withCapacity(capacity);
  const copy = zeros(vector.count, bits, use);
  for (let i = 0; i < vector.count; i++) copy.set(i, vector.get(i));
  return copy;
}
