import { type RealError, refusal } from "../errors.js";
import { factorOf, goodPrimes } from "../polynomials/irreducible.js";
import { X } from "../polynomials/modular.js";
import { RealRoots, rootBitsOf } from "../polynomials/real-roots.js";
import { compose, cosineDegree } from "./cosine-ring.js";
import type { FieldExtension } from "./extension.js";
import { Recent } from "./recent.js";
import type { IntVector } from "./vector.js";

/** A real root of an irreducible polynomial of degree 3 or more. */
export interface PolynomialRoot {
  /** With the constant first, no common factor and a positive leading coefficient. */
  readonly polynomial: IntVector;
  /** How many real roots are less. */
  readonly index: number;
}

export function rootKey(root: PolynomialRoot | undefined): string {
  return root ? `${root.index} of ${root.polynomial}` : "";
}

export function leadOf(polynomial: IntVector): bigint {
  return polynomial[polynomial.length - 1];
}

/** The monic polynomial whose roots are `lead` times as large, and so are algebraic integers. */
function monicOf(polynomial: IntVector): IntVector {
  const degree = polynomial.length - 1;
  return polynomial.map((value, i) =>
    i === degree ? 1n : value * leadOf(polynomial) ** BigInt(degree - 1 - i),
  );
}

export function reducible(): RealError {
  return refusal(
    "bad-value",
    "has a polynomial that is not irreducible",
    "give the factor that has the root",
  );
}

const proven = /* @__PURE__ */ new Recent<string, RealRoots>(64);

/** The real roots of a polynomial, each times its leading coefficient. It is refused unless it is irreducible. */
export function integralRoots(polynomial: IntVector): RealRoots {
  return proven.get(`${polynomial}`, () => {
    const roots = new RealRoots(monicOf(polynomial));
    if (roots.isSquarefree && !factorOf(monicOf(polynomial))) return roots;
    throw reducible();
  });
}

/** Adjoins the root times the leading coefficient. */
export function rootExtension({ polynomial, index }: PolynomialRoot): FieldExtension {
  const monic = monicOf(polynomial);
  const roots = integralRoots(polynomial);
  return {
    polynomial: monic.map((coefficient) => [coefficient]),
    rootBits: rootBitsOf(monic),
    approximate: (bits) => roots.floor(index, bits),
  };
}

/** If the fields are independent, each useful prime enlarges the group at least half of the time. */
const USEFUL_PRIMES = 80;

/**
 * Whether the polynomial is proved to stay irreducible over the cosines and square roots. Their field is Galois,
 * so it does unless the root's field shares an irrational number with it. Where the polynomial has a simple root
 * modulo p, the Frobenius conjugation at p fixes every shared number. So none is shared if these generate the group.
 */
export function isIndependent(
  { polynomial }: PolynomialRoot,
  order: number,
  radicands: readonly bigint[],
): boolean {
  // A conjugation is a unit of the cosines, and a bit for each square root that it negates.
  const group = new Map([["1 0", [1, 0]]]);
  const size = cosineDegree(order) * 2 ** radicands.length;
  const primes = goodPrimes(monicOf(polynomial));
  for (let useful = 0; group.size < size && useful < USEFUL_PRIMES; ) {
    const { ring, image } = primes.next().value;
    const prime = BigInt(ring.prime);
    if (order % ring.prime === 0 || radicands.some((radicand) => radicand % prime === 0n)) continue;
    if (ring.gcd(image, ring.subtract(ring.power(X, prime, image), X)).length === 1) continue;
    useful++;
    const isSquare = (radicand: bigint) => ring.power(ring.from([radicand]), prime / 2n, X)[0] === 1;
    const negated = radicands.reduce((bits, radicand) => 2 * bits + (isSquare(radicand) ? 0 : 1), 0);
    // The loop also visits what it adds, so it ends with the group closed.
    for (const [unit, bits] of group.values()) {
      const product = [compose(unit, ring.prime, order), bits ^ negated];
      group.set(product.join(" "), product);
    }
  }
  return group.size === size;
}
