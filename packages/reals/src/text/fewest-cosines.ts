import type { CosineRing } from "../fields/cosine-ring.js";
import { primeFactors } from "../fields/primes.js";
import { addMultiple, type IntVector, padded } from "../fields/vector.js";

/**
 * A sum of 1, c(1), c(2), ... with the vector's value and few terms: the basis has cos 13° + cos 47° where a
 * person writes cos 73°, up to signs. The cosines of the corners of a regular polygon sum to 0, so multiples
 * of such sums are added for as long as that removes terms.
 */
export function fewestCosines(ring: CosineRing, vector: IntVector): IntVector {
  const sum = padded(vector, ring.emptySum().length);
  const terms = vector.filter((value) => value !== 0n).length;
  if (terms <= 1) return sum;
  const single = asOneCosine(ring, vector);
  if (single) return single;
  const relations = polygonSums(ring);
  for (let shorter = true; shorter; ) {
    shorter = false;
    for (const relation of relations) {
      const times = mostCancelling(sum, relation);
      addMultiple(sum, relation, -times);
      shorter ||= times !== 0n;
    }
  }
  return sum;
}

/** The sum, if the vector is an integer plus a multiple of one cosine outside the basis. */
function asOneCosine(ring: CosineRing, vector: IntVector): IntVector | undefined {
  const { length } = ring.emptySum();
  const last = vector.findLastIndex((value) => value !== 0n);
  for (let k = ring.degree; k < length; k++) {
    const cosine = ring.reduce(padded([1n], length, k));
    if (cosine[last] === 0n) continue;
    const times = vector[last] / cosine[last];
    if (!cosine.every((value, i) => i === 0 || value * times === vector[i])) continue;
    const sum = padded([times], length, k);
    sum[0] = vector[0] - times * cosine[0];
    return sum;
  }
  return undefined;
}

function polygonSums(ring: CosineRing): IntVector[] {
  return primeFactors(ring.order).flatMap((corners) => {
    const step = ring.order / corners;
    return Array.from({ length: corners === 2 ? 0 : (step >> 1) + 1 }, (_, first) => {
      const relation = ring.emptySum();
      for (let i = 0; i < corners; i++) ring.addCosine(relation, first + 2 * step * i, 1n);
      // A polygon that is symmetric about the axis has each term twice.
      return relation.every((value) => value % 2n === 0n) ? relation.map((value) => value / 2n) : relation;
    });
  });
}

/** The multiple of the relation whose removal leaves the fewest terms; 0 unless another does better. */
function mostCancelling(sum: IntVector, relation: IntVector): bigint {
  const cancelled = new Map([[0n, 0]]);
  for (const [k, value] of relation.entries()) {
    if (value === 0n || sum[k] % value !== 0n) continue;
    const times = sum[k] / value;
    cancelled.set(times, (cancelled.get(times) ?? 0) + 1);
  }
  return [...cancelled].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
