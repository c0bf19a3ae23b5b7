import { divisionByZero } from "../errors.js";
import { type FieldTower, RATIONALS } from "../fields/tower.js";
import { type IntVector, vanishesFrom } from "../fields/vector.js";
import { commonFactor, type Fraction } from "../fraction.js";

/**
 * A number, as coordinates in a field's basis. They are in lowest terms over a positive denominator, and a
 * rational number is always held in the rationals. So in one field, equal numbers have equal data.
 */
export interface FieldElement {
  readonly tower: FieldTower;
  readonly numerators: IntVector;
  readonly denominator: bigint;
}

export function isRational(x: FieldElement): boolean {
  return x.numerators.length === 1;
}

/** The fraction must be in lowest terms. */
export function fromFraction({ numerator, denominator }: Fraction): FieldElement {
  return { tower: RATIONALS, numerators: [numerator], denominator };
}

export function toFraction(x: FieldElement): Fraction | undefined {
  return isRational(x) ? { numerator: x.numerators[0], denominator: x.denominator } : undefined;
}

/** The element with any coordinates. */
export function element(tower: FieldTower, numerators: IntVector, denominator: bigint): FieldElement {
  if (denominator === 0n) throw divisionByZero();
  if (denominator > 0n) return cancelled(tower, numerators, denominator, denominator);
  return element(
    tower,
    numerators.map((value) => -value),
    -denominator,
  );
}

/** The element, where all that can cancel is known to divide `suspect`. */
export function cancelled(
  tower: FieldTower,
  numerators: IntVector,
  denominator: bigint,
  suspect: bigint,
): FieldElement {
  if (tower !== RATIONALS && vanishesFrom(numerators, 1)) {
    return cancelled(RATIONALS, [numerators[0]], denominator, suspect);
  }
  const common = contentWith(numerators, suspect);
  if (common === 1n) return { tower, numerators, denominator };
  return { tower, numerators: numerators.map((value) => value / common), denominator: denominator / common };
}

/** The gcd of a vector's entries and a positive integer. */
export function contentWith(vector: IntVector, positive: bigint): bigint {
  let common = positive;
  for (let i = 0; i < vector.length && common !== 1n; i++) common = commonFactor(vector[i], common);
  return common;
}
