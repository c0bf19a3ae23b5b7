import { bitLength, type Int, quotient, subtract } from "@mirror-maze/integers";
import { contentWith, type FieldElement } from "../elements/element.js";
import { type FieldTower, keyOf, RATIONALS } from "../fields/tower.js";
import { type IntVector, sameVector } from "../fields/vector.js";
import { cosineSign, gcdOf, withinHalfTurn } from "./multiples.js";

/**
 * A sum of a few cosines, whose field may be far too large to build. With c(k) = 2 cos(k pi / order), each term is
 * a coefficient times c(k), for an acute angle, or times 1, for the multiple 0.
 *
 * No coefficient is 0, and the order and the denominator are in lowest terms. But cosines are not independent, so
 * different sums may be equal: see `relations.ts`.
 */
export interface CosineSum {
  readonly order: Int;
  /** The k of each term. They are distinct. */
  readonly multiples: readonly Int[];
  /** The field of the coefficients. It has cosines only if a nested root needs them. */
  readonly tower: FieldTower;
  /** The coordinates of each coefficient in turn. */
  readonly numerators: IntVector;
  readonly denominator: bigint;
}

export const ONE: CosineSum = {
  order: 1,
  multiples: [0],
  tower: RATIONALS,
  numerators: [1n],
  denominator: 1n,
};

/** The sum of one term that has no cosine. The number must not be 0. */
export function constantSum({ tower, numerators, denominator }: FieldElement): CosineSum {
  return { order: 1, multiples: [0], tower, numerators, denominator };
}

/** Whether two sums have the same terms in the same sequence. */
export function sameTerms(x: CosineSum, y: CosineSum): boolean {
  return (
    x === y ||
    (x.order === y.order &&
      x.denominator === y.denominator &&
      sameVector(x.numerators, y.numerators) &&
      x.multiples.every((k, i) => k === y.multiples[i]) &&
      (x.tower === y.tower || keyOf(x.tower) === keyOf(y.tower)))
  );
}

/** The same sum, by rising angle. */
export function sorted(x: CosineSum): CosineSum {
  const { degree } = x.tower;
  const indices = [...x.multiples.keys()].sort((i, j) => (x.multiples[i] < x.multiples[j] ? -1 : 1));
  return {
    ...x,
    multiples: indices.map((i) => x.multiples[i]),
    numerators: indices.flatMap((i) => x.numerators.slice(i * degree, (i + 1) * degree)),
  };
}

/** The bits of all the integers in the sum's text. */
export function bitsOf({ order, multiples, numerators, denominator }: CosineSum): number {
  const ofAngles = multiples.length * bitLength(order);
  return numerators.reduce((sum, value) => sum + bitLength(value), ofAngles + bitLength(denominator) - 1);
}

/** Makes a sum from terms that come in any sequence, in time linear in their number. */
export class TermCollector {
  readonly #order: Int;
  readonly #tower: FieldTower;
  /** Where each multiple's coefficient starts in the numerators. */
  readonly #starts = new Map<Int, number>();
  readonly #numerators: bigint[] = [];

  constructor(order: Int, tower: FieldTower) {
    this.#order = order;
    this.#tower = tower;
  }

  /** Adds to one coordinate of a term's coefficient. The multiple must be 0 or acute. */
  addTerm(multiple: Int, coordinate: number, value: bigint): void {
    if (value === 0n) return;
    const start = this.#starts.get(multiple);
    if (start !== undefined) this.#numerators[start + coordinate] += value;
    else {
      this.#starts.set(multiple, this.#numerators.length);
      for (let j = 0; j < this.#tower.degree; j++) this.#numerators.push(j === coordinate ? value : 0n);
    }
  }

  /** Adds `value` times a basis element times c(k), for any k from 0 to the order. */
  addCosine(k: Int, coordinate: number, value: bigint): void {
    const sign = cosineSign(k, this.#order);
    if (sign === 0) return;
    const multiple = sign > 0 ? k : subtract(this.#order, k);
    const signed = sign > 0 ? value : -value;
    this.addTerm(multiple, coordinate, multiple === 0 ? 2n * signed : signed);
  }

  /** The terms over a positive denominator. */
  over(denominator: bigint): CosineSum {
    const { degree } = this.#tower;
    const all = this.#numerators;
    const isRational = degree === 1 || all.every((value, i) => i % degree === 0 || value === 0n);
    const size = isRational ? 1 : degree;
    const multiples: Int[] = [];
    const numerators: bigint[] = [];
    let step = this.#order;
    this.#starts.forEach((start, multiple) => {
      let isZero = true;
      for (let j = 0; j < size; j++) isZero &&= all[start + j] === 0n;
      if (isZero) return;
      multiples.push(multiple);
      for (let j = 0; j < size; j++) numerators.push(all[start + j]);
      if (step !== 1) step = gcdOf(multiple, step);
    });
    const common = contentWith(numerators, denominator);
    return {
      order: quotient(this.#order, step),
      multiples: step === 1 ? multiples : multiples.map((multiple) => quotient(multiple, step)),
      tower: isRational ? RATIONALS : this.#tower,
      numerators: common === 1n ? numerators : numerators.map((value) => value / common),
      denominator: denominator / common,
    };
  }
}

/** cos(k pi / order), for any k >= 0. */
export function cosineSum(k: Int, order: Int): CosineSum {
  const terms = new TermCollector(order, RATIONALS);
  terms.addCosine(withinHalfTurn(k, order), 0, 1n);
  return terms.over(2n);
}
