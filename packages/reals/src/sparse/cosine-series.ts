import { squareRoot } from "@mirror-maze/integers";
import { Recent } from "../fields/recent.js";

/**
 * cos(pi x numerator / denominator) x 2^bits, within 2, for an angle from 0 to a right angle. Unlike Newton's
 * method on z^order = -1, the work does not grow with the denominator.
 *
 * Taylor's series gives v = 1 - cos for the angle halved many times, and v -> 4v - 2v^2 doubles it back.
 */
export function cosineBySeries(numerator: bigint, denominator: bigint, bits: number): bigint {
  const halvings = Math.floor(Math.sqrt(bits) / 2);
  // Each doubling multiplies the error by at most 4, and there are fewer than 2^24 roundings before them.
  const guard = 2 * halvings + 32;
  const scale = BigInt(bits + guard);
  const angle = (pi(bits + guard) * numerator) / (denominator << BigInt(halvings));
  const square = (angle * angle) >> scale;
  let versine = 0n;
  for (let n = 2n, term = square >> 1n; term !== 0n; n += 2n) {
    versine += term;
    term = -((term * square) >> scale) / ((n + 1n) * (n + 2n));
  }
  for (let i = 0; i < halvings; i++) versine = 4n * versine - ((versine * versine) >> (scale - 1n));
  return ((1n << scale) - versine) >> BigInt(guard);
}

const pis = /* @__PURE__ */ new Recent<number, bigint>(16);
const BITS_A_TERM = 47;

/** pi x 2^bits, within 2, by the Chudnovskys' series. */
function pi(bits: number): bigint {
  return pis.get(bits, () => {
    const { q, t } = split(0n, BigInt(Math.ceil(bits / BITS_A_TERM) + 1));
    return (426_880n * squareRoot(10_005n << BigInt(2 * bits)) * q) / t;
  });
}

/** Binary splitting: p / q is the ratio across the terms in [from, to), and t / q their sum. */
function split(from: bigint, to: bigint): { p: bigint; q: bigint; t: bigint } {
  if (to - from > 1n) {
    const middle = (from + to) / 2n;
    const [low, high] = [split(from, middle), split(middle, to)];
    return { p: low.p * high.p, q: low.q * high.q, t: low.t * high.q + low.p * high.t };
  }
  const p = from === 0n ? 1n : -(6n * from - 5n) * (2n * from - 1n) * (6n * from - 1n);
  const q = from === 0n ? 1n : (from * 640_320n) ** 3n / 24n;
  return { p, q, t: p * (13_591_409n + 545_140_134n * from) };
}
