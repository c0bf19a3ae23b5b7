import { divisionByZero, type RealError, refusal } from "../errors.js";
import { addFractions, type Fraction, fraction, multiplyFractions } from "../fraction.js";
import { checkDegree, type RealLimits } from "../limits.js";
import { evaluate } from "./evaluate.js";
import type { Expression } from "./expression.js";

const ZERO: Fraction = { numerator: 0n, denominator: 1n };
const ONE: Fraction = { numerator: 1n, denominator: 1n };

/** An angle, as a multiple of pi. */
export function halfTurnsOf(angle: Expression, { maxDigits }: RealLimits): Fraction {
  const misuse = () =>
    refusal(
      "unsupported",
      "has an angle that is not a rational multiple of pi",
      "write it as 72deg or 2*pi/5",
    );
  const [constant, multiple] = coefficientsIn("pi", angle, maxDigits, misuse, (degree) => {
    if (degree > 1) throw misuse();
  });
  if (constant.numerator === 0n) return multiple ?? ZERO;
  if (multiple) throw misuse();
  throw refusal(
    "syntax",
    "is ambiguous: its angle may be in degrees or radians",
    "write it as 72deg or 2*pi/5",
  );
}

/** The coefficients of a polynomial in x, with the constant first. */
export function polynomialOf(polynomial: Expression, { maxDigits, maxDegree }: RealLimits): Fraction[] {
  const misuse = () =>
    refusal("unsupported", "has a root of what is not a polynomial in x with rational coefficients");
  return coefficientsIn("x", polynomial, maxDigits, misuse, (degree) => checkDegree(degree, maxDegree));
}

/** Evaluates in the rational polynomials of one symbol. */
function coefficientsIn(
  symbol: "pi" | "x",
  expression: Expression,
  maxDigits: number,
  misuse: () => RealError,
  checkProduct: (degree: number) => void,
): Fraction[] {
  return evaluate<Fraction[]>(expression, {
    maxDigits,
    fromFraction: (value) => [value],
    toFraction: (value) => (value.length === 1 ? value[0] : undefined),
    integersOf: (value) => value.flatMap(({ numerator, denominator }) => [numerator, denominator]),
    named(leaf) {
      if (leaf.kind !== "symbol" || leaf.name !== symbol) throw misuse();
      return [ZERO, ONE];
    },
    add: (a, b) => (a.length < b.length ? b : a).map((_, i) => addFractions(a[i] ?? ZERO, b[i] ?? ZERO)),
    multiply(a, b) {
      checkProduct(a.length + b.length - 2);
      const product = new Array<Fraction>(a.length + b.length - 1).fill(ZERO);
      for (const [i, x] of a.entries()) {
        if (x.numerator === 0n) continue;
        for (const [j, y] of b.entries())
          product[i + j] = addFractions(product[i + j], multiplyFractions(x, y));
      }
      return product;
    },
    invert([constant, ...rest]) {
      if (rest.length > 0) throw misuse();
      if (constant.numerator === 0n) throw divisionByZero();
      return [fraction(constant.denominator, constant.numerator)];
    },
  });
}
