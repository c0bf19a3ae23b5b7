import { type IntVector, zeros } from "./vector.js";

/**
 * The product of two palindromes, each given from its middle outwards, and given so too.
 *
 * Kronecker's substitution: each is packed into one integer, `width` bits to a coefficient, so that
 * one long multiplication does all the work. Every coefficient of the product must be under 2^(width - 1) in size.
 */
export function multiplyPalindromes(a: IntVector, b: IntVector, width: number): bigint[] {
  const bits = BigInt(width);
  const packed = (half: IntVector) =>
    pack([...half.slice(1).reverse(), ...half], 0, 2 * half.length - 1, bits);
  const product = zeros(a.length + b.length - 1);
  const lower = bits * BigInt(product.length - 1);
  const first = packed(a);
  // Rounding to the nearest drops the lower half, whatever its sign.
  const upper = (((first * (a === b ? first : packed(b))) >> (lower - 1n)) + 1n) >> 1n;
  unpack(upper, product, 0, product.length, width);
  return product;
}

function pack(values: IntVector, from: number, to: number, bits: bigint): bigint {
  if (to - from === 1) return values[from];
  const half = (to - from) >> 1;
  return (
    pack(values, from, from + half, bits) + (pack(values, from + half, to, bits) << (bits * BigInt(half)))
  );
}

function unpack(packed: bigint, values: bigint[], from: number, to: number, width: number): void {
  if (to - from === 1) {
    values[from] = packed;
    return;
  }
  const half = (to - from) >> 1;
  const low = BigInt.asIntN(half * width, packed);
  const high = packed >> BigInt(half * width);
  unpack(low, values, from, from + half, width);
  unpack(low < 0n ? high + 1n : high, values, from + half, to, width);
}
