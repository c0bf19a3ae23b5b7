import { refusal } from "../errors.js";
import { commonMultiple } from "../fraction.js";
import { checkDegree } from "../limits.js";
import { cosineDegree } from "./cosine-ring.js";
import { isIndependent, rootKey } from "./polynomial-root.js";
import { cosineRing, FieldTower, type Generators } from "./tower.js";
import { type IntVector, padded } from "./vector.js";

/** Checks the degree of cos(pi / order). That is at least sqrt(order) / 2, so a huge order is never factored. */
export function checkOrder(order: bigint, maxDegree: number): number {
  checkDegree(Math.sqrt(Number(order)) / 2, maxDegree);
  checkDegree(cosineDegree(Number(order)), maxDegree);
  return Number(order);
}

/**
 * The square root of a positive integer in the basis of the cosines and radicands, if it lies in their field.
 * By Kummer theory it does just when its product with some of the radicands has a root among the cosines.
 */
export function squareRootIn(
  { order, radicands }: Generators,
  value: bigint,
): { numerators: IntVector; denominator: bigint } | undefined {
  const cosines = cosineRing(order);
  const products = subsetProducts(radicands);
  for (const [subset, product] of products.entries()) {
    const root = cosines.squareRoot(value * product);
    if (!root) continue;
    return {
      numerators: padded(root, products.length * cosines.degree, subset * cosines.degree),
      denominator: product,
    };
  }
  return undefined;
}

/** The product of each subset, at the index whose bits name it. */
export function subsetProducts(radicands: readonly bigint[]): bigint[] {
  const products = [1n];
  for (const radicand of radicands) products.push(...products.map((product) => product * radicand));
  return products;
}

/** The field of some generators. Square roots that the others give are left out. */
export function span(generators: Generators, maxDegree: number): FieldTower {
  const { root } = generators;
  const order = checkOrder(BigInt(generators.order), maxDegree);
  const radicands: bigint[] = [];
  const degree = () => cosineDegree(order) * 2 ** radicands.length * (root ? root.polynomial.length - 1 : 1);
  for (const radicand of generators.radicands) {
    if (!squareRootIn({ order, radicands }, radicand)) radicands.push(radicand);
    checkDegree(degree(), maxDegree);
  }
  checkDegree(degree(), maxDegree);
  if (root && !isIndependent(root, order, radicands)) {
    const fault = "joins a polynomial's root with square roots or cosines whose field overlaps its own";
    throw refusal("unsupported", fault, ONE_ROOT);
  }
  return FieldTower.of({ order, radicands, root });
}

const ONE_ROOT = "write them all in terms of one root";
const joins = /* @__PURE__ */ new WeakMap<FieldTower, WeakMap<FieldTower, FieldTower>>();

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
    const both = span({ order, radicands, root: a.root ?? b.root }, limit);
    return [a, b].find((tower) => tower.degree === both.degree && tower.order === order) ?? both;
  });
  checkDegree(joined.degree, limit);
  return joined;
}

/** A value for a pair of fields, kept as long as both are. */
export function remembered<T>(
  cache: WeakMap<FieldTower, WeakMap<FieldTower, T>>,
  a: FieldTower,
  b: FieldTower,
  make: () => T,
): T {
  const known = cache.get(a)?.get(b);
  if (known !== undefined) return known;
  const made = make();
  cache.set(a, (cache.get(a) ?? new WeakMap()).set(b, made));
  return made;
}
