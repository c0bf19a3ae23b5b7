import { abs, bitLength } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { defaultLimits, type Limits, limitError } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { isRecord } from "../errors/record.js";
import { type Exact, isRational, toExact } from "./exact.js";
import { type NumberKind, USE_REAL_ENTRY, withMazeErrors } from "./number-kind.js";
import { Rational } from "./rational.js";
import { SHORT_DIGITS, shortNumeral } from "./short-numeral.js";
import type { Point } from "./vector.js";

const INTEGER = /^-?\d+$/;
const TWENTY_DIGITS = 10n ** 20n;

/** Reads the numbers of one input, as a file or a caller may write them. Each error is placed at its `path`. */
export class NumberReader<N extends Exact = Exact> {
  readonly limits: Limits;
  private readonly kind: NumberKind<N>;
  /** The digits that powers and formulas have added to the input's own. */
  private expansion = 0;

  private readonly binaryDoubles: boolean;

  /** With `binaryDoubles`, a `number` is taken at its binary value. */
  constructor(kind: NumberKind<N>, limits: Limits, binaryDoubles = false) {
    this.binaryDoubles = binaryDoubles;
    this.kind = kind;
    this.limits = limits;
  }

  /** `step` is joined to `path` only for an error, which spares a short ray the cost. */
  number(value: unknown, path: string, step = ""): N | Rational {
    const { maxDigits } = this.limits;
    if (maxDigits > SHORT_DIGITS) {
      if (Number.isSafeInteger(value)) return new Rational(BigInt(value as number));
      const short = typeof value === "string" && shortNumeral(value, 0, value.length);
      if (short) return short;
    }
    if (typeof value === "string") return this.parse(value, path + step);
    if (this.binaryDoubles && Number.isFinite(value)) {
      return this.bounded(Rational.fromDouble(value as number), path, step);
    }
    if (typeof value === "number") return this.parse(decimalOf(value, path + step), path + step);
    if (typeof value === "bigint") return this.bounded(new Rational(value), path, step);
    if (value instanceof Rational) return this.bounded(value, path, step);
    return this.bounded(this.adopt(value, path + step), path, step);
  }

  /** A number that must be rational, such as an angle in degrees. */
  rational(value: unknown, path: string): Rational {
    const number = this.number(value, path);
    if (isRational(number)) return number;
    throw new MazeError("bad-number", `expected a rational number, but found ${quote(value)}`, { path });
  }

  point(value: unknown, path: string): Point<N | Rational> {
    if (Array.isArray(value) && value.length === 2) {
      return [this.number(value[0], path, "[0]"), this.number(value[1], path, "[1]")];
    }
    if (isRecord(value)) {
      const stray = Object.keys(value).find((key) => key !== "x" && key !== "y");
      if (stray !== undefined) {
        throw new MazeError("bad-value", `a point has only the keys x and y, not ${quote(stray)}`, { path });
      }
      return [this.number(value.x, path, ".x"), this.number(value.y, path, ".y")];
    }
    const cure =
      Array.isArray(value) && value.length > 2 ? "write 1000 or 1.5 with no comma inside" : undefined;
    throw new MazeError("bad-value", `expected a point [x, y], but found ${quote(value)}`, { path }, cure);
  }

  /** Runs arithmetic that may join number fields, and places its errors. */
  compute<Result>(path: string, work: () => Result): Result {
    return withMazeErrors(path, work);
  }

  /** The maker of the irrational numbers that `subject` needs. */
  irrationals(subject: string, path: string): typeof Real {
    if (this.kind.irrationals) return this.kind.irrationals;
    throw new MazeError("bad-angle", `${subject} needs irrational numbers`, { path }, USE_REAL_ENTRY);
  }

  /**
   * Holds a number that a reader worked out to the limits. A few bytes can stand for thousands of digits,
   * so the digits beyond the `written` ones are summed, and bounded like the file.
   */
  derived<Value extends Exact>(value: Value, path: string, written = 0): Value {
    this.expansion += Math.max(0, digitsOf(this.bounded(value, path, "")) - written);
    const most = Math.max(this.limits.maxBytes, defaultLimits.maxBytes);
    if (this.expansion <= most) return value;
    throw limitError("maxBytes", `with its numbers written out, the file is larger than ${most} bytes`, {
      path,
    });
  }

  derivedPoint([x, y]: Point<Exact>, path: string): Point<Exact> {
    return [this.derived(toExact(x), path), this.derived(toExact(y), path)];
  }

  private parse(text: string, path: string): N | Rational {
    if (text.length <= this.limits.maxDigits && INTEGER.test(text)) return new Rational(BigInt(text));
    const value = this.compute(path, () => this.kind.parse(text, this.limits));
    return this.derived(value, path, text.length);
  }

  /** A structured clone has only a number's shape. */
  private adopt(value: unknown, path: string): N | Rational {
    if (isRecord(value) && "numerator" in value && "denominator" in value) {
      const [numerator, denominator] = [value.numerator, value.denominator].map((part) => {
        if (typeof part !== "bigint" && !Number.isSafeInteger(part)) {
          const problem = `a fraction's parts must be bigints or safe integers, not ${quote(part)}`;
          throw new MazeError("bad-number", problem, { path });
        }
        return this.bounded(new Rational(part as bigint | number), path, "").numerator;
      });
      if (denominator !== 0n) return new Rational(numerator, denominator);
      throw new MazeError("bad-number", "a fraction's denominator cannot be 0", { path });
    }
    const adopted = isRecord(value) && this.compute(path, () => this.kind.adopt(value));
    if (adopted) return adopted;
    if (isRecord(value) && "element" in value && !this.kind.irrationals) {
      throw new MazeError(
        "bad-number",
        "expected a rational number, but found a Real that is irrational or has lost its methods",
        { path },
        USE_REAL_ENTRY,
      );
    }
    throw new MazeError("bad-number", `expected a number, but found ${quote(value)}`, { path });
  }

  private bounded<Value extends Exact>(value: Value, path: string, step: string): Value {
    const { maxDigits } = this.limits;
    const exceeds = isRational(value)
      ? exceedsDigits(abs(value.numerator), maxDigits) || exceedsDigits(value.denominator, maxDigits)
      : value.digits > maxDigits;
    if (!exceeds) return value;
    const problem = `the number has more than ${maxDigits} digits when written out`;
    throw limitError("maxDigits", problem, { path: path + step });
  }
}

export function exceedsDigits(size: bigint, maxDigits: number): boolean {
  if (size < TWENTY_DIGITS && maxDigits >= 20) return false;
  // The power is computed only where the bits leave a doubt.
  const excess = bitLength(size) * Math.log10(2) - Math.floor(maxDigits);
  return Math.abs(excess) > 1 ? excess > 0 : size >= 10n ** BigInt(Math.floor(maxDigits));
}

/** About how many digits a number has; 0 for one so short that its memory is that of any number. */
function digitsOf(value: Exact): number {
  if (!isRational(value)) return value.digits;
  const { numerator, denominator } = value;
  if (abs(numerator) < TWENTY_DIGITS && denominator < TWENTY_DIGITS) return 0;
  return Math.floor((bitLength(numerator) + bitLength(denominator)) * Math.log10(2));
}

/** A double keeps any decimal of 15 digits, so one that prints as such is taken to be what was typed. */
function decimalOf(value: number, path: string): string {
  if (!Number.isFinite(value)) {
    throw new MazeError("bad-number", `expected a number, but found ${value}`, { path });
  }
  if (Number.isSafeInteger(value) || Number(value.toPrecision(SHORT_DIGITS)) === value) return `${value}`;
  const problem = `${path || "the number"} is ${value}, which has more than 15 digits and may have been rounded`;
  const cure =
    "pass String(x) for those very digits, Rational.fromDouble(x) for its binary value, or a bigint";
  throw new MazeError("bad-number", problem, { path }, cure);
}
