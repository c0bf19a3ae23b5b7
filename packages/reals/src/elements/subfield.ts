import { embedding } from "../fields/embedding.js";
import { adjoinSquareRoot, join, span } from "../fields/join.js";
import { primeFactors, simplifyRadical } from "../fields/primes.js";
import { subsetProducts } from "../fields/radicals.js";
import { combinationOf } from "../fields/solve.js";
import { cosineRing, FieldTower, RATIONALS } from "../fields/tower.js";
import { blocksOf, type IntVector, padded, sameVector, scaled, vanishesFrom } from "../fields/vector.js";
import { element, type FieldElement, isRational } from "./element.js";
import { lift } from "./lift.js";

/** The same number in a field that is as small as is cheap to find, and of square roots alone if it can be. */
export function lowered(x: FieldElement): FieldElement {
  if (isRational(x)) return x;
  if (x.tower.nested.length > 0) return loweredNested(x);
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
  const { order, radicands, root, nested } = x.tower;
  const isListed = radicands.every((radicand) => tower.radicands.includes(radicand));
  if (isListed && tower.order % order === 0 && !root && nested.length === 0) return lift(x, tower);
  const lower = lowered(x);
  // Among cosines alone the lowest order settles it, which spares a join that may be huge.
  const onlyCosines = tower.extensions.length + lower.tower.extensions.length === 0;
  if (onlyCosines && tower.order % lower.tower.order !== 0) return undefined;
  return solveIn(tower, lift(lower, join(tower, lower.tower, Infinity)));
}

/** Lowers a + b sqrt(r) to the root of r on top of a field that holds a, b and r. */
function loweredNested(x: FieldElement): FieldElement {
  const { below, topRadicand } = x.tower;
  const [blockA, blockB] = blocksOf(x.numerators, below.degree);
  if (vanishesFrom(blockB, 0)) return lowered(element(below, blockA, x.denominator));
  const parts = [blockA, blockB, topRadicand].map((vector) => lowered(element(below, vector, 1n)));
  const common = parts.reduce((tower, part) => join(tower, part.tower, Infinity), RATIONALS);
  if (common.degree === below.degree) return x;
  const [a, b, r] = parts.map((part) => lift(part, common));
  const { tower, outside } = adjoinSquareRoot(
    common,
    padded(scaled(r.numerators, r.denominator), common.degree),
  );
  const numerators = [
    ...padded(scaled(a.numerators, b.denominator * r.denominator), common.degree),
    ...padded(scaled(b.numerators, a.denominator * outside), common.degree),
  ];
  return element(tower, numerators, x.denominator * a.denominator * b.denominator * r.denominator);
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

/** The number's coordinates in a subfield of its own. */
function solveIn(subfield: FieldTower, x: FieldElement): FieldElement | undefined {
  if (x.tower === subfield) return x;
  const { images, denominator } = embedding(subfield, x.tower);
  const found = combinationOf(images, x.numerators);
  return found && element(subfield, scaled(found.numerators, denominator), x.denominator * found.denominator);
}
