// The rows of a LimbVector, of `size` bytes each, from address 0 on.

const LIMB_BITS: i32 = 28;
const LIMB_MASK: i32 = (1 << LIMB_BITS) - 1;

/** Stores a + sign x b at `to`, for a sign of 1 or -1. */
export function combineRows(to: usize, a: usize, b: usize, size: usize, sign: i32): void {
  // A carry moves up by one limb only, so no lane waits for another. Limbs stay within [-2, 2^28 + 1].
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

/** A number with the sign of one row less another, given where `leading` reads each, `below` bytes from its start. */
export function compare(a: usize, b: usize, below: usize): i64 {
  let lead = (inline.always(leading(a)) - inline.always(leading(b))) >> 8;
  // All the lower limbs together differ by less than 2 in this limb's units.
  for (; u64(lead + 1) <= 2 && below > 0; below -= 4) {
    a -= 4;
    b -= 4;
    lead = (lead << LIMB_BITS) + i64(load<i32>(a) - load<i32>(b));
  }
  return lead;
}

/**
 * The two limbs at an address, in units of 2^-8 of the lower one. Higher limbs add multiples of 2^64, so for a
 * row below 2^54 of its lower limb's units this is the row's value, but for less than 2 of those units.
 */
export function leading(at: usize): i64 {
  return (i64(load<i32>(at, 4)) << (LIMB_BITS + 8)) + (i64(load<i32>(at)) << 8);
}
