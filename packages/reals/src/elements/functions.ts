import { refusal } from "../errors.js";
import { checkOrder } from "../fields/join.js";
import { cosineRing, FieldTower } from "../fields/tower.js";
import { type Fraction, fraction } from "../fraction.js";
import { element, type FieldElement } from "./element.js";
import { lowered } from "./subfield.js";

/** Up to this order a cosine is rational or quadratic. As a square root, it joins other fields at less cost. */
export const QUADRATIC_UP_TO = 6;

/** Angles are given in half turns, that is, as multiples of pi. */
export function cos({ numerator, denominator }: Fraction, maxDegree: number): FieldElement {
  const order = checkOrder(denominator, maxDegree);
  const ring = cosineRing(order);
  const sum = ring.emptySum();
  ring.addCosine(sum, Number(numerator % (2n * denominator)), 1n);
  const value = element(FieldTower.of({ order, radicands: [] }), ring.reduce(sum), 2n);
  return order <= QUADRATIC_UP_TO ? lowered(value) : value;
}

/** With no division: the cotangent of pi a/n is -2/n times the sum of k sin(2 pi ka/n), for k below n. */
export function tan(angle: Fraction, maxDegree: number): FieldElement {
  const { numerator, denominator: n } = complement(angle);
  if (n === 1n) throw refusal("division-by-zero", "takes the tangent of a right angle");
  const order = checkOrder(tangentOrder(angle), maxDegree);
  const step = Number((2n * (numerator % n) * BigInt(order)) / n);
  const ring = cosineRing(order);
  const sum = ring.emptySum();
  for (let k = 1; k < n; k++) ring.addCosine(sum, order / 2 - k * step, BigInt(-k));
  return lowered(element(FieldTower.of({ order, radicands: [] }), ring.reduce(sum), n));
}

/** The sines in a tangent's sum are cosines of multiples of pi over this. */
export function tangentOrder(angle: Fraction): bigint {
  const n = complement(angle).denominator;
  return n % 4n === 0n ? n / 2n : n % 2n === 0n ? n : 2n * n;
}

export function complement({ numerator, denominator }: Fraction): Fraction {
  return fraction(denominator - 2n * numerator, 2n * denominator);
}
