import { refusal } from "../errors.js";
import { commonMultiple } from "../fraction.js";
import { checkDegree, defaultLimits, MOST_DEGREE, unlessTooLarge } from "../limits.js";
import { cosineDegree } from "./cosine-ring.js";
import { imageOf } from "./embedding.js";
import { isIndependent, rootKey } from "./polynomial-root.js";
import { simplifyRadical } from "./primes.js";
import { radicalIn } from "./radicals.js";
import { type PairCache, remembered } from "./remembered.js";
import { squareRootIn } from "./square-root.js";
import { FieldTower, type Generators } from "./tower.js";
import { contentOf, type IntVector, scaled } from "./vector.js";

/** The degree of cos(pi / order) is at least this, so a huge order is never factored. */
function leastDegree(order: bigint | number): number {
  return Math.sqrt(Number(order)) / 2;
}

/** Whether cos(pi / order) has at most this degree, and a field that can be built. */
export function isOrderWithin(order: bigint | number, maxDegree: number): boolean {
  const most = Math.min(maxDegree, MOST_DEGREE);
  return leastDegree(order) <= most && cosineDegree(Number(order)) <= most;
}

/** Checks the degree of cos(pi / order). */
export function checkOrder(order: bigint | number, maxDegree: number): number {
  checkDegree(leastDegree(order), maxDegree);
  checkDegree(cosineDegree(Number(order)), maxDegree);
  return Number(order);
}

/** The field of some generators, none of them nested. Square roots that the others give are left out. */
export function span(generators: Omit<Generators, "nested">, maxDegree: number): FieldTower {
  const { root } = generators;
  const order = checkOrder(generators.order, maxDegree);
  const radicands: bigint[] = [];
  const degree = () => cosineDegree(order) * 2 ** radicands.length * (root ? root.polynomial.length - 1 : 1);
  for (const radicand of generators.radicands) {
    if (!radicalIn({ order, radicands }, radicand)) radicands.push(radicand);
    checkDegree(degree(), maxDegree);
  }
  checkDegree(degree(), maxDegree);
  if (root && !isIndependent(root, order, radicands)) {
    const fault = "joins a polynomial's root with square roots or cosines whose field overlaps its own";
    throw refusal("unsupported", fault, ONE_ROOT);
  }
  return FieldTower.of({ order, radicands, root });
}

/** The field with the root of a positive vector that is no square in it. That root is `outside` times the one adjoined. */
export function adjoinSquareRoot(
  below: FieldTower,
  vector: IntVector,
): { tower: FieldTower; outside: bigint } {
  const { outside } = simplifyRadical(contentOf(vector));
  const radicand = vector.map((value) => value / outside ** 2n);
  return { tower: FieldTower.of({ ...below, nested: [...below.nested, radicand] }), outside };
}

const ONE_ROOT = "write them all in terms of one root";
const joins: PairCache<FieldTower> = /* @__PURE__ */ new WeakMap();
const fitting: PairCache<boolean> = /* @__PURE__ */ new WeakMap();

/** A field that holds both, and is one of them if that will do. The limit binds only a larger one. */
export function join(a: FieldTower, b: FieldTower, maxDegree: number): FieldTower {
  if (a === b || b.degree === 1) return a;
  if (a.degree === 1) return b;
  const limit = Math.max(maxDegree, a.degree, b.degree);
  const joined = remembered(joins, a, b, () => {
    const order = Number(commonMultiple(BigInt(a.order), BigInt(b.order)));
    const radicands = [...a.radicands, ...b.radicands].sort((x, y) => (x < y ? -1 : x > y ? 1 : 0));
    if (a.root && b.root && rootKey(a.root) !== rootKey(b.root)) {
      throw refusal("unsupported", "joins two different roots of polynomials", ONE_ROOT);
    }
    const unnested = span({ order, radicands, root: a.root ?? b.root }, limit);
    const both = withNestedRoots(withNestedRoots(unnested, a, limit), b, limit);
    // An embedding looks for plain radicals beneath the nested ones, so those parts must match too.
    const willDo = (tower: FieldTower) =>
      tower.degree === both.degree && tower.order === order && tower.nested.length === both.nested.length;
    return [a, b].find(willDo) ?? both;
  });
  checkDegree(joined.degree, limit);
  return joined;
}

/** Whether two fields join within the default limit. */
export function canJoin(a: FieldTower, b: FieldTower): boolean {
  if (a === b || a.degree === 1 || b.degree === 1) return true;
  return remembered(
    fitting,
    a,
    b,
    () => unlessTooLarge(() => join(a, b, defaultLimits.maxDegree)) !== undefined,
  );
}

/** Adjoins those nested roots of `source` that a field lacks. It must hold the rest of `source` already. */
function withNestedRoots(tower: FieldTower, source: FieldTower, maxDegree: number): FieldTower {
  if (source.nested.length === 0) return tower;
  const below = withNestedRoots(tower, source.below, maxDegree);
  const { numerators, denominator } = imageOf(source.below, below, source.topRadicand);
  const radicand = scaled(numerators, denominator);
  if (squareRootIn(below, radicand)) return below;
  checkDegree(2 * below.degree, maxDegree);
  return adjoinSquareRoot(below, radicand).tower;
}
