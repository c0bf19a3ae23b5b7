import { refusal } from "../errors.js";
import { widthOf } from "../fields/vector.js";
import { checkDigits, DIGITS_PER_BIT, type RealLimits } from "../limits.js";
import { type Algebra, evaluate, evaluateText, straySymbol } from "../syntax/evaluate.js";
import { halfTurnsOf, polynomialOf } from "../syntax/symbolic.js";
import { add, invert, multiply, together } from "./arithmetic.js";
import { type FieldElement, fromFraction, isRational, toFraction } from "./element.js";
import { cos, sin, sqrt, tan } from "./functions.js";
import { nearestRoot } from "./root.js";
import { lowered } from "./subfield.js";

const OF_ANGLE = { cos, sin, tan };

/** The value of any text in the number syntax. */
export function parseElement(text: string, limits: RealLimits): FieldElement {
  const { maxDigits, maxDegree } = limits;
  const algebra: Algebra<FieldElement> = {
    maxDigits,
    fromFraction,
    toFraction,
    integersOf: (x) => [...x.numerators, x.denominator],
    add: (x, y) => add(...together(x, y, maxDegree)),
    multiply: (x, y) => multiply(...together(x, y, maxDegree)),
    invert(x) {
      if (isRational(x)) return invert(x);
      // The inverse has the norm below it, which is a product of `degree` conjugates.
      const lower = lowered(x);
      checkDigits((widthOf(lower.numerators) - 1) * lower.tower.degree * DIGITS_PER_BIT, maxDigits);
      return invert(lower);
    },
    named(leaf) {
      if (leaf.kind === "symbol") throw straySymbol(leaf.name);
      if (leaf.kind === "root") {
        const near = toFraction(evaluate(leaf.near, algebra));
        if (!near)
          throw refusal("unsupported", "has an irrational number after near", "write it as a decimal");
        return nearestRoot(polynomialOf(leaf.polynomial, limits), near, limits);
      }
      if (leaf.name === "sqrt") return sqrt(toFraction(evaluate(leaf.operand, algebra)), maxDegree);
      return OF_ANGLE[leaf.name](halfTurnsOf(leaf.operand, limits), maxDegree);
    },
  };
  return evaluateText(text, algebra);
}
