import { abs, narrow } from "@mirror-maze/integers";
import { add, invert, multiply, power, together } from "../elements/arithmetic.js";
import { element, type FieldElement, isRational } from "../elements/element.js";
import { complement } from "../elements/functions.js";
import { lift } from "../elements/lift.js";
import { lowered } from "../elements/subfield.js";
import { angleOfTangent } from "../elements/tangent.js";
import { fewestCosines } from "../fields/fewest-cosines.js";
import { checkOrder, isOrderWithin, join } from "../fields/join.js";
import { FieldTower, RATIONALS } from "../fields/tower.js";
import { blocksOf, vanishesFrom, zeros } from "../fields/vector.js";
import type { Fraction } from "../fraction.js";
import { divideQuotients, type Quotient, whole } from "./quotient.js";
import { inLeastOrder } from "./relations.js";
import { type CosineSum, constantSum, cosineSum, TermCollector } from "./sum.js";
import { combineSums, multiplySums } from "./sum-arithmetic.js";

const quotients = /* @__PURE__ */ new WeakMap<FieldElement, Quotient>();

/** A dense number in a sparse form with few terms. */
export function sparseOf(x: FieldElement): Quotient {
  if (isRational(x)) return whole(sumOf(x));
  let quotient = quotients.get(x);
  if (!quotient) {
    const sum = sumOf(x);
    const angle = sum.multiples.length > 2 && angleOfTangent(x);
    quotient = angle ? sparseTangent(angle) : whole(sum);
    quotients.set(x, quotient);
  }
  return quotient;
}

/** Angles are in half turns. */
export function sparseCosine({ numerator, denominator }: Fraction): Quotient {
  return whole(cosineSum(narrow(abs(numerator)), narrow(denominator)));
}

export function sparseTangent(angle: Fraction): Quotient {
  return divideQuotients(sparseCosine(complement(angle)), sparseCosine(angle), 1, Infinity);
}

/**
 * The cosines of this order hold sqrt(2), sqrt(3), sqrt(5) and the nested roots of the pentagon and octagon. Those are written as
 * cosines, so that their terms cancel with others that are.
 */
const COMMON_ROOTS = /* @__PURE__ */ FieldTower.of({ order: 120, radicands: [] });

function isAmongCommonRoots(tower: FieldTower): boolean {
  if (tower.root || tower.degree > COMMON_ROOTS.degree || COMMON_ROOTS.order % tower.order !== 0)
    return false;
  return join(COMMON_ROOTS, tower, Infinity).degree === COMMON_ROOTS.degree;
}

/** Goes down the tower, so that the coefficients keep only the roots that are used, and the cosines under those. */
function sumOf(x: FieldElement): CosineSum {
  const { tower, numerators, denominator } = x;
  if (isRational(x)) return numerators[0] === 0n ? combineSums([], []) : constantSum(x);
  if (tower.extensions.length === 0) {
    const terms = new TermCollector(tower.order, RATIONALS);
    for (const [k, value] of fewestCosines(tower.cosines, numerators).entries()) terms.addTerm(k, 0, value);
    return terms.over(denominator);
  }
  if (isAmongCommonRoots(tower)) return sumOf(lift(x, COMMON_ROOTS));
  const products = blocksOf(numerators, tower.below.degree).map((block, exponent) =>
    multiplySums(sumOf(element(tower.below, block, denominator)), powersOfTop(tower)[exponent], Infinity),
  );
  return combineSums(
    products.map(() => 1n),
    products,
  );
}

const powers = /* @__PURE__ */ new WeakMap<FieldTower, CosineSum[]>();

/** The powers of the number that a tower adjoins last, as far as they are in its basis. */
function powersOfTop(tower: FieldTower): CosineSum[] {
  const size = tower.below.degree;
  const sums =
    powers.get(tower) ??
    Array.from({ length: tower.degree / size }, (_, exponent) => {
      const x = lowered(element(tower, tower.unit(exponent * size), 1n));
      return isAmongCommonRoots(x.tower) ? sumOf(x) : constantSum(x);
    });
  powers.set(tower, sums);
  return sums;
}

/** The dense form of a quotient. It is refused if its sums need a field beyond the limit. */
export function denseOf({ sum, factors }: Quotient, maxDegree: number): FieldElement {
  return factors.reduce(
    (x, factor) =>
      multiply(...together(x, power(invert(denseSum(factor.base, maxDegree)), factor.power), maxDegree)),
    denseSum(sum, maxDegree),
  );
}

function denseSum(given: CosineSum, maxDegree: number): FieldElement {
  const x = isOrderWithin(given.order, maxDegree) ? given : inLeastOrder(given);
  const cosines = FieldTower.of({ order: checkOrder(x.order, maxDegree), radicands: [] });
  const tower = join(cosines, x.tower, maxDegree);
  let total = element(tower, zeros(tower.degree), 1n);
  for (let j = 0; j < x.tower.degree; j++) {
    const sum = cosines.cosines.emptySum();
    for (const [term, k] of x.multiples.entries()) sum[Number(k)] = x.numerators[term * x.tower.degree + j];
    if (vanishesFrom(sum, 0)) continue;
    const factors = [
      element(cosines, cosines.cosines.reduce(sum), x.denominator),
      element(x.tower, x.tower.unit(j), 1n),
    ];
    total = add(total, multiply(lift(factors[0], tower), lift(factors[1], tower)));
  }
  return total;
}
