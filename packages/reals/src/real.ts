import { isRealData } from "./clone.js";
import { invert } from "./elements/arithmetic.js";
import { type FieldElement, isRational } from "./elements/element.js";
import type { DoubleEstimate } from "./elements/filter.js";
import { RealError } from "./errors.js";
import { type Fraction, fraction } from "./fraction.js";
import { readCount, readInteger, readList, readRational, readValue } from "./input.js";
import { ALL_LIMITS, type RealLimits, resolveLimits } from "./limits.js";
import { guardOverflow } from "./overflow.js";
import { toDecimal } from "./text/decimal.js";
import { toText } from "./text/exact.js";
import { sparseText } from "./text/sparse.js";
import { approximate, estimate, exactSign, floor, toNumber } from "./values/approximate.js";
import { add, divideSparsely, meetDensely, multiply, negate } from "./values/arithmetic.js";
import { compareExactly, plainlyEqual } from "./values/compare.js";
import { parseValue } from "./values/evaluate.js";
import { cos, sin, sqrt, tan } from "./values/functions.js";
import { dot } from "./values/linear.js";
import { digitsOf, fractionOf, isSparse, type Value } from "./values/value.js";

/** A `number` must be a safe integer or have at most 15 digits, and a string is in the number syntax. */
export type RealInput =
  | Real
  | bigint
  | number
  | string
  | { readonly numerator: bigint | number; readonly denominator: bigint | number };

const MOST_DIGITS = 10_000_000;
const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** An exact real algebraic number. It never changes. Every method throws a `RealError` on bad input. */
export class Real {
  /** @internal The only public data, so that a structured clone holds the whole number. */
  readonly element: Value;
  #estimate: DoubleEstimate | undefined;
  #inverse: FieldElement | undefined;

  private constructor(element: Value) {
    this.element = element;
  }

  /** @internal */
  static of(element: Value): Real {
    return new Real(element);
  }

  /** Reads the number syntax, such as `-7/2`, `1e30`, `(1 + sqrt(5))/2` or `cos(2*pi/7)`. */
  static parse(text: string, limits?: Partial<RealLimits>): Real {
    return guardOverflow(
      () => new Real(parseValue(text, resolveLimits(limits, ALL_LIMITS), limits?.maxDegree)),
    );
  }

  /** The input as a `Real`. It may be a structured clone of one, or come from another copy of this package. */
  static from(input: RealInput): Real {
    return typeof input === "object" && input !== null && #inverse in input
      ? input
      : new Real(guardOverflow(readValue, input));
  }

  /** Whether the value is a `Real` of any copy of this package, or a structured clone of one. {@link from} takes all these. */
  static isReal(value: unknown): boolean {
    return isRealData(value);
  }

  /** @internal Holds for numbers of the ESM and the CommonJS copy alike. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isRealData(value) && INSPECT in value;
  }

  /** The square root of a number that is not negative. Unless it lies in the number's field, it doubles the degree. */
  static sqrt(x: RealInput): Real {
    return guardOverflow(() => new Real(sqrt(Real.from(x).element)));
  }

  /** The cosine of a rational number of degrees. */
  static cos(degrees: RealInput, limits?: Partial<RealLimits>): Real {
    return guardOverflow(() => new Real(cos(halfTurns(degrees), ownDegree(limits))));
  }

  /** The sine of a rational number of degrees. */
  static sin(degrees: RealInput, limits?: Partial<RealLimits>): Real {
    return guardOverflow(() => new Real(sin(halfTurns(degrees), ownDegree(limits))));
  }

  /** The tangent of a rational number of degrees. */
  static tan(degrees: RealInput, limits?: Partial<RealLimits>): Real {
    return guardOverflow(() => new Real(tan(halfTurns(degrees), ownDegree(limits))));
  }

  /**
   * The sum of each number times its integer coefficient. It takes time linear in their total size, and cancels
   * only at the end. Quotients of cosines are first brought to a common denominator, which is long if they have
   * many different ones.
   * @example Real.dot([3n, -1n], ["sqrt(2)", "cos(22.3deg)"])
   */
  static dot(coefficients: Iterable<bigint | number>, numbers: Iterable<RealInput>): Real {
    const weights = readList(coefficients, "the coefficients").map((value) =>
      readInteger(value, "a coefficient"),
    );
    const values = readList(numbers, "the numbers").map((number) => Real.from(number).element);
    if (weights.length === values.length) return new Real(guardOverflow(dot, weights, values));
    throw new RealError(
      "bad-value",
      `the coefficients and the numbers must be as many, not ${weights.length} and ${values.length}`,
    );
  }

  /** This plus `other`. */
  add(other: RealInput): Real {
    return guardOverflow(() => new Real(add(this.element, Real.from(other).element)));
  }

  /** This minus `other`. */
  subtract(other: RealInput): Real {
    return guardOverflow(() => new Real(add(this.element, Real.from(other).element, -1)));
  }

  /** This times `other`. */
  multiply(other: RealInput): Real {
    return guardOverflow(() => new Real(multiply(this.element, Real.from(other).element)));
  }

  /** This over `other`. A divisor keeps its inverse, so dividing by it again costs only a product. */
  divide(other: RealInput): Real {
    return guardOverflow(() => {
      const divisor = Real.from(other);
      if (!meetDensely(this.element, divisor.element))
        return new Real(divideSparsely(this.element, divisor.element));
      divisor.#inverse ??= invert(divisor.element as FieldElement);
      return new Real(multiply(this.element, divisor.#inverse));
    });
  }

  /** Minus this. */
  negate(): Real {
    return new Real(negate(this.element));
  }

  /** The absolute value. */
  abs(): Real {
    return this.sign() < 0 ? this.negate() : this;
  }

  /** -1, 0 or 1 as this is negative, zero or positive. */
  sign(): -1 | 0 | 1 {
    if (isRationalValue(this.element)) return exactSign(this.element);
    const { value, error } = this.#estimated();
    return value > error ? 1 : value < -error ? -1 : guardOverflow(exactSign, this.element);
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: RealInput): -1 | 0 | 1 {
    const that = Real.from(other);
    if (!isRationalValue(this.element) || !isRationalValue(that.element)) {
      const gap = this.#estimated().value - that.#estimated().value;
      if (Math.abs(gap) > this.#estimated().error + that.#estimated().error) return gap < 0 ? -1 : 1;
    }
    return guardOverflow(compareUnfiltered, this.element, that.element);
  }

  /** Whether this is the same number as `other`, in whatever fields the two are held. */
  equals(other: RealInput): boolean {
    const that = Real.from(other);
    return guardOverflow(plainlyEqual, this.element, that.element) ?? this.compare(that) === 0;
  }

  /** The greatest integer that is at most this. */
  floor(): bigint {
    return guardOverflow(floor, this.element);
  }

  /** The number in lowest terms, or `undefined` if it is irrational. */
  toFraction(): Fraction | undefined {
    return guardOverflow(fractionOf, this.element);
  }

  /** An integer within 1 of this times 2^bits. */
  approximate(bits: number): bigint {
    return guardOverflow(() => approximate(this.element, readCount(bits, "bits", -(2 ** 27), 2 ** 27)));
  }

  /** A double within one unit of its last place. It is infinite beyond about 10^308. */
  toNumber(): number {
    return guardOverflow(toNumber, this.element);
  }

  /** The nearest decimal of so many significant digits, written as `toPrecision` writes it. */
  toDecimal(digits: number): string {
    return guardOverflow(() => toDecimal(this.element, readCount(digits, "digits", 1, MOST_DIGITS)));
  }

  /** About how many digits the text has. It is far quicker than making the text. */
  get digits(): number {
    return digitsOf(this.element);
  }

  /**
   * Whether it is held as a quotient of sums of cosines, and in no field. That is so for an angle such as 22.3°, whose
   * field passes the limit on the degree, and for what is made from one, unless that is seen to have a small field.
   */
  get isSparse(): boolean {
    return isSparse(this.element);
  }

  /** Text that {@link parse} reads back equal, such as `-7/2`, `1/2 + sqrt(5)/2` or `cos(17deg)`. */
  toString(): string {
    return guardOverflow(() => (isSparse(this.element) ? sparseText(this.element) : toText(this.element)));
  }

  /** The same text as {@link toString}, so JSON loses nothing. */
  toJSON(): string {
    return this.toString();
  }

  /** Gives text, and refuses to be a number: `<` would otherwise compare texts, and put 10 before 9. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new RealError(
      "bad-value",
      "a Real is exact",
      "use compare() to order it or toNumber() to round it",
    );
  }

  /** @internal What `console.log` shows. */
  [INSPECT](): string {
    const exact = this.digits <= 60 ? this.toString() : undefined;
    if (exact && isRationalValue(this.element)) return `Real(${exact})`;
    return `Real(${exact && exact.length <= 80 ? `${exact} ` : ""}≈ ${this.toDecimal(12)})`;
  }

  #estimated(): DoubleEstimate {
    this.#estimate ??= guardOverflow(estimate, this.element);
    return this.#estimate;
  }
}

function compareUnfiltered(x: Value, y: Value): -1 | 0 | 1 {
  if (isSparse(x) || isSparse(y) || !isRational(x) || !isRational(y)) return compareExactly(x, y);
  const left = x.numerators[0] * y.denominator;
  const right = y.numerators[0] * x.denominator;
  return left < right ? -1 : left > right ? 1 : 0;
}

function halfTurns(degrees: RealInput): Fraction {
  const angle = readRational(degrees, "an angle in degrees");
  return fraction(angle.numerator, 180n * angle.denominator);
}

function isRationalValue(x: Value): boolean {
  return !isSparse(x) && isRational(x);
}

/** The caller's own limit on the degree, once the limits are checked. */
function ownDegree(limits: Partial<RealLimits> | undefined): number | undefined {
  resolveLimits(limits, ALL_LIMITS);
  return limits?.maxDegree;
}
