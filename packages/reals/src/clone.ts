import { element, type FieldElement } from "./elements/element.js";
import { RealError } from "./errors.js";
import { span } from "./fields/join.js";
import { integralRoots, leadOf, type PolynomialRoot } from "./fields/polynomial-root.js";
import { FieldTower, type Generators } from "./fields/tower.js";
import { contentOf } from "./fields/vector.js";

/** Whether the value is a `Real` of any copy of the package, or a structured clone of one. */
export function isRealData(value: unknown): value is { element: FieldElement } {
  return (
    typeof value === "object" &&
    Array.isArray((value as { element?: FieldElement } | null)?.element?.numerators)
  );
}

/** The data may have been stored or edited, and a false claim of independence would make `sign` loop for ever. */
export function revive({ tower: generators, numerators, denominator }: FieldElement): FieldElement {
  if (areGenerators(generators) && numerators.every(isBig) && isBig(denominator)) {
    const tower = generators instanceof FieldTower ? generators : span(generators, Infinity);
    if (tower.radicands.length === generators.radicands.length && tower.degree === numerators.length) {
      return element(tower, [...numerators], denominator);
    }
  }
  throw new RealError("bad-value", "the copy of a Real is damaged");
}

function areGenerators(value: Generators | undefined): boolean {
  if (!value || !Number.isSafeInteger(value.order) || value.order < 1 || !Array.isArray(value.radicands))
    return false;
  return (
    value.radicands.every((radicand) => isBig(radicand) && radicand > 1n) &&
    (!value.root || isRoot(value.root))
  );
}

function isRoot({ polynomial, index }: PolynomialRoot): boolean {
  if (!Array.isArray(polynomial) || polynomial.length < 4 || !polynomial.every(isBig)) return false;
  if (leadOf(polynomial) <= 0n || contentOf(polynomial) !== 1n) return false;
  return Number.isInteger(index) && index >= 0 && index < integralRoots(polynomial).count;
}

function isBig(value: unknown): boolean {
  return typeof value === "bigint";
}
