import { element, type FieldElement } from "../elements/element.js";
import { lift } from "../elements/lift.js";
import { heldIn } from "../elements/subfield.js";
import { join } from "../fields/join.js";
import { combinationOf } from "../fields/solve.js";
import { type FieldTower, RATIONALS } from "../fields/tower.js";
import { addMultiple, contentOf, type IntVector, scaled, zeros } from "../fields/vector.js";
import { defaultLimits, unlessTooLarge } from "../limits.js";
import { hasDistinctConjugates } from "../sparse/conjugates.js";
import { combineQuotients, overCommonFactors, type Quotient } from "../sparse/quotient.js";
import { coordinateRows } from "../sparse/relations.js";
import { commonDenominator } from "../sparse/sum-arithmetic.js";
import { simplified } from "./simplify.js";
import { asDense, asQuotient, isSparse, type Value } from "./value.js";

/** Numbers, each with an integer weight. */
interface Weighted<T> {
  readonly weights: bigint[];
  readonly numbers: T[];
}

/** The total of each number times its weight. Those of one field are added there first. */
export function dot(weights: readonly bigint[], numbers: readonly Value[]): Value {
  const byField = new Map<FieldTower, Weighted<FieldElement>>();
  const parts: Weighted<Value> = { weights: [], numbers: [] };
  const include = <T>(group: Weighted<T>, weight: bigint, x: T) => {
    group.weights.push(weight);
    group.numbers.push(x);
    return group;
  };
  for (const [i, x] of numbers.entries()) {
    if (weights[i] === 0n) continue;
    if (isSparse(x)) include(parts, weights[i], x);
    else byField.set(x.tower, include(byField.get(x.tower) ?? { weights: [], numbers: [] }, weights[i], x));
  }
  for (const [tower, group] of byField) {
    // A lone number is passed on as it is, since its sparse form may be known already.
    if (group.numbers.length === 1) include(parts, group.weights[0], group.numbers[0]);
    else include(parts, 1n, dotInField(tower, group.weights, group.numbers));
  }
  const tower = commonTower(parts.numbers);
  if (tower)
    return dotInField(
      tower,
      parts.weights,
      parts.numbers.map((x) => lift(x as FieldElement, tower)),
    );
  return simplified(combineQuotients(parts.weights, parts.numbers.map(asQuotient), Infinity), Infinity);
}

function dotInField(
  tower: FieldTower,
  weights: readonly bigint[],
  numbers: readonly FieldElement[],
): FieldElement {
  const denominator = commonDenominator(numbers);
  const total = zeros(tower.degree);
  for (const [i, x] of numbers.entries()) {
    addMultiple(
      total,
      x.numerators,
      x.denominator === denominator ? weights[i] : weights[i] * (denominator / x.denominator),
    );
  }
  return element(tower, total, denominator);
}

/** The join of the numbers' fields, if they are all dense and it is within the default limit. */
function commonTower(numbers: readonly Value[]): FieldTower | undefined {
  if (numbers.some(isSparse)) return undefined;
  const towers = new Set((numbers as FieldElement[]).map(({ tower }) => tower));
  return unlessTooLarge(() => [...towers].reduce((a, b) => join(a, b, defaultLimits.maxDegree), RATIONALS));
}

/** For each number a vector, such that an integer combination of the numbers is 0 just when that of the vectors is. */
export function coordinateVectors(numbers: readonly Value[]): bigint[][] {
  const rows = distinctRows(rowsOf(numbers));
  return numbers.map((_, i) => rows.map((row) => row[i]));
}

/** A row for each coordinate, with an entry for each number. */
function rowsOf(numbers: readonly Value[]): IntVector[] {
  const tower = commonTower(numbers);
  // One factor that is not 0 changes no relation, so only the numerators over a common denominator matter.
  if (!tower) return coordinateRows(overCommonFactors(numbers.map(asQuotient), Infinity).sums);
  const lifted = (numbers as FieldElement[]).map((x) => lift(x, tower));
  const denominator = commonDenominator(lifted);
  const vectors = lifted.map((x) => scaled(x.numerators, denominator / x.denominator));
  return zeros(tower.degree).map((_, j) => vectors.map((vector) => vector[j] ?? 0n));
}

/** Without the rows that are 0 or a multiple of another, and with no common divisor in a row. */
function distinctRows(rows: readonly IntVector[]): IntVector[] {
  const distinct = new Map<string, IntVector>();
  for (const row of rows) {
    const first = row.find((value) => value !== 0n);
    if (first === undefined) continue;
    const content = first < 0n ? -contentOf(row) : contentOf(row);
    const least = row.map((value) => value / content);
    distinct.set(`${least.map((value) => value.toString(32))}`, least);
  }
  return [...distinct.values()];
}

/** A sparse number held in a field, if it lies there. It may, though its terms and factors do not. */
export function foundIn(tower: FieldTower, x: Quotient): FieldElement | undefined {
  if (hasDistinctConjugates(x, tower.degree)) return undefined;
  const dense = unlessTooLarge(() => asDense(x, Math.max(tower.degree, defaultLimits.maxDegree)));
  if (dense) return heldIn(tower, dense);
  const basis = zeros(tower.degree).map((_, j) => element(tower, tower.unit(j), 1n));
  const [target, ...vectors] = coordinateVectors([x, ...basis]);
  const found = combinationOf(vectors, target);
  return found && element(tower, found.numerators, found.denominator);
}
