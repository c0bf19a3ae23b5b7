import { add, type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { mostCancelling } from "../fields/fewest-cosines.js";
import { RATIONALS } from "../fields/tower.js";
import { primesUpTo, remainder, withinHalfTurn } from "./multiples.js";
import { inLeastOrder } from "./relations.js";
import { bitsOf, type CosineSum, TermCollector } from "./sum.js";
import { multiplesIn } from "./sum-arithmetic.js";

/** Terms that total 0, each a multiple and its coefficient. */
type Relation = (readonly [Int, bigint])[];

/**
 * An equal sum with fewer terms, where taking away the corners of a regular polygon gives one: cos(a + 60°) +
 * cos(a - 60°) becomes cos(a). Without this, a long product of rotations would gather multiples of such polygons,
 * which are worth 0 but grow at every step.
 */
export function shortened(given: CosineSum): CosineSum {
  const { sum, polygons } = withoutPolygons(given);
  // A relation of several polygons that cancel in part has most corners of one that is no triangle.
  const isMostlyThere = (polygon: Relation) =>
    polygon.length > 3 && 2 * polygon.filter(([k]) => sum.multiples.includes(k)).length > polygon.length;
  if (sum.tower.degree > 1 || !polygons.some(isMostlyThere)) return sum;
  const independent = withoutPolygons(inLeastOrder(sum)).sum;
  return bitsOf(independent) < bitsOf(sum) ? independent : sum;
}

/** Takes away polygons for as long as that removes terms. It also gives the crowded ones that are left. */
function withoutPolygons(x: CosineSum): { sum: CosineSum; polygons: Relation[] } {
  const polygons = crowdedPolygons(x);
  if (polygons.length === 0) return { sum: x, polygons };
  const { degree } = x.tower;
  const terms = new TermCollector(x.order, x.tower);
  let isShorter = false;
  for (let j = 0; j < degree; j++) {
    const sum = new Map(x.multiples.map((k, term) => [k, x.numerators[term * degree + j]]));
    const at = (k: Int) => sum.get(k) ?? 0n;
    for (const relation of polygons) {
      const times = mostCancelling(at, relation);
      if (times === 0n) continue;
      for (const [k, value] of relation) sum.set(k, at(k) - times * value);
      isShorter = true;
    }
    for (const [k, value] of sum) terms.addTerm(k, j, value);
  }
  return isShorter ? withoutPolygons(terms.over(x.denominator)) : { sum: x, polygons };
}

/** The polygons that have several of the sum's angles among their corners. */
function crowdedPolygons({ order, multiples }: CosineSum): Relation[] {
  const polygons: Relation[] = [];
  if (multiples.length < 2) return polygons;
  // A polygon that is symmetric about the axis has about half as many cosines as corners, and half of those are needed.
  for (const corners of primesUpTo(4 * multiples.length, order)) {
    if (corners === 2) continue;
    const step = quotient(order, corners);
    const counts = new Map<Int, number>();
    for (const k of multiples) {
      const [after, before] = [remainder(k, step), subtract(step, remainder(k, step))];
      const first = after < before ? after : before;
      const count = (counts.get(first) ?? 0) + 1;
      counts.set(first, count);
      if (count === Math.max(2, Math.ceil(corners / 4))) polygons.push(polygonAt(first, corners, order));
    }
  }
  return polygons;
}

function polygonAt(first: Int, corners: number, order: Int): Relation {
  const terms = new TermCollector(order, RATIONALS);
  const side = multiply(2, quotient(order, corners));
  for (let i = 0; i < corners; i++)
    terms.addCosine(withinHalfTurn(add(first, multiply(i, side)), order), 0, 1n);
  // The 2 cancels if the polygon has each term twice.
  const sum = terms.over(2n);
  return multiplesIn(sum, order).map((k, term) => [k, sum.numerators[term]]);
}
