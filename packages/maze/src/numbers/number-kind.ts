import { BIGINT_CAPACITY, isBigIntOverflow } from "@mirror-maze/integers";
import type { Real } from "@mirror-maze/reals";
import { parseFraction, RealError } from "@mirror-maze/reals/syntax";
import { type Limits, limitError } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import type { Exact } from "./exact.js";
import { lowestTerms, type Rational } from "./rational.js";

/** All that sets the entry for lattices apart from the entry for any angle, when it comes to reading. */
export interface NumberKind<N extends Exact> {
  /** A number in the one syntax. @throws {RealError} */
  parse(text: string, limits: Limits): N;
  /** The number in an object that is not a fraction, if it holds one. @throws {RealError} */
  adopt(value: object): N | undefined;
  /** Whether the numbers have one field within the limit on the degree. */
  haveSmallField(numbers: readonly Exact[]): boolean;
  /** Makes irrational numbers; undefined if this kind has none. */
  readonly irrationals: typeof Real | undefined;
}

/** Rational numbers alone. They need the syntax, but no number field. */
export const rationals: NumberKind<Rational> = {
  parse(text, { maxDigits }) {
    const { numerator, denominator } = parseFraction(text, { maxDigits });
    return lowestTerms(numerator, denominator);
  },
  adopt(value) {
    const fraction = (value as Partial<Real>).toFraction?.();
    return fraction && lowestTerms(fraction.numerator, fraction.denominator);
  },
  haveSmallField: () => true,
  irrationals: undefined,
};

export const USE_REAL_ENTRY = 'import from "@mirror-maze/maze/real", which takes mazes at any angle';

/** An error of arithmetic as the error that this package throws, about `subject`. Any other stays as it is. */
export function asMazeError(error: unknown, path: string, subject = "the number"): unknown {
  if (isBigIntOverflow(error)) {
    const problem = "a number has grown past what this JavaScript engine can hold";
    const cure = `a bigint has ${BIGINT_CAPACITY}`;
    return new MazeError("limit", problem, { path }, cure);
  }
  if (!(error instanceof RealError)) return error;
  const { code, cure, limit } = error;
  const problem = error.problem.replace(/^the number/, subject);
  if (limit === "maxDigits") return limitError(limit, problem, { path });
  if (limit)
    return new MazeError(
      "limit",
      problem,
      { path },
      "use simpler angles, such as whole degrees, or fewer different roots",
    );
  return new MazeError("bad-number", problem, { path }, code === "irrational" ? USE_REAL_ENTRY : cure);
}

/** Runs arithmetic that may join number fields or outgrow a bigint, and places its errors. */
export function withMazeErrors<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asMazeError(error, path);
  }
}
