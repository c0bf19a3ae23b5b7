import { abs, widen } from "@mirror-maze/integers";
import { negate as negateDense } from "../elements/arithmetic.js";
import { fromFraction } from "../elements/element.js";
import * as dense from "../elements/functions.js";
import { sqrt as denseSqrt, negativeRadicand } from "../elements/square-root.js";
import { isOrderWithin } from "../fields/join.js";
import { type Fraction, fraction } from "../fraction.js";
import { defaultLimits, unlessTooLarge } from "../limits.js";
import { sparseCosine, sparseTangent } from "../sparse/dense.js";
import { divideQuotients, type Quotient, whole } from "../sparse/quotient.js";
import { type CosineSum, sorted } from "../sparse/sum.js";
import { exactSign } from "./approximate.js";
import { multiply, negate } from "./arithmetic.js";
import { simplified } from "./simplify.js";
import { asDense, asQuotient, type Value } from "./value.js";

/*
 * Angles are given in half turns, that is, as multiples of pi. Each function takes the caller's own `maxDegree`,
 * if there is one, and then gives a dense number or refuses. Otherwise it goes sparse beyond the default.
 */

const DEFAULT = defaultLimits.maxDegree;

export function cos(angle: Fraction, maxDegree?: number): Value {
  const isDense = maxDegree !== undefined || isOrderWithin(angle.denominator, DEFAULT);
  return isDense ? dense.cos(angle, maxDegree ?? DEFAULT) : sparseCosine(angle);
}

export function sin(angle: Fraction, maxDegree?: number): Value {
  return cos(dense.complement(angle), maxDegree);
}

export function tan(angle: Fraction, maxDegree?: number): Value {
  const isDense = maxDegree !== undefined || isOrderWithin(dense.tangentOrder(angle), DEFAULT);
  return isDense ? dense.tan(angle, maxDegree ?? DEFAULT) : sparseTangent(angle);
}

/** Beyond the default limit, only the squares of cosines, and their quotients, have a root. */
export function sqrt(x: Value, maxDegree?: number): Value {
  if (exactSign(x) < 0) throw negativeRadicand();
  const inField = () => denseSqrt(asDense(x, maxDegree ?? DEFAULT), maxDegree ?? DEFAULT);
  if (maxDegree !== undefined) return inField();
  const root = unlessTooLarge(inField) ?? rootByFactors(asQuotient(x));
  return exactSign(root) < 0 ? negate(root) : root;
}

/** A root of |x|, of either sign. */
function rootByFactors({ sum, factors }: Quotient): Value {
  let root = asQuotient(rootOfSum(sum));
  for (const { base, power } of factors) {
    if (power > 1) root = divideQuotients(root, whole(base), power >> 1, Infinity);
    if (power % 2 === 1) root = divideQuotients(root, asQuotient(rootOfSum(base)), 1, Infinity);
  }
  return simplified(root, Infinity);
}

/** A root of |x|. It is 2r cos(a / 2)^2 if x is r + r cos(a), and the same with a sine for r - r cos(a). */
function rootOfSum(x: CosineSum): Value {
  const { order, multiples, numerators, denominator } = sorted(x);
  const [r, ofCosine] = numerators;
  if (
    numerators.length === 2 &&
    multiples.length === 2 &&
    multiples[0] === 0 &&
    abs(r) === 2n * abs(ofCosine)
  ) {
    const half = fraction(widen(multiples[1]), 2n * widen(order));
    const scale = denseSqrt(fromFraction(fraction(2n * abs(r), denominator)), DEFAULT);
    return multiply(scale, r < 0n === ofCosine < 0n ? cos(half) : sin(half));
  }
  const value = asDense(whole(x), DEFAULT);
  return denseSqrt(exactSign(value) < 0 ? negateDense(value) : value, DEFAULT);
}
