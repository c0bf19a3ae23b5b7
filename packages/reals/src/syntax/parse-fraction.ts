import { divisionByZero, refusal } from "../errors.js";
import { addFractions, type Fraction, multiplyFractions } from "../fraction.js";
import { resolveLimits } from "../limits.js";
import { guardOverflow } from "../overflow.js";
import { type Algebra, evaluateText, type Named, straySymbol } from "./evaluate.js";

const LIMITS = ["maxDigits"];

/**
 * Reads the rational part of the number syntax exactly, such as `-7/2`, `1.5e-3` or `3×10^5 + 1`.
 * @throws {RealError} with the code `"irrational"` if the text uses `sqrt`, `cos`, `sin`, `tan` or `root`.
 */
export function parseFraction(text: string, limits?: { readonly maxDigits?: number }): Fraction {
  return guardOverflow(() => evaluateText(text, fractions(resolveLimits(limits, LIMITS).maxDigits)));
}

function fractions(maxDigits: number): Algebra<Fraction> {
  return {
    maxDigits,
    fromFraction: itself,
    toFraction: itself,
    named,
    add: addFractions,
    multiply: multiplyFractions,
    invert,
    integersOf,
  };
}

const itself = (value: Fraction): Fraction => value;
const integersOf = ({ numerator, denominator }: Fraction): bigint[] => [numerator, denominator];

function named(leaf: Named): never {
  if (leaf.kind === "symbol") throw straySymbol(leaf.name);
  throw refusal(
    "irrational",
    `uses ${leaf.kind === "root" ? "root" : leaf.name}, where only a rational number will do`,
  );
}

function invert({ numerator, denominator }: Fraction): Fraction {
  if (numerator === 0n) throw divisionByZero();
  const sign = numerator < 0n ? -1n : 1n;
  return { numerator: sign * denominator, denominator: sign * numerator };
}
