import { bitLength, gcd } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { brand } from "../errors/brand.js";
import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { toBigInt } from "./integer.js";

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
      if (bottom === 0n) throw zeroDenominator();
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
    let scaled = value;
    let shift = 0;
    for (; !Number.isInteger(scaled); shift++) scaled *= 2;
    return lowestTerms(BigInt(scaled), 1n << BigInt(shift));
  }

  /** This plus `other`. */
  add(other: Rational): Rational;
  /** This plus a number that may be irrational. */
  add(other: Rational | Real): Rational | Real;
  add(other: Rational | Real): Rational | Real {
    if (!isFraction(other)) return other.add(this);
    return new Rational(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** This minus `other`. */
  subtract(other: Rational): Rational;
  /** This minus a number that may be irrational. */
  subtract(other: Rational | Real): Rational | Real;
  subtract(other: Rational | Real): Rational | Real {
    if (!isFraction(other)) return other.negate().add(this);
    return new Rational(
      this.numerator * other.denominator - other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** This times `other`. */
  multiply(other: Rational): Rational;
  /** This times a number that may be irrational. */
  multiply(other: Rational | Real): Rational | Real;
  multiply(other: Rational | Real): Rational | Real {
    if (!isFraction(other)) return other.multiply(this);
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** This over `other`. @throws {MazeError} if `other` is 0. */
  divide(other: Rational): Rational;
  /** This over a number that may be irrational. @throws {MazeError} if it is 0. */
  divide(other: Rational | Real): Rational | Real;
  divide(other: Rational | Real): Rational | Real {
    if (isFraction(other))
      return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
    if (other.sign() === 0) throw zeroDenominator();
    // This file may not import Real, so the dividend is made one by way of `other`.
    return other.multiply(0n).add(this).divide(other);
  }

  /** Minus this. */
  negate(): Rational {
    return lowestTerms(-this.numerator, this.denominator);
  }

  /** -1, 0 or 1 as this is negative, zero or positive. */
  sign(): -1 | 0 | 1 {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: Rational): -1 | 0 | 1;
  /** As the other form, for a number that may be irrational. */
  compare(other: Rational | Real): -1 | 0 | 1;
  compare(other: Rational | Real): -1 | 0 | 1 {
    if (!isFraction(other)) return (0 - other.compare(this)) as -1 | 0 | 1;
    const isAlike = this.denominator === other.denominator;
    const own = isAlike ? this.numerator : this.numerator * other.denominator;
    const others = isAlike ? other.numerator : other.numerator * this.denominator;
    return own < others ? -1 : own > others ? 1 : 0;
  }

  /** Whether this is the same number as `other`. */
  equals(other: Rational | Real): boolean {
    return this.compare(other) === 0;
  }

  /** A nearby double, for drawing. It is infinite beyond about 10^308. */
  toNumber(): number {
    const [top, bottom] = [Number(this.numerator), Number(this.denominator)];
    if (bottom === 1 || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) return top / bottom;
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

/** Tells the two kinds of operand apart, and refuses any other. A structured clone of a fraction will do. */
function isFraction(operand: Rational | Real): operand is Rational {
  if (typeof (operand as Rational)?.denominator === "bigint") return true;
  if (typeof (operand as Real)?.approximate === "function") return false;
  const problem = `expected a Rational or a Real, but found ${quote(operand)}`;
  throw new MazeError("bad-number", problem, undefined, "make one with new Rational(n) or Real.from(x)");
}

function zeroDenominator(): MazeError {
  return new MazeError("bad-number", "a fraction's denominator cannot be 0");
}

/** A fraction that is known to be in lowest terms with the sign on top, so it needs no gcd. */
export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  const fraction: { denominator: bigint } = new Rational(numerator);
  fraction.denominator = denominator;
  return fraction as Rational;
}
