import { add, type Int, subtract } from "@mirror-maze/integers";
import { addMultiple, blocksOf, type IntVector, vanishesFrom } from "../fields/vector.js";
import { cosineSign, distance, lcmOf } from "./multiples.js";
import { type CosineSum, ONE, TermCollector } from "./sum.js";
import { multiplesIn, multiplySums } from "./sum-arithmetic.js";

/**
 * x / base, if long division finds a short sum that gives x term by term. The base must have no denominator.
 *
 * Angles wrap round, so no term is the leading one. Instead, the candidates for the quotient are the cosines whose
 * products with the base have only angles of x. A term of x that just one candidate can give fixes that candidate's
 * coefficient, and so on. It misses a quotient whose product with the base cancels whole terms.
 */
export function dividedExactly(x: CosineSum, base: CosineSum): CosineSum | undefined {
  if (base.tower.degree > 1) return undefined;
  const order = lcmOf(x.order, base.order);
  const [inX, inBase] = [multiplesIn(x, order), multiplesIn(base, order)];
  /** The acute or zero angles in the product of a cosine and the base. */
  const productAngles = (k: Int): Int[] => {
    const angles: Int[] = [];
    for (const j of inBase) {
      const sign = cosineSign(add(k, j), order);
      angles.push(distance(k, j));
      if (sign !== 0) angles.push(sign > 0 ? add(k, j) : subtract(order, add(k, j)));
    }
    return angles;
  };
  // If c(k) times the base has the angle j, then c(j) times the base has the angle k.
  const givers: Int[][] = [];
  for (const j of inX) {
    givers.push(productAngles(j).filter((k) => productAngles(k).every((angle) => inX.includes(angle))));
    if (givers[givers.length - 1].length === 0) return undefined;
  }

  const rest = new Map(blocksOf(x.numerators, x.tower.degree).map((coefficient, i) => [inX[i], coefficient]));
  const quotient = new TermCollector(order, x.tower);
  const found = new Set<Int>();
  for (let before = -1; found.size > before; ) {
    before = found.size;
    for (const [i, candidates] of givers.entries()) {
      const k = candidates.find((candidate) => !found.has(candidate));
      if (k === undefined || candidates.some((other) => other !== k && !found.has(other))) continue;
      const product = multiplySums({ ...ONE, order, multiples: [k] }, base, Infinity);
      const angles = multiplesIn(product, order);
      const divisor = product.numerators[angles.indexOf(inX[i])];
      if (divisor === undefined) continue;
      const dividend = rest.get(inX[i]) as IntVector;
      if (dividend.some((value) => value % divisor !== 0n)) return undefined;
      const coefficient = dividend.map((value) => value / divisor);
      for (const [j, value] of coefficient.entries()) quotient.addTerm(k, j, value);
      for (const [term, angle] of angles.entries()) {
        addMultiple(rest.get(angle) as bigint[], coefficient, -product.numerators[term]);
      }
      found.add(k);
    }
  }
  return [...rest.values()].every((left) => vanishesFrom(left, 0)) ? quotient.over(x.denominator) : undefined;
}
