import { abs } from "@mirror-maze/integers";
import { element, type FieldElement, isRational } from "../elements/element.js";
import { nearestIndex, rootIn } from "../elements/root.js";
import { lowered } from "../elements/subfield.js";
import { angleOfTangent } from "../elements/tangent.js";
import { fewestCosines } from "../fields/fewest-cosines.js";
import { leadOf, type PolynomialRoot } from "../fields/polynomial-root.js";
import { simplifyRadical } from "../fields/primes.js";
import { subsetProducts } from "../fields/radicals.js";
import type { FieldTower } from "../fields/tower.js";
import { blocksOf, contentOf, type IntVector, vanishesFrom } from "../fields/vector.js";
import { type Fraction, fraction } from "../fraction.js";
import { plainValue } from "../syntax/literal.js";
import { toDecimal } from "./decimal.js";

/** An integer times some named numbers. */
export interface Term {
  readonly times: bigint;
  readonly factors: readonly string[];
}

/** The basis elements that are better written with no cosine, by their degrees. */
export const PLAIN_COSINES = /* @__PURE__ */ new Map([
  [0, []],
  [30, ["sqrt(3)"]],
  [45, ["sqrt(2)"]],
  [60, []],
]);

/** A denominator beyond this is written once, after a bracket. */
const SHORT = 10_000n;

/** Text in the number syntax that reads back equal. */
export function toText(x: FieldElement): string {
  if (isRational(x))
    return x.denominator === 1n ? `${x.numerators[0]}` : `${x.numerators[0]}/${x.denominator}`;
  const lower = lowered(x);
  const terms = termsOf(lower.tower, lower.numerators);
  const tangent = terms.length > 1 && tangentText(lower);
  return tangent || fractionText(terms, lower.denominator);
}

export function fractionText(terms: readonly Term[], denominator: bigint): string {
  if (terms.length === 1 || denominator < SHORT) return sumText(terms, denominator);
  return `(${sumText(terms, 1n)})/${denominator}`;
}

/** The terms of a vector. A nested root is written once, after a bracket. */
export function termsOf(tower: FieldTower, vector: IntVector): Term[] {
  if (tower.nested.length === 0) return unnestedTerms(tower, vector);
  const { below, topRadicand } = tower;
  const [plain, beside] = blocksOf(vector, below.degree).map((block) => termsOf(below, block));
  if (beside.length === 0) return plain;
  return [...plain, productOf(beside, `sqrt(${toText(element(below, topRadicand, 1n))})`)];
}

/** Some terms times one more factor, as one term. */
export function productOf(terms: readonly Term[], factor: string): Term {
  if (terms.length === 1) return { times: terms[0].times, factors: [...terms[0].factors, factor] };
  const times = contentOf(terms.map((term) => term.times)) * (terms[0].times < 0n ? -1n : 1n);
  const inside = terms.map((term) => ({ ...term, times: term.times / times }));
  return { times, factors: [`(${sumText(inside, 1n)})`, factor] };
}

function unnestedTerms(tower: FieldTower, numerators: IntVector): Term[] {
  const products = subsetProducts(tower.radicands);
  const root = tower.root ? rootText(tower, tower.root) : "";
  const lead = tower.root ? leadOf(tower.root.polynomial) : 1n;
  return blocksOf(numerators, tower.cosines.degree).flatMap((block, i) => {
    if (vanishesFrom(block, 0)) return [];
    const { outside, inside } = simplifyRadical(products[i % products.length]);
    const power = Math.floor(i / products.length);
    const factors = [...(inside === 1n ? [] : [`sqrt(${inside})`]), ...powerOf(root, power)];
    const scale = outside * lead ** BigInt(power);
    return fewestCosines(tower.cosines, block).flatMap((times, k) => {
      if (times === 0n) return [];
      const plain = PLAIN_COSINES.get((180 * k) / tower.order);
      if (plain) return { times: times * scale, factors: [...factors, ...plain] };
      return {
        times: 2n * times * scale,
        factors: [...factors, `cos(${angleText(BigInt(k), BigInt(tower.order))})`],
      };
    });
  });
}

function tangentText(x: FieldElement): string | undefined {
  const angle = angleOfTangent(x);
  return (
    angle && `${angle.numerator < 0n ? "-" : ""}tan(${angleText(abs(angle.numerator), angle.denominator)})`
  );
}

function powerOf(base: string, exponent: number): string[] {
  return exponent === 0 ? [] : [exponent === 1 ? base : `${base}^${exponent}`];
}

/** Gives the root to as many digits as tell it from the others, and at least three. */
function rootText(tower: FieldTower, { polynomial, index }: PolynomialRoot): string {
  const terms = polynomial.flatMap((times, power) =>
    times === 0n ? [] : { times, factors: powerOf("x", power) },
  );
  for (let digits = 3; ; digits *= 2) {
    const near = toDecimal(rootIn(tower), digits);
    if (nearestIndex(polynomial, plainValue(near, Infinity) as Fraction) !== index) continue;
    return `root(${sumText(terms.reverse(), 1n)} near ${near})`;
  }
}

/** k pi / order, in degrees if they are whole or halves. */
export function angleText(k: bigint, order: bigint): string {
  if ((360n * k) % order === 0n) return `${Number((360n * k) / order) / 2}deg`;
  const { numerator, denominator } = fraction(k, order);
  return termText({ times: numerator, factors: ["pi"] }, denominator);
}

export function sumText(terms: readonly Term[], denominator: bigint): string {
  const signed = terms.map((term, i) => {
    const sign = term.times < 0n ? "-" : "+";
    return (i > 0 ? ` ${sign} ` : sign.replace("+", "")) + termText(term, denominator);
  });
  return signed.join("");
}

function termText({ times, factors }: Term, over: bigint): string {
  const { numerator, denominator } = fraction(abs(times), over);
  const product = (numerator === 1n && factors.length > 0 ? factors : [numerator, ...factors]).join("*");
  return denominator === 1n ? product : `${product}/${denominator}`;
}
