import { imageOf } from "../fields/embedding.js";
import type { FieldTower } from "../fields/tower.js";
import { element, type FieldElement, isRational } from "./element.js";

/** The same number, held in a join of its field with another. A rational number stays as it is. */
export function lift(x: FieldElement, to: FieldTower): FieldElement {
  if (x.tower === to || isRational(x)) return x;
  const { numerators, denominator } = imageOf(x.tower, to, x.numerators);
  return element(to, numerators, x.denominator * denominator);
}
