import { abs, bitLength, squareRoot } from "@mirror-maze/integers";
import { ModularRing, X } from "../polynomials/modular.js";
import { type CosineRing, compose } from "./cosine-ring.js";
import { cosineValues } from "./cosine-values.js";
import { cosineCofactor } from "./inverse.js";
import { isPrime } from "./primes.js";
import { type IntVector, sameVector, scaled, sizeOf, vanishesFrom } from "./vector.js";

/** For every degree allowed, no coordinate of a vector is 2^this times as large as its largest conjugate. */
const COORDINATE_BITS = 48;

/**
 * A square root s of a vector x that is not 0, if there is one among the cosines.
 *
 * The conjugates of s are the square roots of those of x, so only their signs are unknown. Write g(s) for the
 * conjugate under c(k) -> c(gk). If p is a prime that is g modulo the turn, then g(s) = s^p modulo p, so
 * s g(s) = x^((p + 1) / 2) modulo p. Hensel's lemma lifts that to the exact product, whose conjugates tell which
 * signs agree. A few g generate all the conjugations, and so give all the signs.
 */
export function cosineSquareRoot(ring: CosineRing, x: IntVector): IntVector | undefined {
  if (vanishesFrom(x, 1)) return x[0] > 0n ? ring.squareRoot(x[0]) : undefined;
  // With g = 1 this is Euler's criterion, which dismisses nearly every other vector at little cost.
  const first = primeAfter(1, ring);
  if (!sameVector(halfPower(ring, x, first), centred(x, BigInt(first)))) return undefined;
  const { values, precision } = conjugatesOf(ring, x);
  if ([...values.values()].some((value) => value < 0n)) return undefined;

  const signs = new Map([[1, 1n]]);
  for (const g of ring.conjugations) {
    if (signs.has(g)) continue;
    const product = productWithConjugate(ring, x, g);
    if (!product) return undefined;
    const agreement = conjugatesOf(ring, product).values;
    // The loop also visits what it adds, so it ends with the group closed.
    for (const [h, sign] of signs) {
      const next = compose(g, h, ring.order);
      if (!signs.has(next)) signs.set(next, (agreement.get(h) as bigint) < 0n ? -sign : sign);
    }
  }
  const roots = new Map<number, bigint>();
  for (const [g, sign] of signs)
    roots.set(g, sign * squareRoot((values.get(g) as bigint) << BigInt(precision)));
  const root = fromConjugates(ring, { values: roots, precision });
  return sameVector(ring.multiply(root, root), x) ? root : undefined;
}

/** The product s g(s), unless x turns out to have no square root s. */
function productWithConjugate(ring: CosineRing, x: IntVector, g: number): IntVector | undefined {
  const square = ring.multiply(x, ring.substitute(x, g));
  const isRoot = (vector: IntVector) => sameVector(ring.multiply(vector, vector), square);
  const bound = sizeOf(x) << BigInt(COORDINATE_BITS + 2);
  for (let prime = primeAfter(g, ring); ; prime = primeAfter(prime, ring)) {
    let root = halfPower(ring, x, prime);
    if (isRoot(root)) return root;
    let inverse = inverseModulo(ring, root, prime);
    if (!inverse) continue;
    // Newton's method for 1 / sqrt(square): y -> y (3 - square y^2) / 2 squares the modulus that it holds for.
    for (let modulus = BigInt(prime); modulus <= bound; ) {
      modulus *= modulus;
      const times = (a: IntVector, b: IntVector) => centred(ring.multiply(a, b), modulus);
      const reduced = centred(square, modulus);
      const step = times(reduced, times(inverse, inverse));
      step[0] -= 3n;
      inverse = times(inverse, centred(scaled(step, (modulus - 1n) / 2n), modulus));
      root = times(reduced, inverse);
      if (isRoot(root)) return root;
    }
    return undefined;
  }
}

/** The next prime that is the same as `start` modulo the turn. */
function primeAfter(start: number, { order }: CosineRing): number {
  let prime = start + 2 * order;
  while (!isPrime(prime)) prime += 2 * order;
  return prime;
}

/** x^((p + 1) / 2) modulo p. */
function halfPower(ring: CosineRing, x: IntVector, prime: number): IntVector {
  const modulus = BigInt(prime);
  const base = centred(x, modulus);
  let power = base;
  for (const bit of ((prime + 1) / 2).toString(2).slice(1)) {
    power = centred(ring.multiply(power, power), modulus);
    if (bit === "1") power = centred(ring.multiply(power, base), modulus);
  }
  return power;
}

function inverseModulo(ring: CosineRing, x: IntVector, prime: number): IntVector | undefined {
  const { vector, integer } = cosineCofactor(ring, x);
  const residues = new ModularRing(prime);
  const [inverse] = residues.power(residues.from([integer]), BigInt(prime - 2), X);
  return inverse === undefined ? undefined : centred(scaled(vector, BigInt(inverse)), BigInt(prime));
}

/** The residues nearest to 0, for an odd modulus. */
function centred(vector: IntVector, modulus: bigint): bigint[] {
  const half = modulus >> 1n;
  return vector.map((value) => {
    const rest = value % modulus;
    return rest > half ? rest - modulus : rest < -half ? rest + modulus : rest;
  });
}

/** The conjugate under each g, times 2^precision. */
interface Conjugates {
  readonly values: ReadonlyMap<number, bigint>;
  readonly precision: number;
}

/** Each has the right sign, and is within 2^-64. The vector must not be 0. */
function conjugatesOf(ring: CosineRing, x: IntVector): Conjugates {
  const error = 2n * sizeOf(x);
  for (let precision = bitLength(error) + 64; ; precision *= 2) {
    const cosine = cosinesAt(ring, precision);
    const conjugate = (g: number) =>
      x.reduce((sum, value, k) => sum + (k === 0 ? value << BigInt(precision) : value * cosine(g * k)), 0n);
    const values = new Map(ring.conjugations.map((g) => [g, conjugate(g)]));
    if ([...values.values()].every((value) => abs(value) > error)) return { values, precision };
  }
}

/**
 * The vector s with these conjugates, by Fourier's inversion: s is the sum of trace(s c(k)) c(k) / order, for k
 * up to the right angle, with a half of the term for k = 0. The traces are integers, so rounding gives them.
 */
function fromConjugates(ring: CosineRing, { values, precision }: Conjugates): IntVector {
  const cosine = cosinesAt(ring, precision);
  const sum = ring.emptySum().map((_, k) => {
    let trace = 0n;
    for (const [g, value] of values) trace += value * cosine(g * k);
    return ((trace >> BigInt(2 * precision - 1)) + 1n) >> 1n;
  });
  return ring.reduce(sum).map((value) => value / BigInt(ring.order));
}

/** c(k) times 2^precision, within 2, for any k. */
function cosinesAt(ring: CosineRing, precision: number): (k: number) => bigint {
  const values = cosineValues(ring.order, (ring.order + 1) >> 1, precision);
  values[0] *= 2n;
  return (k) => {
    const [index, sign] = ring.fold(k);
    return sign === 0 ? 0n : sign > 0 ? values[index] : -values[index];
  };
}
