/**
 * An exact integer: a `number` when it is a safe integer, a `bigint` when it is not. Each value has
 * one form, so `===` and `<` compare any two.
 *
 * Rounding is monotone, so a sum or product of safe integers that lands in the safe range is exact.
 */
export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const WIDE_SAFE = BigInt(SAFE);
const WIDE_LEAST = -WIDE_SAFE;
const MOST_INT32 = 2 ** 31 - 1;

/** The `Int` form of a bigint. */
export function narrow(value: bigint): Int {
  return value <= WIDE_SAFE && value >= WIDE_LEAST ? Number(value) : value;
}

/** The bigint of an `Int`. The engine converts an int32 several times faster than a double. */
export function widen(value: Int): bigint {
  if (typeof value === "bigint") return value;
  return value === (value | 0) ? BigInt(value | 0) : BigInt(value);
}

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= SAFE) return sum;
  }
  if (a === 0 || b === 0) return a === 0 ? b : a;
  return narrow(widen(a) + widen(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (Math.abs(difference) <= SAFE) return difference;
  }
  return narrow(widen(a) - widen(b));
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (Math.abs(product) <= SAFE) return product;
  }
  if (a === 1) return b;
  if (a === -1) return -b;
  return a === 0 ? 0 : narrow(widen(a) * widen(b));
}

/** a x + b y. It is never -0, which the engine would have to box wherever it is stored. */
export function combine(a: Int, x: Int, b: Int, y: Int): Int {
  if (typeof a === "number" && typeof x === "number" && typeof b === "number" && typeof y === "number") {
    const first = a * x;
    const second = b * y;
    if (Math.abs(first) + Math.abs(second) <= SAFE) return first + second + 0;
  }
  return add(multiply(a, x), multiply(b, y));
}

/**
 * The floor of a / b, for a >= 0 and b > 0. A fraction lies at least 1 / b below the next integer, and for a
 * safe `a` that is more than rounding can add.
 */
export function quotient(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b);
  return narrow(widen(a) / widen(b));
}

/**
 * The greatest common divisor of safe integers, 0 or more. A remainder of doubles is slow, so it goes on in 32 bits
 * as soon as it can.
 */
export function shortGcd(a: number, b: number): number {
  while (b !== 0 && (a > MOST_INT32 || b > MOST_INT32)) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0) return a;
  let common = a | 0;
  for (let next = b | 0; next !== 0; ) {
    const rest = (common % next) | 0;
    common = next;
    next = rest;
  }
  return common;
}
