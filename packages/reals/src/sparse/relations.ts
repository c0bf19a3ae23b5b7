import { add, type Int, multiply, quotient, subtract } from "@mirror-maze/integers";
import { checkOrder, join } from "../fields/join.js";
import { FieldTower } from "../fields/tower.js";
import { addMultiple, blocksOf, type IntVector, vanishesFrom, zeros } from "../fields/vector.js";
import { type Fraction, fraction } from "../fraction.js";
import { lcmOf, primePart, primesUpTo, remainder, withinHalfTurn } from "./multiples.js";
import { sharedTurn } from "./shared-roots.js";
import { type CosineSum, TermCollector } from "./sum.js";
import { commonDenominator, commonField, liftSum, multiplesIn } from "./sum-arithmetic.js";

/*
 * The exact test for zero. With z = exp(i pi / order), c(k) is z^k + z^-k, so a sum of cosines is a sum of roots
 * of unity. All relations among those come from regular polygons with a prime number p of corners, and one that
 * is a relation among t roots needs only primes p <= t (H. B. Mann, 1965). So the order is never fully factored.
 */

/** Several sums, written in roots of unity that are independent. */
interface Expansion {
  readonly order: Int;
  /** The coefficients' field. Its basis, without the cosines, is independent over the roots of unity. */
  readonly tower: FieldTower;
  readonly denominator: bigint;
  /** For each exponent of z, and each of those basis elements in turn, the numerator in each sum. None is all 0. */
  readonly terms: ReadonlyMap<Int, IntVector>;
}

/** Rows with an entry for each sum. A combination of the sums is 0 exactly when that of each row's entries is. */
export function coordinateRows(sums: readonly CosineSum[]): IntVector[] {
  const rows = [...expand(sums).terms.values()].flatMap((entries) => blocksOf(entries, sums.length));
  return rows.filter((row) => !vanishesFrom(row, 0));
}

/** x / y, if that is rational. y must not be 0. */
export function rationalRatio(x: CosineSum, y: CosineSum): Fraction | undefined {
  const rows = coordinateRows([x, y]);
  const [top, bottom] = rows.find((row) => row[1] !== 0n) as IntVector;
  return rows.every(([a, b]) => a * bottom === b * top) ? fraction(top, bottom) : undefined;
}

/** An equal sum with the least order that its cosines allow. */
export function inLeastOrder(x: CosineSum): CosineSum {
  const { order, tower, denominator, terms } = expand([x]);
  const realPart = new TermCollector(order, tower);
  for (const [exponent, entries] of terms) {
    const k = withinHalfTurn(exponent, order);
    for (const [i, value] of entries.entries()) realPart.addCosine(k, i * tower.cosines.degree, value);
  }
  return realPart.over(2n * denominator);
}

function expand(given: readonly CosineSum[]): Expansion {
  const common = commonField(given);
  const tower =
    common.tower.degree === 1 ? common.tower : withSharedCosines(common.tower, common.order, given);
  const order = lcmOf(common.order, tower.order);
  const turn = add(order, order);
  const sums = given.map((sum) => liftSum(sum, tower));
  const denominator = commonDenominator(sums);
  const cosines = tower.cosines.degree;
  const step = quotient(order, tower.order);
  const terms = new Map<Int, bigint[]>();
  const size = (tower.degree / cosines) * sums.length;
  /** The exponents of z in c(k), or in 1 for the multiple 0. */
  const exponents = (k: Int): Int[] => (k === 0 ? [0] : [k, subtract(turn, k)]);
  for (const [i, sum] of sums.entries()) {
    const scale = denominator / sum.denominator;
    const multiples = multiplesIn(sum, order);
    for (const [at, numerator] of sum.numerators.entries()) {
      if (numerator === 0n) continue;
      const coordinate = at % sum.tower.degree;
      const entry = Math.floor(coordinate / cosines) * sums.length + i;
      for (const own of exponents(multiples[Math.floor(at / sum.tower.degree)])) {
        for (const ofBasis of exponents(multiply(coordinate % cosines, step))) {
          valueAt(terms, remainder(add(own, ofBasis), turn), () => zeros(size))[entry] += numerator * scale;
        }
      }
    }
  }
  removePolygons(terms, turn);
  return { order, tower, denominator, terms };
}

function withSharedCosines(tower: FieldTower, order: Int, sums: readonly CosineSum[]): FieldTower {
  const angles = new Set(sums.flatMap((sum) => multiplesIn(sum, order)));
  const shared = quotient(sharedTurn(tower, add(order, order), 2 * angles.size + 1), 2);
  return join(tower, FieldTower.of({ order: checkOrder(shared, Infinity), radicands: [] }), Infinity);
}

/**
 * Rewrites the terms so that their roots of unity are independent, and lie in the least field that they can.
 *
 * A root is a product of one part for each prime power q = p^e of the turn, which its exponent modulo q names.
 * Roots that agree in the parts already treated, and modulo q / p, lie on one polygon, at the corner that their
 * exponent modulo q gives. Its p corners sum to 0, and any p - 1 are independent. So where all are in use, the
 * one with the fewest terms is replaced by the others. The part 1 always counts as in use, and is never replaced.
 */
function removePolygons(terms: Map<Int, bigint[]>, turn: Int): void {
  let treated: Int = 1;
  const dropZeros = () => {
    for (const [exponent, entries] of terms) if (vanishesFrom(entries, 0)) terms.delete(exponent);
  };
  dropZeros();
  for (const p of primesUpTo(terms.size + 1, turn)) {
    const q = primePart(turn, p);
    treated = multiply(treated, q);
    const [side, ofPolygon, ofPart] = [turn, treated, q].map((modulus) => quotient(modulus, p));
    const polygons = new Map<Int, Map<Int, Int[]>>();
    for (const exponent of terms.keys()) {
      const corner = remainder(exponent, q);
      if (corner === 0) continue;
      const corners = valueAt(polygons, remainder(exponent, ofPolygon), () => new Map<Int, Int[]>());
      valueAt(corners, corner, () => []).push(exponent);
    }
    for (const [polygon, corners] of polygons) {
      if (corners.size < (remainder(polygon, ofPart) === 0 ? p - 1 : p)) continue;
      for (const exponent of [...corners.values()].reduce((a, b) => (b.length < a.length ? b : a))) {
        const entries = terms.get(exponent) as IntVector;
        terms.delete(exponent);
        for (let j = 1; j < p; j++) {
          const other = remainder(add(exponent, multiply(j, side)), turn);
          addMultiple(
            valueAt(terms, other, () => zeros(entries.length)),
            entries,
            -1n,
          );
        }
      }
    }
    dropZeros();
  }
}

function valueAt<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
