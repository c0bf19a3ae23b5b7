import { type Int, widen } from "@mirror-maze/integers";
import { QUADRATIC_UP_TO } from "../elements/functions.js";
import { divideOut } from "../fields/primes.js";
import { blocksOf, scaled } from "../fields/vector.js";
import { fraction } from "../fraction.js";
import { type Quotient, totalPower } from "../sparse/quotient.js";
import { type CosineSum, sorted } from "../sparse/sum.js";
import { scaleSum } from "../sparse/sum-arithmetic.js";
import { angleText, fractionText, PLAIN_COSINES, productOf, sumText, type Term, termsOf } from "./exact.js";

/** Text in the number syntax that reads back equal, and with the same factors below. */
export function sparseText({ sum, factors }: Quotient): string {
  // The base c(k) is written as a plain cosine, which is half of it.
  const halved = totalPower(factors.filter(({ base }) => isOneCosine(base)));
  const numerator = scaleSum(sum, fraction(1n, 1n << BigInt(halved)));
  const terms = cosineTerms(numerator);
  const top = fractionText(terms, numerator.denominator);
  // The highest order comes first, so that a reader goes sparse before it inverts anything densely.
  const below = factors
    .toSorted((a, b) => (a.base.order > b.base.order ? -1 : a.base.order < b.base.order ? 1 : 0))
    .map(({ base, power }) => {
      const text = isOneCosine(base) ? sumText(cosineTerms(base), 2n) : `(${sumText(cosineTerms(base), 1n)})`;
      return power > 1 ? `/${text}^${power}` : `/${text}`;
    });
  return (terms.length > 1 && below.length > 0 ? `(${top})` : top) + below.join("");
}

function isOneCosine(base: CosineSum): boolean {
  return base.numerators.length === 1 && base.order > QUADRATIC_UP_TO;
}

function cosineTerms(x: CosineSum): Term[] {
  const { order, multiples, tower, numerators } = sorted(x);
  return blocksOf(numerators, tower.degree).flatMap((coefficient, i) => {
    const k = multiples[i];
    if (k === 0) return termsOf(tower, coefficient);
    const degrees = (180n * widen(k)) % widen(order) === 0n && Number((180n * widen(k)) / widen(order));
    const [radical] = (degrees && PLAIN_COSINES.get(degrees)) || [];
    if (radical) return productOf(termsOf(tower, coefficient), radical);
    return productOf(termsOf(tower, scaled(coefficient, 2n)), `cos(${decimalAngle(k, order)})`);
  });
}

/** k pi / order, in degrees unless their decimals never end, or are longer. */
function decimalAngle(k: Int, order: Int): string {
  const { numerator, denominator } = fraction(180n * widen(k), widen(order));
  const twos = divideOut(denominator, 2n);
  const fives = divideOut(twos.rest, 5n);
  const inHalfTurns = angleText(widen(k), widen(order));
  if (fives.rest > 1n || denominator === 1n) return inHalfTurns;
  const places = Math.max(Number(twos.count), Number(fives.count));
  const digits = `${(numerator * 10n ** BigInt(places)) / denominator}`.padStart(places + 1, "0");
  const inDegrees = `${digits.slice(0, -places)}.${digits.slice(-places)}deg`;
  return inDegrees.length <= inHalfTurns.length + 2 ? inDegrees : inHalfTurns;
}
