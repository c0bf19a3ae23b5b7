import { bitLength, gcd } from "@mirror-maze/integers";
import { brand } from "./brand.js";
import { MazeError } from "./errors.js";
import { toBigInt } from "./integer.js";
import { quote } from "./quote.js";

/** An exact fraction, always in lowest terms with the sign on top. */
export class Rational {
  /** Carries the sign. */
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  /** @throws {MazeError} if the denominator is 0, or a `number` is not a safe integer. */
  constructor(numerator: bigint | number, denominator: bigint | number = 1n) {
    let top = toBigInt(numerator, "numerator");
    let bottom = toBigInt(denominator, "denominator");
    if (bottom !== 1n) {
      if (bottom === 0n) throw new MazeError("bad-number", "a fraction's denominator cannot be 0");
      const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
      top /= common;
      bottom /= common;
    }
    this.numerator = top;
    this.denominator = bottom;
  }

  /**
   * The exact binary value of a double: 0.1 gives 3602879701896397/2^55. For the decimal that a double
   * prints as, use its text instead.
   * @throws {MazeError} if it is not finite.
   */
  static fromDouble(value: number): Rational {
    if (!Number.isFinite(value)) {
      throw new MazeError("bad-number", `expected a finite number, but found ${quote(value)}`);
    }
    let [scaled, shift] = [value, 0n];
    for (; !Number.isInteger(scaled); shift++) scaled *= 2;
    return lowestTerms(BigInt(scaled), 1n << shift);
  }

  /** This plus `other`. */
  add(other: Rational): Rational {
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** This minus `other`. */
  subtract(other: Rational): Rational {
    return new Rational(
      this.numerator * other.denominator - other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** This times `other`. */
  multiply(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** This over `other`. @throws {MazeError} if `other` is 0. */
  divide(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: Rational): -1 | 0 | 1 {
    const isAlike = this.denominator === other.denominator;
    const own = isAlike ? this.numerator : this.numerator * other.denominator;
    const others = isAlike ? other.numerator : other.numerator * this.denominator;
    return own < others ? -1 : own > others ? 1 : 0;
  }

  /** A nearby double, for drawing. It is infinite beyond about 10^308. */
  toNumber(): number {
    if (this.denominator === 1n) return Number(this.numerator);
    const shift = 64 + bitLength(this.denominator) - bitLength(this.numerator);
    const half = shift >> 1;
    return Number((this.numerator << BigInt(shift)) / this.denominator) * 2 ** -half * 2 ** (half - shift);
  }

  /** `"-7/2"`, or `"4"` for an integer. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  /**
   * Gives text, and refuses to be a number: `<` would otherwise compare texts, and put 10 before 9.
   * @throws {MazeError} in arithmetic and comparisons.
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    const cure = "use compare() to order it or toNumber() to round it";
    throw new MazeError(
      "bad-number",
      "a Rational is exact, so it does not turn into a number",
      undefined,
      cure,
    );
  }

  /** The same text as {@link toString}, so JSON loses no digit. */
  toJSON(): string {
    return this.toString();
  }

  static {
    brand(Rational, "Rational");
    Object.defineProperty(Rational.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      value(this: Rational): string {
        return `Rational(${this})`;
      },
    });
  }
}

/** A fraction that is known to be in lowest terms with the sign on top, so it needs no gcd. */
export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const fraction: { denominator: bigint } = new Rational(numerator);
  fraction.denominator = denominator;
  return fraction as Rational;
}
