import { refusal } from "../errors.js";
import { adjoinSquareRoot } from "../fields/join.js";
import { exactSquareRoot, simplifyRadical } from "../fields/primes.js";
import { squareRootIn } from "../fields/square-root.js";
import { FieldTower } from "../fields/tower.js";
import { contentOf, scaled } from "../fields/vector.js";
import { type Fraction, fraction } from "../fraction.js";
import { checkDegree } from "../limits.js";
import { exactSign } from "./approximate.js";
import { invert, multiply, together } from "./arithmetic.js";
import { element, type FieldElement, fromFraction, toFraction } from "./element.js";
import { cos } from "./functions.js";
import { lowered } from "./subfield.js";

export function negativeRadicand() {
  return refusal("bad-value", "takes the square root of a negative number");
}

/** The root is nested only where neither the number's field, a plain radical nor a half angle gives it. */
export function sqrt(x: FieldElement, maxDegree: number): FieldElement {
  if (exactSign(x) < 0) throw negativeRadicand();
  const rational = toFraction(x);
  if (rational) return plainRadical(rational, maxDegree);
  const inField = rootInField(x);
  if (inField) return inField;
  const lower = lowered(x);
  checkDegree(2 * lower.tower.degree, maxDegree);
  for (const [square, rootOf] of likelyCofactors(lower)) {
    const root = rootInField(multiply(lower, invert(square)));
    const product = root && multiply(...together(root, rootOf(), Infinity));
    // A radical and a half angle together may double the degree twice.
    if (product && product.tower.degree <= 2 * lower.tower.degree) return product;
  }
  const { tower, outside } = adjoinSquareRoot(lower.tower, scaled(lower.numerators, lower.denominator));
  return element(tower, scaled(tower.unit(lower.tower.degree), outside), lower.denominator);
}

function plainRadical(value: Fraction, maxDegree: number): FieldElement {
  if (value.numerator === 0n) return fromFraction(value);
  const [top, bottom] = [simplifyRadical(value.numerator), simplifyRadical(value.denominator)];
  const radicand = top.inside * bottom.inside;
  if (radicand === 1n) return fromFraction(fraction(top.outside, bottom.outside));
  checkDegree(2, maxDegree);
  return element(
    FieldTower.of({ order: 1, radicands: [radicand] }),
    [0n, top.outside],
    bottom.outside * bottom.inside,
  );
}

function rootInField({ tower, numerators, denominator }: FieldElement): FieldElement | undefined {
  const root = squareRootIn(tower, scaled(numerators, denominator));
  return root && element(tower, root.numerators, root.denominator * denominator);
}

/** Numbers w of the field for which x / w may well be a square, each with a root of w that is not nested. */
function* likelyCofactors(x: FieldElement): Generator<[FieldElement, () => FieldElement]> {
  const { tower, numerators, denominator } = x;
  const rational = fraction(denesting(x) ?? contentOf(numerators), denominator);
  const radical = plainRadical(rational, Infinity);
  if (!toFraction(radical)) yield [fromFraction(rational), () => radical];
  if (tower.cosines.degree === 1) return;
  // The half angle's cosine, squared, is (2 + c(1)) / 4.
  const square = tower.unit(1);
  square[0] = 2n;
  const halfAngle = () => cos(fraction(1n, BigInt(2 * tower.order)), Infinity);
  yield [
    multiply(element(tower, square, 4n), fromFraction(rational)),
    () => multiply(...together(halfAngle(), radical, Infinity)),
  ];
}

/** If the norm of a + b sqrt(r) is a square n^2, then it is 2(a + n) times a square. */
function denesting({ tower, numerators: [a, b] }: FieldElement): bigint | undefined {
  if (tower.degree > 2 || tower.radicands.length === 0) return undefined;
  const norm = a * a - tower.radicands[0] * b * b;
  const n = norm > 0n ? exactSquareRoot(norm) : undefined;
  return n === undefined ? undefined : 2n * (a + n);
}
