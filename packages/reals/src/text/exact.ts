import { abs } from "@mirror-maze/integers";
import { type Element, isRational } from "../elements/element.js";
import { lowered } from "../elements/subfield.js";
import { subsetProducts } from "../fields/join.js";
import { simplifyRadical } from "../fields/primes.js";
import { blocksOf, vanishesFrom } from "../fields/vector.js";
import { fraction } from "../fraction.js";
import { fewestCosines } from "./fewest-cosines.js";

/** An integer times some named numbers. */
interface Term {
  readonly times: bigint;
  readonly factors: readonly string[];
}

/** A denominator beyond this is written once, after a bracket. */
const SHORT = 10_000n;

/** Text in the number syntax that reads back equal. */
export function toText(x: Element): string {
  if (isRational(x))
    return x.denominator === 1n ? `${x.numerators[0]}` : `${x.numerators[0]}/${x.denominator}`;
  const lower = lowered(x);
  const terms = termsOf(lower);
  if (terms.length === 1 || lower.denominator < SHORT) return sumText(terms, lower.denominator);
  return `(${sumText(terms, 1n)})/${lower.denominator}`;
}

function termsOf({ tower, numerators }: Element): Term[] {
  const products = subsetProducts(tower.radicands);
  return blocksOf(numerators, tower.cosines.degree).flatMap((block, i) => {
    if (vanishesFrom(block, 0)) return [];
    const { outside, inside } = simplifyRadical(products[i % products.length]);
    const factors = inside === 1n ? [] : [`sqrt(${inside})`];
    return fewestCosines(tower.cosines, block).flatMap((times, k) => {
      if (times === 0n) return [];
      if (k === 0) return { times: times * outside, factors };
      return { times: 2n * times * outside, factors: [...factors, `cos(${angleText(k, tower.order)})`] };
    });
  });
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
