// The integers of a DoubleVector or a LimbVector, from address 0 on. The type argument says which, and is
// resolved when compiling: f64 for doubles, v128 for rows of `size` bytes.

const LIMB_BITS: i32 = 28;

/** Stores a + b at `to`, or a - b if `negate` is -1. */
export function combine<T>(to: usize, a: usize, b: usize, size: usize, negate: i32): void {
  if (isFloat<T>()) {
    const other = load<f64>(b << 3);
    store<f64>(to << 3, negate ? load<f64>(a << 3) - other : load<f64>(a << 3) + other);
    return;
  }
  // A carry moves up by one limb only, so no lane waits for another. Limbs stay within [-2, 2^28 + 1].
  const sign = i32x4.splat(negate);
  const mask = i32x4.splat((1 << LIMB_BITS) - 1);
  let carries = i32x4.splat(0);
  const last = to * size + size - 16;
  for (let k = to * size, i = a * size, j = b * size; ; k += 16, i += 16, j += 16) {
    const sum = i32x4.add(i32x4.sub(v128.load(i), sign), v128.xor(v128.load(j), sign));
    const below = carries;
    carries = i32x4.shr_s(sum, LIMB_BITS);
    const limbs = i32x4.add(v128.and(sum, mask), i32x4.shuffle(below, carries, 3, 4, 5, 6));
    if (k === last) {
      // The last limb holds the sign, so it keeps its own carry.
      v128.store(
        k,
        i32x4.add(limbs, i32x4.shl(i32x4.shuffle(i32x4.splat(0), carries, 0, 1, 2, 7), LIMB_BITS)),
      );
      return;
    }
    v128.store(k, limbs);
  }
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
