import { refusal } from "../errors.js";
import { isPrime } from "../fields/primes.js";
import { addMultiple, type IntVector, sameVector, widthOf, zeros } from "../fields/vector.js";
import { ModularRing, type Residues } from "./modular.js";

const PRIMES_TRIED = 12;
/** Half of all the subsets of the factors may have to be tried. */
const MOST_FACTORS = 20;

/** The odd primes modulo which a squarefree monic polynomial stays squarefree. All but a few do. */
export function* goodPrimes(monic: IntVector): Generator<{ ring: ModularRing; image: Residues }, never> {
  for (let prime = 3; ; prime += 2) {
    if (!isPrime(prime)) continue;
    const ring = new ModularRing(prime);
    const image = ring.from(monic);
    if (ring.isSquarefree(image)) yield { ring, image };
  }
}

/**
 * A proper factor of a squarefree monic polynomial, unless it is irreducible. A factor's degree is a sum of the
 * degrees of factors modulo every prime, which nearly always shows that there is none. Otherwise Zassenhaus's
 * method looks for one.
 */
export function factorOf(monic: IntVector): IntVector | undefined {
  if (monic[0] === 0n) return [0n, 1n];
  const primes = goodPrimes(monic);
  // Bit d is set while a factor of degree d is possible.
  let possible = (1n << BigInt(monic.length - 1)) - 2n;
  const tried = [];
  while (tried.length < PRIMES_TRIED) {
    const { ring, image } = primes.next().value;
    const products = [...ring.productsByDegree(image)];
    const degrees = products.flatMap(({ degree, product }) =>
      new Array<number>((product.length - 1) / degree).fill(degree),
    );
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (possible === 0n) return undefined;
    tried.push({ ring, products, count: degrees.length });
  }
  const { ring, products, count } = tried.reduce((best, next) => (next.count < best.count ? next : best));
  if (count > MOST_FACTORS) {
    throw refusal(
      "unsupported",
      "has a polynomial that splits too far, modulo every prime tried, to be proved irreducible",
    );
  }
  return recombined(
    monic,
    ring,
    products.flatMap(({ degree, product }) => ring.split(product, degree)),
  );
}

/** A product of some of the factors modulo a prime that lifts to a true factor. */
function recombined(
  monic: IntVector,
  ring: ModularRing,
  factors: readonly Residues[],
): IntVector | undefined {
  // Mignotte: no coefficient of a factor exceeds 2^degree times the polynomial's Euclidean length.
  const { lifts, modulus } = lifted(monic, ring, factors, widthOf(monic) + 2 * monic.length + 32);
  const centred = (value: bigint) => (((value % modulus) + modulus + modulus / 2n) % modulus) - modulus / 2n;
  const productOf = (subset: number) => product(lifts.filter((_, i) => (subset >> i) & 1)).map(centred);
  const all = 2 ** lifts.length - 1;
  // The first lift is always left out. A factor's constant divides the polynomial's, which few subsets pass.
  const search = (next: number, subset: number, constant: bigint): IntVector | undefined => {
    if (next < lifts.length) {
      return (
        search(next + 1, subset, constant) ??
        search(next + 1, subset | (1 << next), centred(constant * lifts[next][0]))
      );
    }
    if (subset === 0 || constant === 0n || monic[0] % constant !== 0n) return undefined;
    const factor = productOf(subset);
    return sameVector(product([factor, productOf(all - subset)]), monic) ? factor : undefined;
  };
  return search(1, 0, 1n);
}

/** Hensel's lemma: the factors modulo a power of the prime of at least `bits` bits, found a digit at a time. */
function lifted(monic: IntVector, ring: ModularRing, factors: readonly Residues[], bits: number) {
  const prime = BigInt(ring.prime);
  // The inverse of the other factors modulo each, by Fermat's theorem in its finite field.
  const inverses = factors.map((factor) =>
    ring.power(ring.divide(ring.from(monic), factor)[0], prime ** BigInt(factor.length - 1) - 2n, factor),
  );
  const lifts = factors.map((factor) => factor.map(BigInt));
  let modulus = prime;
  for (; modulus >> BigInt(bits) === 0n; modulus *= prime) {
    const error = ring.from(product(lifts).map((value, i) => (monic[i] - value) / modulus));
    for (const [i, lift] of lifts.entries()) {
      addMultiple(lift, ring.divide(ring.multiply(error, inverses[i]), factors[i])[1].map(BigInt), modulus);
    }
  }
  return { lifts, modulus };
}

function product(polynomials: readonly IntVector[]): IntVector {
  return polynomials.reduce((a, b) => {
    const result = zeros(a.length + b.length - 1);
    for (const [i, value] of b.entries()) addMultiple(result, a, value, i);
    return result;
  });
}
