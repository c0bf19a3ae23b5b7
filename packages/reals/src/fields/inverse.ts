import { type CosineRing, compose } from "./cosine-ring.js";
import { powerSums } from "./extension.js";
import { primeFactors } from "./primes.js";
import type { FieldTower } from "./tower.js";
import { addMultiple, blocksOf, type IntVector, padded, sameVector, vanishesFrom, zeros } from "./vector.js";

/** A vector whose product with the given one is `integer`. */
interface Cofactor {
  readonly vector: IntVector;
  readonly integer: bigint;
}

/** Takes the norm down the tower, one extension at a time. The vector must not be 0. */
export function cofactorOf(tower: FieldTower, vector: IntVector, height = tower.extensions.length): Cofactor {
  if (height === 0) return cosineCofactor(tower.cosines, vector);
  const traces = powerSums(tower.extensions[height - 1]);
  const size = vector.length / traces.length;
  if (vanishesFrom(vector, size)) {
    const below = cofactorOf(tower, vector.slice(0, size), height - 1);
    return { vector: padded(below.vector, vector.length), integer: below.integer };
  }
  // Faddeev and LeVerrier: Horner's rule on the characteristic polynomial, whose coefficients come from traces.
  let adjugate: IntVector = [];
  let product = [...vector];
  for (let k = 1; k < traces.length; k++) {
    const trace = zeros(size);
    for (const [power, block] of blocksOf(product, size).entries()) addMultiple(trace, block, traces[power]);
    adjugate = product.map((value, i) => (i < size ? value - trace[i] / BigInt(k) : value));
    product = tower.multiplyAt(height, vector, adjugate);
  }
  const below = cofactorOf(tower, product.slice(0, size), height - 1);
  return {
    vector: tower.multiplyAt(height, adjugate, padded(below.vector, vector.length)),
    integer: below.integer,
  };
}

/**
 * The conjugations c(k) -> c(gk), for g in `fixing`, leave the vector alone. Multiplying it by its images
 * under one more makes that group larger, until the product is fixed by all, and so is an integer.
 */
export function cosineCofactor(
  ring: CosineRing,
  vector: IntVector,
  fixing: ReadonlySet<number> = new Set([1]),
): Cofactor {
  if (vanishesFrom(vector, 1)) return { vector: padded([1n], ring.degree), integer: vector[0] };
  const powers = cycleBeyond(ring.order, fixing);
  const larger = new Set(powers.flatMap((g) => [...fixing].map((h) => compose(g, h, ring.order))));
  const image = ring.substitute(vector, powers[1]);
  if (sameVector(image, vector)) return cosineCofactor(ring, vector, larger);

  /** The product of the images under powers[1], ..., powers[count], by doubling. */
  const images = (count: number): IntVector => {
    if (count === 1) return image;
    if (count % 2 === 1) return ring.multiply(images(count - 1), ring.substitute(vector, powers[count]));
    const half = images(count / 2);
    return ring.multiply(half, ring.substitute(half, powers[count / 2]));
  };
  const others = images(powers.length - 1);
  const below = cosineCofactor(ring, ring.multiply(vector, others), larger);
  return { vector: ring.multiply(others, below.vector), integer: below.integer };
}

/** 1, g, g^2, ... for a conjugation g outside the group, up to the first power inside. Their count is prime. */
function cycleBeyond(order: number, group: ReadonlySet<number>): number[] {
  const primes = primeFactors(2 * order);
  let g = 3;
  while (group.has(g) || primes.some((p) => g % p === 0)) g++;
  const powers = [1];
  for (let power = g; !group.has(power); power = compose(power, g, order)) powers.push(power);
  const stride = powers.length / primeFactors(powers.length)[0];
  return powers.filter((_, i) => i % stride === 0);
}
