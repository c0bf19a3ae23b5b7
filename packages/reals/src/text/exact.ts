import { abs } from "@mirror-maze/integers";
import { toNumber } from "../elements/approximate.js";
import { equal } from "../elements/arithmetic.js";
import { type FieldElement, isRational } from "../elements/element.js";
import { tan } from "../elements/functions.js";
import { nearestIndex, rootIn } from "../elements/root.js";
import { lowered } from "../elements/subfield.js";
import { subsetProducts } from "../fields/join.js";
import { leadOf, type PolynomialRoot } from "../fields/polynomial-root.js";
import { simplifyRadical } from "../fields/primes.js";
import type { FieldTower } from "../fields/tower.js";
import { blocksOf, vanishesFrom } from "../fields/vector.js";
import { type Fraction, fraction } from "../fraction.js";
import { plainValue } from "../syntax/literal.js";
import { toDecimal } from "./decimal.js";
import { fewestCosines } from "./fewest-cosines.js";

/** An integer times some named numbers. */
interface Term {
  readonly times: bigint;
  readonly factors: readonly string[];
}

/** The basis elements that are better written with no cosine, by their degrees. */
const PLAIN_COSINES = /* @__PURE__ */ new Map([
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
  const terms = termsOf(lower);
  const tangent = terms.length > 1 && tangentText(lower);
  if (tangent) return tangent;
  if (terms.length === 1 || lower.denominator < SHORT) return sumText(terms, lower.denominator);
  return `(${sumText(terms, 1n)})/${lower.denominator}`;
}

function termsOf({ tower, numerators }: FieldElement): Term[] {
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
      return { times: 2n * times * scale, factors: [...factors, `cos(${angleText(k, tower.order)})`] };
    });
  });
}

/** A tangent is a long sum of cosines. Doubles guess its angle, and the guess is checked exactly. */
function tangentText(x: FieldElement): string | undefined {
  const { order, extensions } = x.tower;
  if (extensions.length > 0 || x.denominator > 2 * order) return undefined;
  const guess = (Math.atan(toNumber(x)) / Math.PI) * 2 * order;
  const k = Math.round(guess);
  if (Math.abs(guess - k) > 1e-9 || Math.abs(k) === order) return undefined;
  const isRight = equal(x, tan(fraction(BigInt(k), BigInt(2 * order)), Infinity));
  return isRight ? `${k < 0 ? "-" : ""}tan(${angleText(Math.abs(k), 2 * order)})` : undefined;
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
function angleText(k: number, order: number): string {
  if ((360 * k) % order === 0) return `${(180 * k) / order}deg`;
  const { numerator, denominator } = fraction(BigInt(k), BigInt(order));
  return termText({ times: numerator, factors: ["pi"] }, denominator);
}

function sumText(terms: readonly Term[], denominator: bigint): string {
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
