import { apart } from "../elements/arithmetic.js";
import { sameVector } from "../fields/vector.js";
import { approximate, exactSign, magnitude } from "./approximate.js";
import { add } from "./arithmetic.js";
import { fractionOf, isSparse, type Value } from "./value.js";

const BITS_BEFORE_JOINING = 256;

/** Numbers are subtracted only if they are very close, where that needs a join, which may be slow or refused. */
export function compareExactly(x: Value, y: Value): -1 | 0 | 1 {
  if (!subtractCheaply(x, y)) {
    const bits = BITS_BEFORE_JOINING - magnitude(fractionOf(x) ? y : x);
    const gap = approximate(x, bits) - approximate(y, bits);
    if (gap > 2n || gap < -2n) return gap < 0n ? -1 : 1;
  }
  return exactSign(add(x, y, -1));
}

function subtractCheaply(x: Value, y: Value): boolean {
  if (!isSparse(x) && !isSparse(y)) return !apart(x, y);
  return (
    isSparse(x) && isSparse(y) && x.factors.length + y.factors.length === 0 && x.sum.tower === y.sum.tower
  );
}

/** Whether two numbers are equal, if their data alone tell. */
export function plainlyEqual(x: Value, y: Value): boolean | undefined {
  if (isSparse(x) || isSparse(y)) return fractionOf(x) || fractionOf(y) ? false : undefined;
  return apart(x, y) ? undefined : x.denominator === y.denominator && sameVector(x.numerators, y.numerators);
}
