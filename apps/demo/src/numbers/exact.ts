import { bitLength, floorDivide } from "@mirror-maze/integers";
import { type Point, Rational } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { Real } from "@mirror-maze/reals";

/** A point of a maze. The grid and the camera keep to rational ones. */
export type ExactPoint = Point<Exact>;

export const ZERO = new Rational(0);
export const ONE = new Rational(1);
export const HALF = new Rational(1, 2);

export function point(x: bigint | number, y: bigint | number): Point {
  return [new Rational(x), new Rational(y)];
}

/** A number as a maze holds it: a `Rational` whenever it is rational. */
export function narrowed(value: Exact | bigint): Exact {
  if (typeof value === "bigint") return new Rational(value);
  const fraction = value instanceof Rational ? undefined : value.toFraction();
  return fraction ? new Rational(fraction.numerator, fraction.denominator) : value;
}

/** An operation that keeps to fractions, which cost far less, while it can. */
function arithmetic(name: "add" | "subtract" | "multiply"): <N extends Exact>(a: N, b: N) => N {
  return (a, b) =>
    (a instanceof Rational && b instanceof Rational
      ? a[name](b)
      : narrowed(Real.from(a)[name](b))) as typeof a;
}

export const sum = arithmetic("add");
const difference = arithmetic("subtract");
export const product = arithmetic("multiply");

export function compare(a: Exact, b: Exact): number {
  return a instanceof Rational && b instanceof Rational ? a.compare(b) : Real.from(a).compare(b);
}

export function plus<N extends Exact>(a: Point<N>, b: Point<N>): Point<N> {
  return [sum(a[0], b[0]), sum(a[1], b[1])];
}

export function minus<N extends Exact>(a: Point<N>, b: Point<N>): Point<N> {
  return [difference(a[0], b[0]), difference(a[1], b[1])];
}

export function times<N extends Exact>(a: Point<N>, factor: N): Point<N> {
  return [product(a[0], factor), product(a[1], factor)];
}

export function samePoint(a: ExactPoint, b: ExactPoint): boolean {
  return compare(a[0], b[0]) === 0 && compare(a[1], b[1]) === 0;
}

/** The number itself if it is rational; otherwise a fraction that no view at this zoom can tell from it. */
export function nearby(value: Exact, zoom: number): Rational {
  if (value instanceof Rational) return value;
  const bits = Math.max(0, Math.ceil(zoom)) + 16;
  return new Rational(value.approximate(bits), 1n << BigInt(bits));
}

export function nearbyPoint([x, y]: ExactPoint, zoom: number): Point {
  return [nearby(x, zoom), nearby(y, zoom)];
}

/**
 * A rational point that is far nearer than anything written with as few digits. Unlike irrational points
 * of unlike fields, any two of these can be added.
 */
export function finePoint(at: ExactPoint): Point {
  const digits = Math.max(...at.map((value) => (value instanceof Rational ? 0 : value.digits)));
  return nearbyPoint(at, 32 + 4 * digits);
}

/** The number itself if it is rational; otherwise a fraction that agrees with it to 64 bits, at any size. */
export function rough(given: Exact | bigint): Rational {
  const value = narrowed(given);
  if (value instanceof Rational) return value;
  // An irrational number is not 0, so this ends.
  for (let bits = 96; ; bits *= 2) {
    const scaled = value.approximate(bits);
    if (scaled > 1n << 64n || scaled < -(1n << 64n)) return new Rational(scaled, 1n << BigInt(bits));
  }
}

/** The multiple of `step` nearest to `value`. */
export function roundTo(value: Rational, step: Rational): Rational {
  const { numerator, denominator } = value.divide(step).add(HALF);
  return new Rational(floorDivide(numerator, denominator)).multiply(step);
}

/** The binary logarithm of a positive number of any size. */
export function log2(value: bigint | Exact): number {
  if (typeof value !== "bigint") {
    const { numerator, denominator } = rough(value);
    return log2(numerator) - log2(denominator);
  }
  const dropped = Math.max(0, bitLength(value) - 64);
  return Math.log2(Number(value >> BigInt(dropped))) + dropped;
}

/** 2 to a power of any size, to 31 bits. */
export function exp2(power: number): Rational {
  const shift = Math.floor(power) - 30;
  const mantissa = BigInt(Math.round(2 ** (power - shift)));
  return shift < 0 ? new Rational(mantissa, 1n << BigInt(-shift)) : new Rational(mantissa << BigInt(shift));
}

/** 2 to a power of any size, to two decimal digits. */
export function roundPower(power: number): Rational {
  const exponent = Math.floor(power * Math.log10(2)) - 1;
  const digits = BigInt(Math.round(10 ** (power * Math.log10(2) - exponent)));
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(digits, scale) : new Rational(digits * scale);
}

/** `part / whole` as a drawing coordinate; 0 if `whole` is 0. */
export function share(part: bigint | Exact, whole: bigint | Exact): number {
  if (typeof part === "bigint" && typeof whole === "bigint") {
    return whole === 0n ? 0 : Number((part << 40n) / whole) / 2 ** 40;
  }
  const [top, bottom] = [rough(part), rough(whole)];
  return share(top.numerator * bottom.denominator, top.denominator * bottom.numerator);
}

export function largest(values: readonly bigint[]): bigint {
  let best = 0n;
  for (const value of values) if (value > best) best = value;
  return best;
}
