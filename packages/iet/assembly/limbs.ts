// Arithmetic on the values of a LimbVector, which lie from address 0 on. src/vectors/limbs.ts describes their form.

const LIMB_BITS: i32 = 28;
const LIMB_MASK: i32 = (1 << LIMB_BITS) - 1;

/** Stores value a + sign x value b as value `to`, for a sign of 1 or -1. Each value takes `size` bytes. */
export function addSigned(to: usize, a: usize, b: usize, size: usize, sign: i32): void {
  // A carry moves up by one limb and no further, so four limbs can be added at once. They stay within [-2, 2^28 + 1].
  let carries = i32x4.splat(0);
  let at = to * size;
  const end = at + size;
  const toA = (a - to) * size;
  const toB = (b - to) * size;
  do {
    const own = v128.load(at + toA);
    const other = v128.load(at + toB);
    const sum = sign < 0 ? i32x4.sub(own, other) : i32x4.add(own, other);
    const below = carries;
    carries = i32x4.shr_s(sum, LIMB_BITS);
    v128.store(
      at,
      i32x4.add(v128.and(sum, i32x4.splat(LIMB_MASK)), i32x4.shuffle(below, carries, 3, 4, 5, 6)),
    );
    at += 16;
  } while (at !== end);
}

/**
 * A number with the exact sign of one value less another. `a` and `b` are the addresses of their leading pairs of
 * limbs, and each value has `below` bytes of lower limbs.
 */
export function compare(a: usize, b: usize, below: usize): i64 {
  let difference = (inline.always(leading(a)) - inline.always(leading(b))) >> 8;
  // All the lower limbs together differ by less than 2 in this limb's units, so only -1, 0 and 1 leave a doubt.
  for (; u64(difference + 1) <= 2 && below > 0; below -= 4) {
    a -= 4;
    b -= 4;
    difference = (difference << LIMB_BITS) + i64(load<i32>(a) - load<i32>(b));
  }
  return difference;
}

/**
 * An estimate of a value from the two limbs at an address, in units of 2^-8 of the lower one. In those units any
 * higher limb counts a multiple of 2^64, which an i64 drops. So if the value is below 2^54 in the lower limb's units,
 * only the limbs under that one are missing, and the error is less than 2^9.
 */
export function leading(at: usize): i64 {
  return (i64(load<i32>(at, 4)) << (LIMB_BITS + 8)) + (i64(load<i32>(at)) << 8);
}
