/**
 * With coordinates under X and a first direction under D, no direction reaches 2 D, nor do its two weights
 * together, and no level reaches 3 X. So every number in a bounce is under 64 D X. This keeps that under 2^52,
 * with room for a sum of two.
 */
export const MOST_BITS = 46;

/** Whether a ray's plain bounces fit in doubles, given the bits of the layout plus those of its direction. */
export function fitsDoubles(bits: number): boolean {
  return bits <= MOST_BITS;
}
