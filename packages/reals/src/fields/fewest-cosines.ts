import type { CosineRing } from "./cosine-ring.js";
import { primeFactors } from "./primes.js";
import { type IntVector, padded } from "./vector.js";

/** The entries of a vector that are not 0, by rising index. */
type Entries = readonly (readonly [index: number, value: bigint])[];

/** What is tried on every vector of a ring, and so is worked out once. */
interface Shortcuts {
  /** The vector of each c(k) outside the basis, from k = degree on. */
  readonly cosines: readonly Entries[];
  /** Sums that are 0. */
  readonly polygons: readonly Entries[];
}

const shortcuts = /* @__PURE__ */ new WeakMap<CosineRing, Shortcuts>();

/**
 * A sum of 1, c(1), c(2), ... with the vector's value and few terms: the basis has cos 13° + cos 47° where a
 * person writes cos 73°, up to signs. The cosines of the corners of a regular polygon sum to 0, so multiples
 * of such sums are added for as long as that removes terms.
 */
export function fewestCosines(ring: CosineRing, vector: IntVector): IntVector {
  const sum = padded(vector, (ring.order + 1) >> 1);
  if (entriesOf(vector).length <= 1) return sum;
  const { cosines, polygons } = shortcuts.get(ring) ?? shortcutsOf(ring);
  const single = asOneCosine(cosines, vector);
  if (single) return single;
  const at = (k: number) => sum[k];
  for (let shorter = true; shorter; ) {
    shorter = false;
    for (const relation of polygons) {
      const times = mostCancelling(at, relation);
      if (times === 0n) continue;
      for (const [k, value] of relation) sum[k] -= times * value;
      shorter = true;
    }
  }
  return sum;
}

function entriesOf(vector: IntVector): Entries {
  const entries: [number, bigint][] = [];
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0n) entries.push([i, vector[i]]);
  return entries;
}

function shortcutsOf(ring: CosineRing): Shortcuts {
  const { length } = ring.emptySum();
  const cosines = Array.from({ length: length - ring.degree }, (_, i) =>
    entriesOf(ring.reduce(padded([1n], length, ring.degree + i))),
  );
  const made = { cosines, polygons: polygonSums(ring) };
  shortcuts.set(ring, made);
  return made;
}

/** The sum, if the vector is an integer plus a multiple of one cosine outside the basis. */
function asOneCosine(cosines: readonly Entries[], vector: IntVector): IntVector | undefined {
  const count = entriesOf(vector).length - (vector[0] === 0n ? 0 : 1);
  for (const [i, cosine] of cosines.entries()) {
    const constant = cosine[0][0] === 0 ? cosine[0][1] : 0n;
    if (cosine.length - (constant === 0n ? 0 : 1) !== count) continue;
    const [last, value] = cosine[cosine.length - 1];
    const times = vector[last] / value;
    if (times === 0n || !cosine.every(([k, entry]) => k === 0 || entry * times === vector[k])) continue;
    const sum = padded([times], vector.length + cosines.length, vector.length + i);
    sum[0] = vector[0] - times * constant;
    return sum;
  }
  return undefined;
}

function polygonSums(ring: CosineRing): Entries[] {
  return primeFactors(ring.order).flatMap((corners) => {
    const step = ring.order / corners;
    return Array.from({ length: corners === 2 ? 0 : (step >> 1) + 1 }, (_, first) => {
      const relation = ring.emptySum();
      for (let i = 0; i < corners; i++) ring.addCosine(relation, first + 2 * step * i, 1n);
      // A polygon that is symmetric about the axis has each term twice.
      const isDoubled = relation.every((value) => value % 2n === 0n);
      return entriesOf(isDoubled ? relation.map((value) => value / 2n) : relation);
    });
  });
}

/** The multiple of the relation whose removal leaves the fewest terms in a sum; 0 unless another does better. */
export function mostCancelling<Index>(
  at: (index: Index) => bigint,
  relation: readonly (readonly [Index, bigint])[],
): bigint {
  // No multiple can do better than 0 unless most of the relation's terms are in the sum.
  if (2 * relation.reduce((count, [k]) => count + (at(k) === 0n ? 0 : 1), 0) <= relation.length) return 0n;
  const cancelled = new Map([[0n, 0]]);
  for (const [k, value] of relation) {
    if (at(k) % value !== 0n) continue;
    const times = at(k) / value;
    cancelled.set(times, (cancelled.get(times) ?? 0) + 1);
  }
  return [...cancelled].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}
