import { add, type Int, multiply, narrow, subtract, widen } from "@mirror-maze/integers";
import { type DoubleEstimate, EPSILON, LARGEST, NONE } from "../elements/filter.js";
import { Recent } from "../fields/recent.js";
import { widthOf } from "../fields/vector.js";
import { cosineSign, gcdOf, remainder, withinHalfTurn } from "./multiples.js";
import { partsOf, type Quotient, totalPower } from "./quotient.js";
import type { CosineSum } from "./sum.js";
import { commonField } from "./sum-arithmetic.js";

/** Taylor's coefficients of the cosine, from x^22 down. The next term is under 2^-63 up to a right angle. */
const TAYLOR = /* @__PURE__ */ (() => {
  const coefficients = [1];
  for (let n = 2; n <= 22; n += 2) coefficients.unshift(-coefficients[0] / (n * (n - 1)));
  return coefficients;
})();

/** cos(k pi / order) for any k >= 0, within 2^-48. `Math.cos` promises no accuracy, and differs between engines. */
export function roughCosine(k: Int, order: Int): number {
  const angle = withinHalfTurn(k, order);
  const sign = cosineSign(angle, order);
  const acute = sign < 0 ? subtract(order, angle) : angle;
  const share =
    typeof order === "number" ? Number(acute) / order : Number((widen(acute) << 64n) / order) / 2 ** 64;
  const radians = Math.PI * share;
  const square = radians * radians;
  let sum = 0;
  for (let i = 0; i < TAYLOR.length; i++) sum = sum * square + TAYLOR[i];
  return sign * sum;
}

/** Longer numerators are cut to this many bits, so that doubles hold them. */
const KEPT_BITS = 500;

/** The images of a sum's terms under c(k) -> c(gk), in doubles. They leave out its denominator, and 2^shift. */
class SumConjugates {
  readonly shift: number = 0;
  readonly #sum: CosineSum;
  readonly #coefficients: number[] = [];
  #error = 0;

  /** A constant term is the same in every conjugate, so leaving it out makes their differences clearer. */
  constructor(sum: CosineSum, withConstant = true) {
    this.#sum = sum;
    if (this.#read(withConstant) < LARGEST) return;
    this.shift = Math.max(widthOf(sum.numerators) - KEPT_BITS, 0);
    if (!(this.#read(withConstant) < LARGEST)) this.#error = Number.NaN;
  }

  /**
   * With `size` the sum of |numerator| (1 + |basis element|), the error is under EPSILON x size times: 32 for the
   * cosines, 1 for each term added, and 2 degree + 10 for the coefficients, the products and a division. The bound
   * is twice that, which covers the rounding in a comparison. A numerator that was cut lost less than 1.
   */
  #read(withConstant: boolean): number {
    const { multiples, numerators, tower } = this.#sum;
    const { degree, doubles } = tower;
    const cut = this.shift > 0 ? 1 / EPSILON : 0;
    let size = 0;
    for (let term = 0; term < multiples.length; term++) {
      this.#coefficients[term] = 0;
      if (multiples[term] === 0 && !withConstant) continue;
      for (let j = 0; j < degree; j++) {
        const exact = numerators[term * degree + j];
        const numerator = Number(this.shift > 0 ? exact >> BigInt(this.shift) : exact);
        this.#coefficients[term] += numerator * doubles[j];
        size += (Math.abs(numerator) + cut) * (1 + Math.abs(doubles[j]));
      }
    }
    this.#error = 2 * (multiples.length + 2 * degree + 42) * EPSILON * size;
    return size;
  }

  at(g: Int): DoubleEstimate {
    const { order, multiples } = this.#sum;
    let value = 0;
    for (let term = 0; term < multiples.length; term++) {
      const k = multiples[term];
      value += this.#coefficients[term] * (k === 0 ? 1 : 2 * roughCosine(multiply(k, g), order));
    }
    return { value, error: this.#error };
  }
}

/** A higher power is left to exact methods. */
const MOST_POWER = 1024;
/** Covers the error of `Math.log`, which is trusted for 12 digits. */
const LOG_SLACK = 2 ** -30;

/** A quotient's conjugates in doubles, all with one unknown rational factor. */
export class Conjugates {
  readonly #numerator: SumConjugates;
  readonly #factors: readonly { readonly base: SumConjugates; readonly power: number }[];

  constructor({ sum, factors }: Quotient, withConstant = true) {
    this.#numerator = new SumConjugates(sum, withConstant);
    this.#factors = factors.map(({ base, power }) => ({ base: new SumConjugates(base), power }));
  }

  /** Whether that factor is just the numerator's denominator. */
  get isWhole(): boolean {
    return this.#numerator.shift === 0 && this.#factors.every(({ base }) => base.shift === 0);
  }

  at(g: Int): DoubleEstimate {
    let { value, error } = this.#numerator.at(g);
    for (const { base, power } of this.#factors) {
      const divisor = base.at(g);
      const relative = power * (divisor.error / Math.abs(divisor.value) + EPSILON);
      if (!(relative < 1 / 8 && power <= MOST_POWER)) return NONE;
      error += 2 * relative * (Math.abs(value) + error);
      for (let i = 0; i < power; i++) {
        value /= divisor.value;
        error /= Math.abs(divisor.value);
      }
      if (!(error > 1 / LARGEST && error < LARGEST)) return NONE;
    }
    return { value, error };
  }

  /** Bounds on the logarithm of a conjugate's magnitude. Unlike its value, they never overflow. */
  logarithmAt(g: Int): { low: number; high: number } {
    const boundsOf = ({ value, error }: DoubleEstimate) => ({
      low: Math.log(Math.max(Math.abs(value) - error, 0)) - LOG_SLACK,
      high: Math.log(Math.abs(value) + error) + LOG_SLACK,
    });
    const bounds = boundsOf(this.#numerator.at(g));
    for (const { base, power } of this.#factors) {
      const { low, high } = boundsOf(base.at(g));
      bounds.low -= power * high;
      bounds.high -= power * low;
    }
    return bounds;
  }
}

/** The quotient in a double, with an error bound. */
export function estimateQuotient(x: Quotient): DoubleEstimate {
  const conjugates = new Conjugates(x);
  const { value, error } = conjugates.at(1);
  const divisor = Number(x.sum.denominator);
  const isHeld = conjugates.isWhole && error / divisor > 1 / LARGEST;
  return isHeld ? { value: value / divisor, error: error / divisor } : NONE;
}

/** The units chosen so far for each turn. */
const scattered = /* @__PURE__ */ new Recent<Int, Int[]>(256);
/** The golden section, in billionths. Its multiples spread evenly round a circle. */
const [GOLDEN, BILLION] = [381_966_011n, 1_000_000_000n];

/**
 * The `index`th of some g for which c(k) -> c(gk) is a conjugation that fixes every field of this degree: each is
 * that power of a unit. The units are spread round the turn, so that even the tiniest angles are sent far apart.
 */
export function conjugationFixing(degree: number, turn: Int, index = 0): Int {
  const units = scattered.get(turn, () => []);
  while (units.length <= index) {
    let unit = narrow((widen(turn) * ((BigInt(units.length + 1) * GOLDEN) % BILLION)) / BILLION);
    while (gcdOf(unit, turn) !== 1) unit = add(unit, 1);
    units.push(unit);
  }
  if (degree === 1) return units[index];
  const half = conjugationFixing(degree >> 1, turn, index);
  return remainder(multiply(multiply(half, half), degree % 2 === 1 ? units[index] : 1), turn);
}

/** So many conjugates are tried for a sum. A high power is clear of its rounding errors in fewer, so it gets more. */
const FEWEST_TRIED = 4;
const MOST_TRIED = 64;

/**
 * A filter: true only if two conjugates are seen to differ. That proves the quotient irrational, and puts it
 * outside every field of the given degree, since the conjugations tried would fix it.
 */
export function hasDistinctConjugates(x: Quotient, degree = 1): boolean {
  const { order, tower } = x.factors.length === 0 ? x.sum : commonField(partsOf(x));
  const turn = add(order, order);
  const conjugates = new Conjugates(x, x.factors.length > 0);
  let greatestLow = -Infinity;
  let leastHigh = Infinity;
  for (let i = 0, count = Math.min(FEWEST_TRIED + totalPower(x.factors), MOST_TRIED); i < count; i++) {
    const { low, high } = conjugates.logarithmAt(
      i === 0 ? 1 : conjugationFixing(degree * tower.degree, turn, i - 1),
    );
    if (low > greatestLow) greatestLow = low;
    if (high < leastHigh) leastHigh = high;
    if (greatestLow > leastHigh) return true;
  }
  return false;
}
