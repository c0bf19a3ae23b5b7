import type { Int } from "./int.js";

/** Below this a double holds every integer. */
const SHORT = 1n << 53n;

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of binary digits of |value|; 0 for 0. */
export function bitLength(value: Int): number {
  if (typeof value === "number") {
    const size = Math.abs(value);
    return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
  }
  if (value < SHORT && value > -SHORT) return bitLength(Number(value));
  const hex = abs(value).toString(16);
  return 4 * hex.length - 4 + bitLength(Number.parseInt(hex[0], 16));
}

/** The floor of a / b, for b > 0. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a < 0n ? (a + 1n) / b - 1n : a / b;
}

const LEADING_BITS = 50;
/** 2^128. As a literal, bundles without `gcd` drop it. */
const LEHMER_FROM = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

/** The greatest common divisor, by Lehmer's method: runs of Euclid's steps are read off the leading bits. */
export function gcd(x: bigint, y: bigint): bigint {
  let a = abs(x);
  let b = abs(y);
  if (a < b) [a, b] = [b, a];
  let shift = b > LEHMER_FROM ? bitLength(a) - LEADING_BITS : 0;
  while (b > LEHMER_FROM) {
    // Invariant: a >= b, and a has at most shift + LEADING_BITS bits.
    shift -= LEADING_BITS - bitLength(Number(a >> BigInt(shift)));
    const [p, q, r, s] = certainSteps(Number(a >> BigInt(shift)), Number(b >> BigInt(shift)));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The matrix of the steps that hold whatever bits follow `a` and `b`. Every term stays under 2^51. */
function certainSteps(a: number, b: number): [number, number, number, number] {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (b + r > 0 && b + s > 0) {
    const times = Math.floor((a + p) / (b + r));
    if (times !== Math.floor((a + q) / (b + s))) break;
    [a, b, p, q, r, s] = [b, a - times * b, r, s, p - times * r, q - times * s];
  }
  return [p, q, r, s];
}

/** The floor of the square root, by Newton's method. From any first guess, one step lands at or above it. */
export function squareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  const near = Math.sqrt(Number(value));
  let root = Number.isFinite(near) ? BigInt(Math.ceil(near)) : 1n << BigInt((bitLength(value) + 1) >> 1);
  do root = (root + value / root) >> 1n;
  while (root * root > value);
  return root;
}

/** The least common multiple of two positive integers. It is quickest when `b` divides `a`. */
export function lcm(a: bigint, b: bigint): bigint {
  const rest = a % b;
  return rest === 0n ? a : a * (b / gcd(b, rest));
}
