import { type Int, narrow, widen } from "@mirror-maze/integers";

/*
 * A wide integer is stored as the limbs from `first` up to `end`: an even number of digits in base 2^28, least
 * significant first. The last limb is read as 28 bits with a sign, and a carry out of it is dropped, as in two's
 * complement. That is exact as long as the integer leaves two of the bits unused.
 *
 * The fast addition passes a carry on by one limb only, so a limb may lie anywhere in [-2, 2^28 + 1]. Even so, all
 * the limbs below any one add up to less than 2 of its units, which is what comparisons rely on.
 */

/** This leaves room in an int32 for a sum, its carry and the sign. */
export const LIMB_BITS = 28;
const LIMB_BASE = 1 << LIMB_BITS;
const LIMB_MASK = LIMB_BASE - 1;
const PAIR_BITS = 56n;

/** Moves two limbs in or out of a bigint without allocating. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Converting a pair at a time takes quadratic time, so a longer run of limbs is split in two first. */
const HALVED_FROM = 32;

/** The number that an integer's last limb stands for. */
export function signed(limb: number): number {
  return (limb << (32 - LIMB_BITS)) >> (32 - LIMB_BITS);
}

/** The integer in some limbs. `leading` is the number that the last of them stands for. */
export function readLimbs(
  limbs: Int32Array,
  first: number,
  end: number,
  leading = signed(limbs[end - 1]),
): Int {
  if (end - first > HALVED_FROM) {
    const middle = first + 2 * ((end - first) >> 2);
    const high = BigInt(readLimbs(limbs, middle, end, leading)) << BigInt(LIMB_BITS * (middle - first));
    return narrow(high + BigInt(readLimbs(limbs, first, middle, limbs[middle - 1])));
  }
  // Leading limbs gather in a double for as long as one more limb is sure to fit.
  let k = end - 1;
  while (k > first && Math.abs(leading) < 2 ** 24) leading = leading * LIMB_BASE + limbs[--k];
  if (k === first) return leading;
  let value = BigInt(leading);
  for (; k - 2 >= first; k -= 2) {
    const low = limbs[k - 2];
    const high = limbs[k - 1] + (low >> LIMB_BITS);
    scratch.setInt32(0, high >> (32 - LIMB_BITS));
    scratch.setInt32(4, (high << LIMB_BITS) | (low & LIMB_MASK));
    value = (value << PAIR_BITS) + scratch.getBigInt64(0);
  }
  return narrow(k === first ? value : (value << 28n) + BigInt(limbs[first]));
}

export function writeLimbs(limbs: Int32Array, first: number, end: number, value: Int): void {
  if (typeof value === "number" && value >= 0) {
    limbs.fill(0, first, end);
    limbs[first] = value & LIMB_MASK;
    limbs[first + 1] = value / LIMB_BASE;
    return;
  }
  let rest = widen(value);
  for (let k = first; k < end; k += 2) {
    scratch.setBigInt64(0, rest);
    limbs[k] = scratch.getInt32(4) & LIMB_MASK;
    limbs[k + 1] =
      ((scratch.getInt32(0) << (32 - LIMB_BITS)) | (scratch.getInt32(4) >>> LIMB_BITS)) & LIMB_MASK;
    if (k + 2 < end) rest >>= PAIR_BITS;
  }
}

/** Stores value a + sign x value b as value `to`, where each has `width` limbs. Every carry is passed on in full. */
export function addLimbs(
  limbs: Int32Array,
  width: number,
  to: number,
  a: number,
  b: number,
  sign: number,
): void {
  const end = (to + 1) * width;
  let sum = 0;
  for (let k = to * width, i = a * width, j = b * width; k < end; k++) {
    sum = ((sum >> LIMB_BITS) + limbs[i++] + Math.imul(sign, limbs[j++])) | 0;
    limbs[k] = sum & LIMB_MASK;
  }
}
