import { abs, bitLength } from "@mirror-maze/integers";
import { addMultiple, contentOf, type IntVector } from "../fields/vector.js";

/** No root of a monic polynomial, real or complex, exceeds 2^this in size (Fujiwara's bound). */
export function rootBitsOf(monic: IntVector): number {
  const degree = monic.length - 1;
  return 1 + Math.max(...monic.slice(0, -1).map((value, i) => Math.ceil(bitLength(value) / (degree - i))));
}

/** The real roots of a monic polynomial, counted by Sturm's theorem. None may be rational. */
export class RealRoots {
  readonly #monic: IntVector;
  readonly #sturm: IntVector[];
  readonly #cells: (readonly [bigint, number])[] = [];

  constructor(monic: IntVector) {
    this.#monic = monic;
    this.#sturm = [monic];
    for (let next: IntVector = monic.slice(1).map((value, i) => value * BigInt(i + 1)); next.length > 0; ) {
      const previous = this.#sturm[this.#sturm.length - 1];
      this.#sturm.push(next);
      next = negatedRemainder(previous, next);
    }
  }

  get isSquarefree(): boolean {
    return this.#sturm[this.#sturm.length - 1].length === 1;
  }

  get count(): number {
    return this.countBelow(1n, 0n);
  }

  /** The number of roots below numerator / denominator. A denominator of 0 is infinity. */
  countBelow(numerator: bigint, denominator: bigint): number {
    return this.#signChanges(-1n, 0n) - this.#signChanges(numerator, denominator);
  }

  /** The floor of 2^bits times the root with `index` others below it. */
  floor(index: number, bits: number): bigint {
    let [low, scale] = this.#isolate(index);
    // Abbott's quadratic refinement: the secant picks one of 2^step parts, and success doubles the step.
    const value = (end: bigint, at: number) => valueAt(this.#monic, ...dyadic(end, at));
    for (let step = 1; scale < bits; ) {
      const [left, right] = [value(low, scale), value(low + 1n, scale)];
      const secant = (low << BigInt(step)) + (left << BigInt(step)) / (left - right);
      const holdsRoot = (cell: bigint) =>
        value(cell, scale + step) < 0n !== value(cell + 1n, scale + step) < 0n;
      const cell = holdsRoot(secant) ? secant : step === 1 ? secant ^ 1n : undefined;
      if (cell === undefined) step >>= 1;
      else [low, scale, step] = [cell, scale + step, Math.min(2 * step, bits - scale - step)];
    }
    return low >> BigInt(scale - bits);
  }

  /** A cell from low / 2^scale to (low + 1) / 2^scale that holds the root and no other, found by halving. */
  #isolate(index: number): readonly [low: bigint, scale: number] {
    if (this.#cells[index]) return this.#cells[index];
    let scale = -rootBitsOf(this.#monic);
    const negative = this.countBelow(0n, 1n);
    let [low, belowLow, belowHigh] = index < negative ? [-1n, 0, negative] : [0n, negative, this.count];
    while (belowHigh - belowLow > 1) {
      const belowMiddle = this.countBelow(...dyadic(2n * low + 1n, ++scale));
      if (index < belowMiddle) [low, belowHigh] = [2n * low, belowMiddle];
      else [low, belowLow] = [2n * low + 1n, belowMiddle];
    }
    this.#cells[index] = [low, scale];
    return this.#cells[index];
  }

  #signChanges(numerator: bigint, denominator: bigint): number {
    const values = this.#sturm
      .map((member) => valueAt(member, numerator, denominator))
      .filter((value) => value !== 0n);
    return values.filter((value, i) => i > 0 && value < 0n !== values[i - 1] < 0n).length;
  }
}

function dyadic(numerator: bigint, scale: number): [bigint, bigint] {
  return scale < 0 ? [numerator << BigInt(-scale), 1n] : [numerator, 1n << BigInt(scale)];
}

/** The value at a fraction, times denominator^degree. */
function valueAt(polynomial: IntVector, numerator: bigint, denominator: bigint): bigint {
  let value = 0n;
  for (let i = polynomial.length - 1, power = 1n; i >= 0; i--, power *= denominator) {
    value = value * numerator + polynomial[i] * power;
  }
  return value;
}

/** Minus the remainder of a by b, up to a positive factor. */
function negatedRemainder(a: IntVector, b: IntVector): IntVector {
  const lead = b[b.length - 1];
  let rest = a.map((value) => -value);
  while (rest.length >= b.length) {
    const top = rest[rest.length - 1];
    rest = rest.map((value) => value * abs(lead));
    addMultiple(rest, b, lead < 0n ? top : -top, rest.length - b.length);
    while (rest.at(-1) === 0n) rest.pop();
  }
  const content = contentOf(rest);
  return rest.map((value) => value / content);
}
