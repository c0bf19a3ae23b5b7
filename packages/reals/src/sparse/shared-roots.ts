import { type Int, multiply } from "@mirror-maze/integers";
import { cofactorOf } from "../fields/inverse.js";
import type { FieldTower } from "../fields/tower.js";
import { ModularRing } from "../polynomials/modular.js";
import { gcdOf, lcmOf, primesUpTo } from "./multiples.js";

/**
 * Coefficients may themselves be sums of roots of unity, as sqrt(2) and sqrt(10 + 2 sqrt(5)) are. This gives a
 * multiple M of 4 such that the Mth roots of unity account for that: once they are joined to the coefficients'
 * field, its radicals and roots are independent over the `turn`th roots of unity, in any sum of so many of those.
 *
 * - A prime that does not ramify in the field shares nothing with it.
 * - Nor does a prime p > degree x terms + 1 matter. A relation would have (p - 1) / degree conjugates, but by
 *   Chebotarev's theorem a polynomial with t terms vanishes at fewer than t of the pth roots of unity.
 * - Over the other primes and 4, the roots of unity form a cyclic extension. So the field can hold only as many
 *   more of them as its degree, to which plain radicals add at most a 2.
 */
export function sharedTurn(tower: FieldTower, turn: Int, terms: number): Int {
  const primes = primesUpTo(tower.degree * terms + 1, turn).filter((p) => p > 2 && mayRamify(tower, p));
  const least = primes.reduce<Int>(lcmOf, lcmOf(4, 2 * tower.order));
  const degree = tower.degree / tower.cosines.degree / 2 ** Math.max(tower.radicands.length - 1, 0);
  return gcdOf(multiply(least, degree), lcmOf(least, turn));
}

/** Beyond this, `ModularRing` cannot multiply. */
const LARGEST_PRIME = 2 ** 26;

/** Whether an odd prime may ramify in the extensions on top of the cosines. */
function mayRamify(tower: FieldTower, prime: number): boolean {
  if (radicandMultiple(tower) % BigInt(prime) === 0n) return true;
  if (!tower.root) return false;
  const ring = new ModularRing(prime);
  const monic = tower.extensions[tower.radicands.length].polynomial.flat();
  return prime > LARGEST_PRIME || !ring.isSquarefree(ring.from(monic));
}

const multiples = /* @__PURE__ */ new WeakMap<FieldTower, bigint>();

/** An integer that every radicand divides, plain or nested. */
function radicandMultiple(tower: FieldTower): bigint {
  if (tower.nested.length === 0) return tower.radicands.reduce((product, radicand) => product * radicand, 1n);
  const multiple =
    multiples.get(tower) ??
    radicandMultiple(tower.below) * cofactorOf(tower.below, tower.topRadicand).integer;
  multiples.set(tower, multiple);
  return multiple;
}
