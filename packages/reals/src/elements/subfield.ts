import { join, span, subsetProducts } from "../fields/join.js";
import { primeFactors, simplifyRadical } from "../fields/primes.js";
import { cosineRing, FieldTower } from "../fields/tower.js";
import { addMultiple, blocksOf, type IntVector, sameVector, vanishesFrom } from "../fields/vector.js";
import { contentWith, element, type FieldElement, isRational } from "./element.js";
import { embedding, lift } from "./embed.js";

/** The same number in a field that is as small as is cheap to find, and of square roots alone if it can be. */
export function lowered(x: FieldElement): FieldElement {
  if (isRational(x)) return x;
  const lower = withLeastOrder(withUsedRadicals(withUsedRoot(x)));
  const { order, radicands, root } = lower.tower;
  if (order === 1) return lower;
  const squarefree = subsetProducts(primeFactors(order).map(BigInt));
  const inCosines = squarefree.filter((value) => lower.tower.cosines.squareRoot(value));
  const radicals = span({ order: 1, radicands: [...inCosines, ...radicands], root }, Infinity);
  const inRadicals = solveIn(radicals, lower);
  return inRadicals ? withUsedRadicals(inRadicals) : lower;
}

/** The same number held in any field, if it lies there. */
export function heldIn(tower: FieldTower, x: FieldElement): FieldElement | undefined {
  if (x.tower === tower || isRational(x)) return x;
  const { order, radicands, root } = x.tower;
  const isListed = radicands.every((radicand) => tower.radicands.includes(radicand));
  if (isListed && tower.order % order === 0 && !root) return lift(x, tower);
  const lower = lowered(x);
  // Among cosines alone the lowest order settles it, which spares a join that may be huge.
  const onlyCosines = tower.extensions.length + lower.tower.extensions.length === 0;
  if (onlyCosines && tower.order % lower.tower.order !== 0) return undefined;
  return solveIn(tower, lift(lower, join(tower, lower.tower, Infinity)));
}

function withUsedRoot(x: FieldElement): FieldElement {
  const { order, radicands, root, degree } = x.tower;
  const size = root ? degree / (root.polynomial.length - 1) : degree;
  if (!root || !vanishesFrom(x.numerators, size)) return x;
  return { ...x, tower: FieldTower.of({ order, radicands }), numerators: x.numerators.slice(0, size) };
}

/** Keeps only the square roots that the number's terms have. */
function withUsedRadicals(x: FieldElement): FieldElement {
  const { radicands, cosines } = x.tower;
  if (radicands.length === 0) return x;
  const products = subsetProducts(radicands);
  const used = blocksOf(x.numerators, cosines.degree).flatMap((block, i) =>
    vanishesFrom(block, 0) ? [] : [products[i % products.length]],
  );
  if (radicands.every((radicand) => used.includes(radicand))) return x;
  const smaller = span(
    { ...x.tower, radicands: used.map((product) => simplifyRadical(product).inside) },
    Infinity,
  );
  return smaller.degree < x.tower.degree ? (solveIn(smaller, x) as FieldElement) : x;
}

function withLeastOrder(x: FieldElement): FieldElement {
  const { order, cosines } = x.tower;
  for (const prime of primeFactors(order)) {
    const blocks: IntVector[] = [];
    for (const block of blocksOf(x.numerators, cosines.degree)) {
      const lower = lowerOrder(block, order, prime);
      if (!lower) break;
      blocks.push(lower);
    }
    if (blocks.length * cosines.degree < x.tower.degree) continue;
    return withLeastOrder(
      element(FieldTower.of({ ...x.tower, order: order / prime }), blocks.flat(), x.denominator),
    );
  }
  return x;
}

/**
 * The vector in the cosines of order / prime, if it lies there: it is then the mean of its conjugates over
 * that field. The mean keeps c(k) if the prime divides k. Otherwise it is 0 if the prime divides the lower
 * turn, and -c(j) / (prime - 1) if not, where j = k modulo the lower turn, and the prime divides j.
 */
function lowerOrder(vector: IntVector, order: number, prime: number): IntVector | undefined {
  const lower = cosineRing(order / prime);
  const turn = 2 * lower.order;
  const weight = BigInt(prime - 1);
  const sum = lower.emptySum();
  sum[0] = vector[0] * weight;
  for (let k = 1; k < vector.length; k++) {
    if (k % prime === 0) lower.addCosine(sum, k / prime, vector[k] * weight);
    else if (turn % prime !== 0) {
      let j = k;
      while (j % prime !== 0) j += turn;
      lower.addCosine(sum, j / prime, -vector[k]);
    }
  }
  const mean = lower.reduce(sum).map((value) => value / weight);
  return sameVector(cosineRing(order).substitute(mean, prime), vector) ? mean : undefined;
}

/** The number's coordinates in a subfield of its own, by Gaussian elimination on that field's basis. */
function solveIn(subfield: FieldTower, x: FieldElement): FieldElement | undefined {
  if (x.tower === subfield) return x;
  const { images, denominator } = embedding(subfield, x.tower);
  const size = x.tower.degree;
  // A row is a vector of the large field, then how much of each basis element went into it, and of x.
  const pivots: { at: number; row: IntVector }[] = [];
  const eliminated = (row: IntVector): IntVector =>
    pivots.reduce((rest, pivot) => {
      if (rest[pivot.at] === 0n) return rest;
      const combined = rest.map((value) => value * pivot.row[pivot.at]);
      addMultiple(combined, pivot.row, -rest[pivot.at]);
      return combined;
    }, row);
  for (const [i, image] of images.entries()) {
    const row = eliminated([...image, ...subfield.unit(i), 0n]);
    const at = row.findIndex((value) => value !== 0n);
    const content = contentWith(row, row[at] < 0n ? -row[at] : row[at]);
    pivots.push({ at, row: row.map((value) => value / content) });
  }
  const rest = eliminated([...x.numerators, ...images.map(() => 0n), 1n]);
  if (!vanishesFrom(rest.slice(0, size), 0)) return undefined;
  const numerators = rest.slice(size, -1).map((value) => -value * denominator);
  return element(subfield, numerators, x.denominator * rest[rest.length - 1]);
}
