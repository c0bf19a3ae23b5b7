// The integers of a DoubleVector or a LimbVector, from address 0 on. The type argument says which, and is
// resolved when compiling: f64 for doubles, v128 for rows of `size` bytes.

const LIMB_BITS: i32 = 28;
const LIMB_MASK: i32 = (1 << LIMB_BITS) - 1;

/** Stores a + sign x b at `to`, for a sign of 1 or -1. */
export function combine<T>(to: usize, a: usize, b: usize, size: usize, sign: i32): void {
  if (isFloat<T>()) {
    store<f64>(to << 3, load<f64>(a << 3) + f64(sign) * load<f64>(b << 3));
    return;
  }
  // A carry moves up by one limb only, so no lane waits for another. Limbs stay within [-2, 2^28 + 1].
  let carries = i32x4.splat(0);
  let at: usize = 0;
  let sum: v128;
  let limbs: v128;
  do {
    const own = v128.load(a * size + at);
    const other = v128.load(b * size + at);
    sum = sign < 0 ? i32x4.sub(own, other) : i32x4.add(own, other);
    const below = carries;
    carries = i32x4.shr_s(sum, LIMB_BITS);
    limbs = i32x4.add(v128.and(sum, i32x4.splat(LIMB_MASK)), i32x4.shuffle(below, carries, 3, 4, 5, 6));
    v128.store(to * size + at, limbs);
    at += 16;
  } while (at !== size);
  // The last limb holds the sign, so it keeps its own carry.
  v128.store(to * size + size - 16, i32x4.add(limbs, v128.and(sum, i32x4(0, 0, 0, ~LIMB_MASK))));
}

/** A number with the sign of row a - row b. */
export function compare(a: usize, b: usize, size: usize): i64 {
  // All the lower limbs together differ by less than 2 in this limb's units.
  let lead: i64 = 0;
  let at = size;
  do {
    at -= 4;
    lead = (lead << LIMB_BITS) + i64(load<i32>(a * size + at) - load<i32>(b * size + at));
  } while (u64(lead + 1) <= 2 && at > 0);
  return lead;
}

/**
 * The two limbs at an address, in units of 2^-8 of the lower one. Higher limbs add multiples of 2^64, so for a
 * row below 2^54 of its lower limb's units this is the row's value, but for less than 2 of those units.
 */
export function leading(at: usize): i64 {
  return (i64(load<i32>(at, 4)) << (LIMB_BITS + 8)) + (i64(load<i32>(at)) << 8);
}
