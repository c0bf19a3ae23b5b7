import { factorOf, goodPrimes } from "../polynomials/irreducible.js";
import { X } from "../polynomials/modular.js";
import { cosineSquareRoot } from "./cosine-square-root.js";
import { leadingBits } from "./enclosure.js";
import { cofactorOf } from "./inverse.js";
import { minimalPolynomial, primitiveVector } from "./primitive.js";
import type { FieldTower } from "./tower.js";
import {
  addMultiple,
  blocksOf,
  contentOf,
  type IntVector,
  padded,
  type RationalVector,
  scaled,
  vanishesFrom,
  zeros,
} from "./vector.js";

/** The positive square root of a vector that is not 0, if it lies in the field. */
export function squareRootIn(tower: FieldTower, x: IntVector): RationalVector | undefined {
  const root = eitherRoot(tower, x);
  if (!root || leadingBits(tower, root.numerators, 0).centre > 0n) return root;
  return { ...root, numerators: scaled(root.numerators, -1n) };
}

/** Goes down the tower, one extension at a time. The root may have either sign. */
function eitherRoot(tower: FieldTower, x: IntVector): RationalVector | undefined {
  if (tower.extensions.length === 0) {
    const numerators = cosineSquareRoot(tower.cosines, x);
    return numerators && { numerators, denominator: 1n };
  }
  const { below } = tower;
  const degree = tower.degree / below.degree;
  if (vanishesFrom(x, below.degree)) {
    const root = eitherRoot(below, x.slice(0, below.degree));
    if (root) return { ...root, numerators: padded(root.numerators, tower.degree) };
    // An extension of odd degree holds no quadratic one.
    if (degree % 2 === 1) return undefined;
  }
  return degree === 2 ? rootByNorm(tower, x) : rootByFactoring(tower, x);
}

/**
 * The top of the tower is y = sqrt(r). If s = u + vy is a root of x = a + by, then n = u^2 - rv^2 is a root of
 * the norm a^2 - rb^2, and 2u is a root of 2(a + n), both in the field below. Then s = (x + n) / 2u.
 */
function rootByNorm(tower: FieldTower, x: IntVector): RationalVector | undefined {
  const { below, topRadicand: r } = tower;
  const [a, b] = blocksOf(x, below.degree);
  if (vanishesFrom(b, 0)) {
    // No root of a lies below, so u is 0, and rv is a root of ra.
    const rv = eitherRoot(below, below.multiply(r, a));
    return (
      rv && quotientOf(tower, padded(rv.numerators, tower.degree, below.degree), scaled(r, rv.denominator))
    );
  }
  const norm = below.multiply(a, a);
  addMultiple(norm, below.multiply(r, below.multiply(b, b)), -1n);
  const n = eitherRoot(below, norm);
  if (!n) return undefined;
  for (const sign of [1n, -1n]) {
    // Both x + n and 2u are taken times the denominator of n.
    const sum = scaled(x, n.denominator);
    addMultiple(sum, n.numerators, sign);
    const twiceU = eitherRoot(below, scaled(sum.slice(0, below.degree), 2n * n.denominator));
    if (twiceU) return quotientOf(tower, scaled(sum, twiceU.denominator), twiceU.numerators);
  }
  return undefined;
}

/**
 * Trager's method. Let z = x w^2 generate the field, with minimal polynomial P. It is a square just when P(t^2)
 * has a factor. That factor, even(t^2) + t odd(t^2), vanishes at a root t of z, which so is -even(z) / odd(z).
 */
function rootByFactoring(tower: FieldTower, x: IntVector): RationalVector | undefined {
  for (let attempt = 0; ; attempt++) {
    const w = attempt === 0 ? zeros(tower.degree) : [...primitiveVector(tower)];
    w[0] += BigInt(attempt + 1);
    const z = tower.multiply(x, tower.multiply(w, w));
    const polynomial = minimalPolynomial(tower, z, attempt);
    if (!polynomial) continue;
    if (!isResidue(polynomial)) return undefined;
    const factor = factorOf(polynomial.flatMap((value) => [value, 0n]).slice(0, -1));
    if (!factor) return undefined;
    const [even, odd] = [0, 1].map((parity) =>
      factor
        .filter((_, power) => power % 2 === parity)
        .reduceRight((value, coefficient) => {
          const next = tower.multiply(value, z);
          next[0] += coefficient;
          return next;
        }, zeros(tower.degree)),
    );
    return quotientOf(tower, even, tower.multiply(odd, w));
  }
}

const PRIMES_TRIED = 6;

/** Euler's criterion for a polynomial's root, modulo a few primes. It dismisses nearly every one that is no square. */
function isResidue(monic: IntVector): boolean {
  const primes = goodPrimes(monic);
  for (let tried = 0; tried < PRIMES_TRIED; tried++) {
    const { ring, image } = primes.next().value;
    if (image[0] === 0) continue;
    for (const { degree, product } of ring.productsByDegree(image)) {
      const half = BigInt(ring.prime) ** BigInt(degree) / 2n;
      if (product.length > 1 && ring.subtract(ring.power(X, half, product), [1]).length > 0) return false;
    }
  }
  return true;
}

/** In lowest terms. The divisor may be a vector of a field lower in the tower. */
function quotientOf(tower: FieldTower, dividend: IntVector, divisor: IntVector): RationalVector {
  const { vector, integer } = cofactorOf(tower, padded(divisor, tower.degree));
  const numerators = tower.multiply(dividend, vector);
  const common = contentOf([integer, ...numerators]) * (integer < 0n ? -1n : 1n);
  return { numerators: numerators.map((value) => value / common), denominator: integer / common };
}
