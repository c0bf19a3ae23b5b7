import { fromFraction } from "../elements/element.js";
import { canJoin, isOrderWithin } from "../fields/join.js";
import { FieldTower } from "../fields/tower.js";
import { fraction } from "../fraction.js";
import { hasDistinctConjugates } from "../sparse/conjugates.js";
import { denseOf } from "../sparse/dense.js";
import { dividedExactly } from "../sparse/exact-division.js";
import { asOneCosine } from "../sparse/one-cosine.js";
import { type Factor, overCommonFactors, partsOf, type Quotient, whole } from "../sparse/quotient.js";
import { rationalRatio } from "../sparse/relations.js";
import { shortened } from "../sparse/shorten.js";
import { ONE } from "../sparse/sum.js";
import { commonField } from "../sparse/sum-arithmetic.js";
import type { Value } from "./value.js";

/** A result goes back to the dense form if its cosines need no more than whole degrees do. Beyond, a few terms are quicker. */
const DENSE_UP_TO = 48;
/** A longer numerator is not worth a search for factors and polygons at every operation. */
const MOST_TERMS_SEARCHED = 128;

/** The result of sparse arithmetic, in its simplest form that is cheap to find. */
export function simplified(given: Quotient, maxDigits: number): Value {
  const x = given.sum.multiples.length <= MOST_TERMS_SEARCHED ? cancelled(given, maxDigits) : given;
  if (x.sum.multiples.length === 0) return fromFraction(fraction(0n));
  return isInSmallField(x) ? denseOf(x, Infinity) : unlessRational(x, maxDigits);
}

/** The quotient itself if it is irrational, and otherwise its rational value. */
export function unlessRational(x: Quotient, maxDigits: number): Value {
  if (hasDistinctConjugates(x)) return x;
  const [top, bottom] = overCommonFactors([x, whole(ONE)], maxDigits).sums;
  const ratio = rationalRatio(top, bottom);
  return ratio ? fromFraction(ratio) : x;
}

function cancelled(x: Quotient, maxDigits: number): Quotient {
  let { sum } = x;
  if (sum.multiples.length === 0) return x;
  const factors: Factor[] = [];
  for (const { base, power } of x.factors) {
    let left = power;
    for (; left > 0; left--) {
      const quotient = dividedExactly(sum, base);
      if (!quotient) break;
      sum = quotient;
    }
    if (left > 0) factors.push({ base, power: left });
  }
  const cosine = factors.length > 0 && asOneCosine({ sum, factors }, maxDigits);
  return cosine ? whole(cosine) : { sum: shortened(sum), factors };
}

function isInSmallField(x: Quotient): boolean {
  const { order, tower } = x.factors.length === 0 ? x.sum : commonField(partsOf(x));
  if (!isOrderWithin(order, DENSE_UP_TO)) return false;
  return canJoin(FieldTower.of({ order: Number(order), radicands: [] }), tower);
}
