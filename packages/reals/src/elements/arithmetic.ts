import { divisionByZero } from "../errors.js";
import { cofactorOf } from "../fields/inverse.js";
import { join } from "../fields/join.js";
import { commonFactor } from "../fraction.js";
import { defaultLimits } from "../limits.js";
import { cancelled, contentWith, element, type FieldElement, isRational } from "./element.js";
import { lift } from "./lift.js";

/** Whether two numbers must be lifted to a join before they meet. A rational number meets any. */
export function apart(x: FieldElement, y: FieldElement): boolean {
  return x.tower !== y.tower && !isRational(x) && !isRational(y);
}

/** Both numbers, held so that they can meet. */
export function together(
  x: FieldElement,
  y: FieldElement,
  maxDegree = defaultLimits.maxDegree,
): [FieldElement, FieldElement] {
  const tower = join(x.tower, y.tower, maxDegree);
  return [lift(x, tower), lift(y, tower)];
}

export function negate({ tower, numerators, denominator }: FieldElement): FieldElement {
  return { tower, numerators: numerators.map((value) => -value), denominator };
}

/** x + y, or x - y if `sign` is -1. */
export function add(x: FieldElement, y: FieldElement, sign: 1 | -1 = 1): FieldElement {
  if (apart(x, y)) return add(...together(x, y), sign);
  const tower = isRational(x) ? y.tower : x.tower;
  // Only a factor that the denominators share can cancel in the sum.
  const alike = x.denominator === y.denominator;
  const shared = alike ? x.denominator : commonFactor(x.denominator, y.denominator);
  const scaleX = alike ? 1n : y.denominator / shared;
  const scaleY = alike ? 1n : x.denominator / shared;
  const numerators: bigint[] = new Array(tower.degree);
  for (let i = 0; i < tower.degree; i++) {
    const a = i >= x.numerators.length ? 0n : alike ? x.numerators[i] : x.numerators[i] * scaleX;
    const b = i >= y.numerators.length ? 0n : alike ? y.numerators[i] : y.numerators[i] * scaleY;
    numerators[i] = sign > 0 ? a + b : a - b;
  }
  return cancelled(tower, numerators, alike ? shared : x.denominator * scaleX, shared);
}

export function multiply(x: FieldElement, y: FieldElement): FieldElement {
  if (isRational(y)) return scale(x, y);
  if (isRational(x)) return scale(y, x);
  if (x.tower !== y.tower) return multiply(...together(x, y));
  const denominator = x.denominator * y.denominator;
  return cancelled(x.tower, x.tower.multiply(x.numerators, y.numerators), denominator, denominator);
}

/** Cancels crosswise first, since two small gcds cost less than a large one. */
function scale(x: FieldElement, factor: FieldElement): FieldElement {
  const top = factor.numerators[0];
  if (top === 0n) return factor;
  const inTop = commonFactor(top, x.denominator);
  const inBottom = contentWith(x.numerators, factor.denominator);
  const times = inTop === 1n ? top : top / inTop;
  return {
    tower: x.tower,
    numerators: x.numerators.map((value) => (inBottom === 1n ? value : value / inBottom) * times),
    denominator:
      (inTop === 1n ? x.denominator : x.denominator / inTop) *
      (inBottom === 1n ? factor.denominator : factor.denominator / inBottom),
  };
}

export function invert({ tower, numerators, denominator }: FieldElement): FieldElement {
  if (tower.degree === 1) {
    const [top] = numerators;
    if (top === 0n) throw divisionByZero();
    return { tower, numerators: [top < 0n ? -denominator : denominator], denominator: top < 0n ? -top : top };
  }
  const { vector, integer } = cofactorOf(tower, numerators);
  return element(
    tower,
    vector.map((value) => value * denominator),
    integer,
  );
}

/** x to a positive power. */
export function power(x: FieldElement, exponent: number): FieldElement {
  if (exponent === 1) return x;
  const half = power(multiply(x, x), Math.floor(exponent / 2));
  return exponent % 2 === 0 ? half : multiply(half, x);
}
