import { add, bitLength, type Int, multiply, quotient } from "@mirror-maze/integers";
import { contentWith } from "../elements/element.js";
import { productSum } from "../fields/cosine-ring.js";
import { embedding, imageOf } from "../fields/embedding.js";
import { join } from "../fields/join.js";
import { type FieldTower, RATIONALS } from "../fields/tower.js";
import { blocksOf, type IntVector, scaled, widthOf, zeros } from "../fields/vector.js";
import { commonFactor, commonMultiple, type Fraction } from "../fraction.js";
import { checkDigits, DIGITS_PER_BIT, defaultLimits } from "../limits.js";
import { distance, lcmOf } from "./multiples.js";
import { bitsOf, type CosineSum, TermCollector } from "./sum.js";

/** The least order that holds all the angles, and a field that holds all the coefficients. */
export function commonField(sums: readonly CosineSum[]): { order: Int; tower: FieldTower } {
  let order: Int = 1;
  let tower = RATIONALS;
  for (const sum of sums) {
    order = lcmOf(order, sum.order);
    tower = join(tower, sum.tower, defaultLimits.maxDegree);
  }
  return { order, tower };
}

/** The sum with its coefficients in a join of their field, and not in lowest terms. Rational ones stay as they are. */
export function liftSum(x: CosineSum, tower: FieldTower): CosineSum {
  if (x.tower === tower || x.tower.degree === 1) return x;
  const numerators = blocksOf(x.numerators, x.tower.degree).flatMap(
    (coefficient) => imageOf(x.tower, tower, coefficient).numerators,
  );
  return { ...x, tower, numerators, denominator: x.denominator * embedding(x.tower, tower).denominator };
}

/** The sum's multiples of pi over a multiple of its order. */
export function multiplesIn(x: CosineSum, order: Int): readonly Int[] {
  if (x.order === order) return x.multiples;
  const step = quotient(order, x.order);
  return x.multiples.map((k) => multiply(k, step));
}

/** The total of each sum times its integer weight. Nothing is cancelled until the end. */
export function combineSums(weights: readonly bigint[], sums: readonly CosineSum[]): CosineSum {
  const { order, tower } = commonField(sums);
  const lifted = sums.map((sum) => liftSum(sum, tower));
  const denominator = commonDenominator(lifted);
  const total = new TermCollector(order, tower);
  for (let i = 0; i < lifted.length; i++) {
    const sum = lifted[i];
    const { degree } = sum.tower;
    const weight =
      sum.denominator === denominator ? weights[i] : weights[i] * (denominator / sum.denominator);
    const isOne = weight === 1n;
    const multiples = multiplesIn(sum, order);
    for (let term = 0; term < multiples.length; term++) {
      for (let j = 0; j < degree; j++) {
        const value = sum.numerators[term * degree + j];
        total.addTerm(multiples[term], j, isOne ? value : value * weight);
      }
    }
  }
  return total.over(denominator);
}

export function commonDenominator(numbers: readonly { readonly denominator: bigint }[]): bigint {
  let common = 1n;
  for (const { denominator } of numbers) {
    if (common % denominator !== 0n) common = commonMultiple(common, denominator);
  }
  return common;
}

/** The sum times a fraction that is not 0. */
export function scaleSum(x: CosineSum, { numerator, denominator }: Fraction): CosineSum {
  if (numerator === denominator) return x;
  const inTop = commonFactor(numerator, x.denominator);
  const inBottom = contentWith(x.numerators, denominator);
  const rest = inBottom === 1n ? x.numerators : x.numerators.map((value) => value / inBottom);
  return {
    ...x,
    numerators: scaled(rest, numerator / inTop),
    denominator: (x.denominator / inTop) * (denominator / inBottom),
  };
}

/**
 * A product of sums can have as many terms as both have pairs, so a short text could ask for more than any machine
 * holds. `maxDigits` therefore bounds the whole of such a product, and not each of its integers.
 */
export function multiplySums(x: CosineSum, y: CosineSum, maxDigits: number): CosineSum {
  const pairs = x.multiples.length * y.multiples.length;
  const grows = maxDigits < Infinity && x.order !== 1 && y.order !== 1;
  if (grows) checkDigits(pairs, maxDigits);
  const { order, tower } = commonField([x, y]);
  const [a, b] = [liftSum(x, tower), liftSum(y, tower)];
  const terms = new TermCollector(order, tower);
  if (isCrowded(a, b, order)) addPackedProduct(terms, a, b, Number(order));
  else if (b.tower.degree === 1) addProducts(terms, a, b, order);
  else addProducts(terms, b, a, order);
  const product = terms.over(a.denominator * b.denominator);
  if (grows) checkDigits(bitsOf(product) * DIGITS_PER_BIT, maxDigits);
  return product;
}

/** Term by term, as c(i) c(j) = c(i + j) + c(i - j). The coefficients of `b` are rational, or in the field of `a`. */
function addProducts(terms: TermCollector, a: CosineSum, b: CosineSum, order: Int): void {
  const addProduct = (i: Int, j: Int, coordinate: number, value: bigint) => {
    if (i === 0 || j === 0) terms.addTerm(add(i, j), coordinate, value);
    else {
      terms.addCosine(add(i, j), coordinate, value);
      terms.addCosine(distance(i, j), coordinate, value);
    }
  };
  const { degree } = a.tower;
  const [inA, inB] = [multiplesIn(a, order), multiplesIn(b, order)];
  const coefficient = (sum: CosineSum, term: number) =>
    sum.numerators.slice(term * degree, (term + 1) * degree);
  for (let s = 0; s < inA.length; s++) {
    for (let t = 0; t < inB.length; t++) {
      const product = b.tower.degree > 1 && a.tower.multiply(coefficient(a, s), coefficient(b, t));
      for (let k = 0; k < degree; k++) {
        addProduct(inA[s], inB[t], k, product ? product[k] : a.numerators[s * degree + k] * b.numerators[t]);
      }
    }
  }
}

/** Packing pays once there are this many pairs of terms for each multiple of the order... */
const PAIRS_A_MULTIPLE = 32;
/** ...as long as the packed product fits in a bigint with room to spare. */
const MOST_PACKED_BITS = 2 ** 28;

function isCrowded(a: CosineSum, b: CosineSum, order: Int): boolean {
  if (a.tower.degree > 1 || b.tower.degree > 1) return false;
  if (a.multiples.length * b.multiples.length < PAIRS_A_MULTIPLE * Number(order)) return false;
  const width = widthOf(a.numerators) + widthOf(b.numerators) + bitLength(order);
  return width * Number(order) < MOST_PACKED_BITS;
}

/** With a place for every multiple, as dense numbers are multiplied. */
function addPackedProduct(terms: TermCollector, a: CosineSum, b: CosineSum, order: number): void {
  const spread = (sum: CosineSum): IntVector => {
    const vector = zeros(Math.ceil(order / 2));
    for (const [i, k] of multiplesIn(sum, order).entries()) vector[Number(k)] = sum.numerators[i];
    return vector;
  };
  for (const [k, value] of productSum(spread(a), spread(b)).entries()) {
    if (k === 0) terms.addTerm(0, 0, value);
    else terms.addCosine(k, 0, value);
  }
}
