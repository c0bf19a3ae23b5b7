import {
  add,
  gcd,
  type Int,
  multiply,
  narrow,
  quotient,
  shortGcd,
  subtract,
  widen,
} from "@mirror-maze/integers";

/*
 * A sparse sum's angles are integer multiples of pi / order. Orders have no bound, so they are `Int`s, which are
 * doubles while they fit: those are quick to add, and to look up in a `Map`.
 */

/** a modulo m, for a >= 0. */
export function remainder(a: Int, m: Int): Int {
  return typeof a === "number" && typeof m === "number" ? a % m : narrow(widen(a) % widen(m));
}

export function gcdOf(a: Int, b: Int): Int {
  if (typeof a === "bigint" || typeof b === "bigint") return narrow(gcd(widen(a), widen(b)));
  return shortGcd(a, b);
}

export function lcmOf(a: Int, b: Int): Int {
  return a === b ? a : multiply(quotient(a, gcdOf(a, b)), b);
}

/** Whether k pi / order is acute (1), right (0) or obtuse (-1), for k from 0 to the order: its cosine's sign. */
export function cosineSign(k: Int, order: Int): -1 | 0 | 1 {
  const supplement = subtract(order, k);
  return k < supplement ? 1 : k > supplement ? -1 : 0;
}

/** The multiple from 0 to the order that has the same cosine as any k >= 0. */
export function withinHalfTurn(k: Int, order: Int): Int {
  const turn = add(order, order);
  const rest = remainder(k, turn);
  return rest > order ? subtract(turn, rest) : rest;
}

export function distance(a: Int, b: Int): Int {
  return a < b ? subtract(b, a) : subtract(a, b);
}

/** The primes up to `bound` that divide a positive integer. The rest of it is never factored. */
export function primesUpTo(bound: number, value: Int): number[] {
  const primes: number[] = [];
  let rest = value;
  for (let p = 2; p <= bound && p * p <= rest; p++) {
    if (remainder(rest, p) !== 0) continue;
    primes.push(p);
    rest = quotient(rest, primePart(rest, p));
  }
  return rest > 1 && rest <= bound ? [...primes, Number(rest)] : primes;
}

/** The greatest power of a prime that divides a positive integer. */
export function primePart(value: Int, prime: Int): Int {
  if (remainder(value, prime) !== 0) return 1;
  const even = primePart(value, multiply(prime, prime));
  return remainder(quotient(value, even), prime) === 0 ? multiply(even, prime) : even;
}
