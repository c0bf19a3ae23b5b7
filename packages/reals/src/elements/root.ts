import { abs, bitLength } from "@mirror-maze/integers";
import { refusal } from "../errors.js";
import { integralRoots, leadOf, reducible } from "../fields/polynomial-root.js";
import { FieldTower } from "../fields/tower.js";
import { contentOf, type IntVector, widthOf } from "../fields/vector.js";
import { clearDenominators, type Fraction, fraction } from "../fraction.js";
import { checkDegree, checkDigits, DIGITS_PER_BIT, type RealLimits } from "../limits.js";
import { exactSign } from "./approximate.js";
import { add, multiply } from "./arithmetic.js";
import { element, type FieldElement, fromFraction, isRational } from "./element.js";
import { sqrt } from "./square-root.js";

const rootless = () => refusal("bad-value", "has a polynomial with no real root");
const midway = () =>
  refusal("bad-value", "lies midway between two roots", "give a value nearer to one of them");

/** The real root of an irreducible polynomial that is nearest to `near`. */
export function nearestRoot(
  coefficients: readonly Fraction[],
  near: Fraction,
  limits: RealLimits,
): FieldElement {
  const integers = clearDenominators(coefficients);
  while (integers.at(-1) === 0n) integers.pop();
  const degree = integers.length - 1;
  if (degree < 1) throw refusal("bad-value", "has a polynomial that is constant");
  checkDegree(degree, limits.maxDegree);
  const content = leadOf(integers) < 0n ? -contentOf(integers) : contentOf(integers);
  const polynomial = integers.map((value) => value / content);
  if (degree === 1) return fromFraction(fraction(-polynomial[0], polynomial[1]));
  if (degree === 2) return quadraticRoot(polynomial, near);
  // Parting the roots takes numbers as long as the discriminant.
  checkDigits(2 * degree * widthOf(polynomial) * DIGITS_PER_BIT, limits.maxDigits);
  const index = nearestIndex(polynomial, near);
  if (index === undefined) throw midway();
  return rootIn(FieldTower.of({ order: 1, radicands: [], root: { polynomial, index } }));
}

/** A tower's root of a polynomial. */
export function rootIn(tower: FieldTower): FieldElement {
  const polynomial = tower.root?.polynomial as IntVector;
  return element(tower, tower.unit(tower.cosines.degree * 2 ** tower.radicands.length), leadOf(polynomial));
}

/** A square root joins more fields than a polynomial's root does. */
function quadraticRoot([c, b, a]: IntVector, near: Fraction): FieldElement {
  const discriminant = b * b - 4n * a * c;
  if (discriminant < 0n) throw rootless();
  const radical = sqrt(fromFraction(fraction(discriminant)), 2);
  if (isRational(radical)) throw reducible();
  const middle = fromFraction(fraction(-b, 2n * a));
  const side = exactSign(add(fromFraction(near), middle, -1));
  if (side === 0) throw midway();
  return add(middle, multiply(radical, fromFraction(fraction(BigInt(side), 2n * a))));
}

/** Which root is nearest, unless two are as near as can be told with twice the digits of `near`. */
export function nearestIndex(
  polynomial: IntVector,
  { numerator, denominator }: Fraction,
): number | undefined {
  const roots = integralRoots(polynomial);
  if (roots.count === 0) throw rootless();
  const scaled = numerator * leadOf(polynomial);
  const above = roots.countBelow(scaled, denominator);
  if (above === 0 || above === roots.count) return Math.max(above - 1, 0);
  const bits = 64 + 2 * bitLength(denominator);
  const excess =
    (scaled << BigInt(bits + 1)) / denominator - roots.floor(above - 1, bits) - roots.floor(above, bits);
  return abs(excess) <= 3n ? undefined : excess > 0n ? above : above - 1;
}
