import { type Fraction, fraction } from "../fraction.js";
import { exactSign, toNumber } from "./approximate.js";
import { add } from "./arithmetic.js";
import type { FieldElement } from "./element.js";
import { tan } from "./functions.js";

/**
 * The angle in half turns, within a right angle of 0, whose tangent a number of a field of cosines is. A tangent
 * is a long sum of cosines, so it is worth knowing. Doubles guess the angle, and the guess is checked exactly.
 */
export function angleOfTangent(x: FieldElement): Fraction | undefined {
  const { order, extensions } = x.tower;
  if (extensions.length > 0 || x.denominator > 2 * order) return undefined;
  const guess = (Math.atan(toNumber(x)) / Math.PI) * 2 * order;
  const k = Math.round(guess);
  if (Math.abs(guess - k) > 1e-9 || Math.abs(k) === order) return undefined;
  const angle = fraction(BigInt(k), BigInt(2 * order));
  return exactSign(add(x, tan(angle, Infinity), -1)) === 0 ? angle : undefined;
}
