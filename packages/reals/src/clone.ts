import { type Int, narrow } from "@mirror-maze/integers";
import { exactSign } from "./elements/approximate.js";
import { element, type FieldElement } from "./elements/element.js";
import { RealError } from "./errors.js";
import { span } from "./fields/join.js";
import { integralRoots, leadOf, type PolynomialRoot } from "./fields/polynomial-root.js";
import { Recent } from "./fields/recent.js";
import { squareRootIn } from "./fields/square-root.js";
import { FieldTower, type Generators, keyOf } from "./fields/tower.js";
import { contentOf, type IntVector, vanishesFrom } from "./fields/vector.js";
import { cosineSign } from "./sparse/multiples.js";
import { divideQuotients, type Quotient, whole } from "./sparse/quotient.js";
import { type CosineSum, TermCollector } from "./sparse/sum.js";
import { unlessRational } from "./values/simplify.js";
import { fractionOf, isSparse, type Value } from "./values/value.js";

/** Whether the value is a `Real` of any copy of the package, or a structured clone of one. */
export function isRealData(value: unknown): value is { element: Value } {
  if (typeof value !== "object") return false;
  const data = (value as { element?: Partial<FieldElement & Quotient> } | null)?.element;
  return Array.isArray((data?.sum ?? data)?.numerators);
}

/** The data may have been stored or edited, and a false claim of independence would make `sign` loop for ever. */
export function revive(data: Value): Value {
  return isSparse(data) ? reviveQuotient(data) : reviveElement(data);
}

function reviveElement({ tower: generators, numerators, denominator }: FieldElement): FieldElement {
  const tower = reviveTower(generators);
  if (!(isVector(numerators, tower.degree) && isBig(denominator))) throw damaged();
  return element(tower, [...numerators], denominator);
}

function reviveQuotient({ sum, factors }: Quotient): Value {
  if (!Array.isArray(factors)) throw damaged();
  let x = whole(reviveSum(sum));
  for (const factor of factors) {
    const base = reviveSum(factor?.base);
    if (!Number.isSafeInteger(factor.power) || factor.power < 1) throw damaged();
    if (fractionOf(unlessRational(whole(base), Infinity))?.numerator === 0n) throw damaged();
    x = divideQuotients(x, whole(base), factor.power, Infinity);
  }
  return unlessRational(x, Infinity);
}

function reviveSum(data: CosineSum): CosineSum {
  const { order, multiples, tower: generators, numerators, denominator } = Object(data) as CosineSum;
  const tower = reviveTower(generators);
  if (!(isInt(order) && order > 0 && Array.isArray(multiples))) throw damaged();
  if (!(isVector(numerators, multiples.length * tower.degree) && isBig(denominator) && denominator > 0n))
    throw damaged();
  const terms = new TermCollector(order, tower);
  for (const [i, value] of numerators.entries()) {
    const k = multiples[Math.floor(i / tower.degree)];
    if (!(isInt(k) && k >= 0 && cosineSign(k, order) > 0)) throw damaged();
    terms.addTerm(k, i % tower.degree, value);
  }
  const sum = terms.over(denominator);
  if (sum.multiples.length === 0) throw damaged();
  return sum;
}

function damaged(): RealError {
  return new RealError("bad-value", "the copy of a Real is damaged");
}

const revived = /* @__PURE__ */ new Recent<string, FieldTower>(64);

function reviveTower(generators: Generators): FieldTower {
  if (!areGenerators(generators)) throw damaged();
  if (generators instanceof FieldTower) return generators;
  return revived.get(keyOf(generators), () => {
    let tower = span(generators, Infinity);
    if (tower.radicands.length !== generators.radicands.length) throw damaged();
    for (const radicand of generators.nested ?? []) {
      if (radicand.length !== tower.degree || vanishesFrom(radicand, 1)) throw damaged();
      if (exactSign(element(tower, radicand, 1n)) < 0 || squareRootIn(tower, radicand)) throw damaged();
      tower = FieldTower.of({ ...tower, nested: [...tower.nested, radicand] });
    }
    return tower;
  });
}

function areGenerators(value: Generators | undefined): boolean {
  if (!value || !Number.isSafeInteger(value.order) || value.order < 1 || !Array.isArray(value.radicands))
    return false;
  const { nested = [] } = value;
  return (
    value.radicands.every((radicand) => isBig(radicand) && radicand > 1n) &&
    Array.isArray(nested) &&
    nested.every((radicand) => isVector(radicand, radicand?.length)) &&
    (!value.root || isRoot(value.root))
  );
}

function isRoot({ polynomial, index }: PolynomialRoot): boolean {
  if (!Array.isArray(polynomial) || polynomial.length < 4 || !polynomial.every(isBig)) return false;
  if (leadOf(polynomial) <= 0n || contentOf(polynomial) !== 1n) return false;
  return Number.isInteger(index) && index >= 0 && index < integralRoots(polynomial).count;
}

function isVector(value: IntVector, length: number): boolean {
  return Array.isArray(value) && value.length === length && [...value].every(isBig);
}

function isInt(value: unknown): value is Int {
  return typeof value === "bigint" ? narrow(value) === value : Number.isSafeInteger(value);
}

function isBig(value: unknown): boolean {
  return typeof value === "bigint";
}
