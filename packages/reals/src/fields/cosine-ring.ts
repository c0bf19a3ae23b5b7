import { multiplyPalindromes } from "./convolve.js";
import { exactSquareRoot, primeFactors, splitSquares } from "./primes.js";
import { type IntVector, widthOf, zeros } from "./vector.js";

/** The degree of cos(pi / order). */
export function cosineDegree(order: number): number {
  return Math.ceil(primeFactors(2 * order).reduce((count, p) => (count / p) * (p - 1), 2 * order) / 2);
}

/** The conjugations c(k) -> c(gk) are the units g modulo 2 x order, up to sign. This is one after another. */
export function compose(g: number, h: number, order: number): number {
  const product = (g * h) % (2 * order);
  return Math.min(product, 2 * order - product);
}

/**
 * The algebraic integers of the field of cos(pi / order). With c(k) = 2 cos(k pi / order), the basis is
 * 1, c(1), ..., c(degree - 1). Unlike powers of c(1), these have no conjugate above 2, and
 * c(i) c(j) = c(i + j) + c(i - j), so coordinates stay small.
 *
 * A "sum" has the same form as a vector, but runs on to the right angle, so it is not unique.
 */
export class CosineRing {
  readonly order: number;
  readonly degree: number;
  /** The terms [k, a] of the relation a(0) + a(1) c(1) + ... + c(degree) = 0, but for the last. */
  readonly #relation: readonly (readonly [number, bigint])[];
  #conjugations: readonly number[] | undefined;

  constructor(order: number) {
    this.order = order;
    this.degree = cosineDegree(order);
    const terms = cyclotomicHalf(2 * order, this.degree).map((a, i) => [this.degree - i, a] as const);
    this.#relation = terms.slice(1).filter(([, a]) => a !== 0n);
  }

  /** The g of each conjugation c(k) -> c(gk), starting with 1. */
  get conjugations(): readonly number[] {
    const primes = primeFactors(2 * this.order);
    this.#conjugations ??= Array.from({ length: this.order }, (_, i) => i + 1).filter((g) =>
      primes.every((p) => g % p !== 0),
    );
    return this.#conjugations;
  }

  /** The sum of a vector's conjugates. */
  trace(vector: IntVector): bigint {
    const sum = this.emptySum();
    sum[0] = vector[0] * BigInt(this.degree);
    for (const g of this.conjugations) {
      for (let k = 1; k < vector.length; k++) this.addCosine(sum, k * g, vector[k]);
    }
    return this.reduce(sum)[0];
  }

  emptySum(): bigint[] {
    return zeros((this.order + 1) >> 1);
  }

  /** Adds times x c(k) to a sum, for any integer k. */
  addCosine(sum: bigint[], k: number, times: bigint): void {
    const [index, sign] = this.fold(k);
    if (sign === 0) return;
    const term = index === 0 ? 2n * times : times;
    sum[index] += sign > 0 ? term : -term;
  }

  /** The [index, sign] with c(k) = sign x c(index), at an angle from 0 to a right angle. */
  fold(k: number): [number, number] {
    const turn = Math.abs(k) % (2 * this.order);
    const half = Math.min(turn, 2 * this.order - turn);
    return [Math.min(half, this.order - half), Math.sign(this.order - 2 * half)];
  }

  /** Turns a sum into a vector, in place. Each high term goes by the relation times c(top - degree). */
  reduce(sum: bigint[]): bigint[] {
    for (let top = sum.length - 1; top >= this.degree; top--) {
      const times = sum[top];
      if (times === 0n) continue;
      const shift = top - this.degree;
      if (shift > 0) sum[Math.abs(shift - this.degree)] -= shift === this.degree ? 2n * times : times;
      for (const [k, a] of this.#relation) {
        const term = a === 1n ? times : a * times;
        sum[shift + k] -= term;
        if (shift > 0 && k > 0) sum[Math.abs(shift - k)] -= shift === k ? 2n * term : term;
      }
    }
    sum.length = this.degree;
    return sum;
  }

  /** The vector with each c(k) replaced by c(k x factor): a conjugate, or the image of a subfield's vector. */
  substitute(vector: IntVector, factor: number): bigint[] {
    const sum = this.emptySum();
    sum[0] = vector[0];
    for (let k = 1; k < vector.length; k++) if (vector[k] !== 0n) this.addCosine(sum, k * factor, vector[k]);
    return this.reduce(sum);
  }

  multiply(a: IntVector, b: IntVector): bigint[] {
    if (this.degree === 1) return [a[0] * b[0]];
    const sum = productSum(a, b);
    for (let k = sum.length - 1; 2 * k >= this.order; k--) {
      if (2 * k > this.order) sum[this.order - k] -= sum[k];
      sum.length = k;
    }
    return this.reduce(sum);
  }

  /** The square root of a positive integer, if it lies here. Only the primes of the order can be under it. */
  squareRoot(value: bigint): bigint[] | undefined {
    const { outside, inside, rest } = splitSquares(value, primeFactors(this.order));
    const discriminant = Number(inside % 4n === 1n ? inside : 4n * inside);
    const root = (2 * this.order) % discriminant === 0 ? exactSquareRoot(rest) : undefined;
    if (root === undefined) return undefined;
    // Gauss: the cosines of 2 pi k^2 / D, for k below D, sum to sqrt(D) when D is 0 or 1 mod 4.
    const sum = this.emptySum();
    for (let k = 0; k < discriminant; k++)
      this.addCosine(sum, ((k * k) % discriminant) * ((2 * this.order) / discriminant), 1n);
    return this.reduce(sum).map((times) => (times / (inside % 4n === 1n ? 2n : 4n)) * outside * root);
  }
}

/** Packing pays once there are this many products for each coordinate... */
const DENSE = 6;
/** ...unless it pads one factor's coordinates with many words. */
const LOPSIDED = 8;

/** The product as 1, c(1), ..., c(2 degree - 2). With c(k) = z^k + z^-k, it is a product of palindromes. */
export function productSum(a: IntVector, b: IntVector): bigint[] {
  const [inA, inB] = [support(a), support(b)];
  if (inA.length * inB.length > DENSE * a.length) {
    const [widthA, widthB] = [widthOf(a), widthOf(b)];
    if (Math.max(widthA, widthB) < LOPSIDED * (Math.min(widthA, widthB) + 64)) {
      return multiplyPalindromes(a, b, widthA + widthB + 34 - Math.clz32(a.length));
    }
  }
  const sum = zeros(2 * a.length - 1);
  for (const i of inA) {
    for (const j of inB) {
      const term = a[i] * b[j];
      sum[i + j] += term;
      if (i > 0 && j > 0) sum[Math.abs(i - j)] += i === j ? 2n * term : term;
    }
  }
  return sum;
}

function support(vector: IntVector): number[] {
  const indices: number[] = [];
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0n) indices.push(i);
  return indices;
}

/** The nth cyclotomic polynomial up to z^half: the power series of the product of (1 - z^(n/d))^mu(d). */
function cyclotomicHalf(n: number, half: number): bigint[] {
  const series = zeros(half + 1);
  series[0] = 1n;
  let factors = [{ step: n, divides: false }];
  for (const p of primeFactors(n)) {
    factors = factors.flatMap((factor) => [factor, { step: factor.step / p, divides: !factor.divides }]);
  }
  for (const { step, divides } of factors) {
    if (divides) for (let i = step; i <= half; i++) series[i] += series[i - step];
    else for (let i = half; i >= step; i--) series[i] -= series[i - step];
  }
  return series;
}
