import { power as densePower, invert } from "../elements/arithmetic.js";
import { type FieldElement, fromFraction } from "../elements/element.js";
import { contentOf } from "../fields/vector.js";
import { fraction } from "../fraction.js";
import { checkDigits, DIGITS_PER_BIT } from "../limits.js";
import { bitsOf, type CosineSum, constantSum, ONE, sameTerms, sorted } from "./sum.js";
import { combineSums, multiplySums } from "./sum-arithmetic.js";

/** A power of a sum that is not 0. */
export interface Factor {
  /** Sorted, with no denominator or common divisor, and with a positive first numerator: so it is known again. */
  readonly base: CosineSum;
  readonly power: number;
}

/**
 * A sum over a product of factors with distinct bases. The product is never multiplied out, so that quotients
 * are added over a least common multiple, and a product of many has a short denominator.
 */
export interface Quotient {
  readonly sum: CosineSum;
  readonly factors: readonly Factor[];
}

export function whole(sum: CosineSum): Quotient {
  return { sum, factors: [] };
}

/** The numerator, and the base of each factor. */
export function partsOf({ sum, factors }: Quotient): CosineSum[] {
  return [sum, ...factors.map(({ base }) => base)];
}

export function totalPower(factors: readonly Factor[]): number {
  return factors.reduce((total, { power }) => total + power, 0);
}

export function multiplyQuotients(x: Quotient, y: Quotient, maxDigits: number): Quotient {
  const factors = merged(x.factors, y.factors, (a, b) => a + b);
  return withFactors(multiplySums(x.sum, y.sum, maxDigits), factors, maxDigits);
}

/** x / y^power, for a positive power. y must not be 0. */
export function divideQuotients(x: Quotient, y: Quotient, power: number, maxDigits: number): Quotient {
  if (power > 1) checkDigits(power * bitsOf(y.sum) * DIGITS_PER_BIT, maxDigits);
  const { constant, base } = splitConstant(y.sum);
  const inverse = {
    sum: constantSum(densePower(invert(constant), power)),
    factors: [
      ...(base ? [{ base, power }] : []),
      ...y.factors.map((factor) => ({ base: factor.base, power: -factor.power * power })),
    ],
  };
  return multiplyQuotients(x, inverse, maxDigits);
}

/** Writes a sum as a constant times the base of a factor, unless it is a constant itself. */
function splitConstant(x: CosineSum): { constant: FieldElement; base?: CosineSum } {
  const { tower, numerators, denominator } = x;
  if (x.order === 1) return { constant: { tower, numerators, denominator } };
  const terms = sorted(x);
  const isNegative = (terms.numerators.find((value) => value !== 0n) as bigint) < 0n;
  const content = isNegative ? -contentOf(numerators) : contentOf(numerators);
  return {
    constant: fromFraction(fraction(content, denominator)),
    base: { ...terms, numerators: terms.numerators.map((value) => value / content), denominator: 1n },
  };
}

/** The sum over factors whose powers may have any sign. */
function withFactors(sum: CosineSum, factors: readonly Factor[], maxDigits: number): Quotient {
  if (factors.length === 0) return whole(sum);
  let product = sum;
  for (const { base, power } of factors) {
    if (power < 0) product = timesPower(product, base, -power, maxDigits);
    // The denominator's value must fit in a bigint, though it is not multiplied out.
    else if (power > 1) checkDigits(power * bitsOf(base) * DIGITS_PER_BIT, maxDigits);
  }
  return { sum: product, factors: factors.filter(({ power }) => power > 0) };
}

/** The total of each quotient times its integer weight. */
export function combineQuotients(
  weights: readonly bigint[],
  quotients: readonly Quotient[],
  maxDigits: number,
): Quotient {
  if (quotients.every(({ factors }) => factors.length === 0)) {
    return whole(
      combineSums(
        weights,
        quotients.map(({ sum }) => sum),
      ),
    );
  }
  // Those with one denominator are added at once. Rising powers then extend the total a little at a time, as in Horner's rule.
  return byDenominator(quotients)
    .map((indices) => ({
      sum: combineSums(
        indices.map((i) => weights[i]),
        indices.map((i) => quotients[i].sum),
      ),
      factors: quotients[indices[0]].factors,
    }))
    .sort((x, y) => totalPower(x.factors) - totalPower(y.factors))
    .reduce((x, y) => {
      const { sums, factors } = overCommonFactors([x, y], maxDigits);
      return { sum: combineSums([1n, 1n], sums), factors };
    });
}

/** The indices of the quotients, in groups that have the same factors. */
function byDenominator(quotients: readonly Quotient[]): number[][] {
  const bases: CosineSum[] = [];
  const indexOf = (base: CosineSum) => {
    const index = bases.findIndex((known) => sameTerms(known, base));
    return index < 0 ? bases.push(base) - 1 : index;
  };
  const groups = new Map<string, number[]>();
  for (const [i, { factors }] of quotients.entries()) {
    const key = `${factors.map(({ base, power }) => `${indexOf(base)}^${power}`).sort()}`;
    if (!groups.get(key)?.push(i)) groups.set(key, [i]);
  }
  return [...groups.values()];
}

/** The quotients' numerators over the least common multiple of their factors. */
export function overCommonFactors(
  quotients: readonly Quotient[],
  maxDigits: number,
): { sums: CosineSum[]; factors: readonly Factor[] } {
  const factors = quotients.reduce<readonly Factor[]>((common, x) => merged(common, x.factors, Math.max), []);
  const sums = quotients.map((x) =>
    merged(factors, x.factors, (common, own) => common - own).reduce(
      (sum, { base, power }) => timesPower(sum, base, power, maxDigits),
      x.sum,
    ),
  );
  return { sums, factors };
}

/** The factors of both lists. Where a base is in both, its powers are combined. */
function merged(
  first: readonly Factor[],
  second: readonly Factor[],
  combine: (a: number, b: number) => number,
): readonly Factor[] {
  if (second.length === 0) return first;
  const factors = [...first];
  for (const { base, power } of second) {
    const at = factors.findIndex((factor) => sameTerms(factor.base, base));
    if (at < 0) factors.push({ base, power });
    else factors[at] = { base: factors[at].base, power: combine(factors[at].power, power) };
  }
  return factors;
}

/** The power of each base that was last multiplied out. A deepening product asks for the next one. */
const lastPowers = /* @__PURE__ */ new WeakMap<CosineSum, { power: number; sum: CosineSum }>();

/** x times base^power. Bases are short, so one factor at a time is quicker than squaring. */
function timesPower(x: CosineSum, base: CosineSum, power: number, maxDigits: number): CosineSum {
  const repeated = (start: CosineSum, count: number) => {
    let product = start;
    for (let i = 0; i < count; i++) product = multiplySums(product, base, maxDigits);
    return product;
  };
  if (x.multiples.length === 0) return x;
  if (power <= 1 || x.multiples.length > base.multiples.length) return repeated(x, power);
  const last = lastPowers.get(base);
  const sum = last && last.power <= power ? repeated(last.sum, power - last.power) : repeated(ONE, power);
  lastPowers.set(base, { power, sum });
  return multiplySums(x, sum, maxDigits);
}
