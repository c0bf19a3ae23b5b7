import { lcm } from "@mirror-maze/integers";
import { type Fraction, Real } from "@mirror-maze/reals";
import { isOpaque } from "../../core/rules/sides.js";
import { exponentOf, normalized } from "../../numbers/magnitude.js";
import { cross, dot, negated, normal, type Point, plus, samePoint } from "../../numbers/vector.js";
import type { PlaneSpan } from "./span.js";
import { turnOf } from "./span-motion.js";

/** Angles between mirrors are estimated in units of 2^-96 half turns. */
const ANGLE_BITS = 96;
const UNIT = 2n ** 96n;
/** Far more than the error of `angleOf`, and of `refined`. */
const ROUGH_ERROR = 2n ** 56n;
const FINE_ERROR = 2n ** 20n;
/**
 * Six decimal places of a degree need less. A finer group is treated as an infinite one, since the directions in a
 * finite group are told apart by doubles.
 */
const MOST_DENOMINATOR = 2 ** 28;

type Line = Pick<PlaneSpan, "tangent">;

export function mirrorsOf(spans: readonly PlaneSpan[]): PlaneSpan[] {
  return spans.filter((span) => !isOpaque(span) && !span.glue);
}

/** A vector's angle from the x axis in half turns, to within 2^-48. */
export function angleOf(vector: Point<Real>, skew: Real): number {
  // Only the ratio matters, and the vector itself may be too long or too short for doubles.
  let [x, y] = [vector[0].toNumber(), vector[1].toNumber()];
  const size = Math.abs(x) + Math.abs(y);
  if (!(size < 2 ** 900 && size > 2 ** -900)) {
    const bits = 64 - exponentOf(vector);
    [x, y] = vector.map((value) => Number(value.approximate(bits)));
  }
  const cosine = skew.toNumber();
  return Math.atan2(y * Math.sqrt(1 - cosine ** 2), x + y * cosine) / Math.PI;
}

/**
 * How many symmetries the spans' motions generate, apart from translations: 2n if the mirrors lie at multiples of
 * 180° / n to one another and glued spans turn rays by multiples of 360° / n, or n if there is no mirror. Otherwise
 * they are infinitely many. `mostDenominator` is infinite if the spans have no small field to bound n.
 */
export function groupOrder(spans: readonly PlaneSpan[], skew: Real, mostDenominator: number): number {
  const mirrors = mirrorsOf(spans);
  const families = [mirrors, ...spans.flatMap((span) => linesOfTurn(span, skew))];
  let common = 1n;
  for (const lines of families.filter(({ length }) => length > 0)) {
    const own = commonDenominator(lines, skew, mostDenominator);
    common = lcm(common, own ?? 1n);
    if (!own || common > MOST_DENOMINATOR) return Number.POSITIVE_INFINITY;
  }
  return Number(common) * (mirrors.length > 0 ? 2 : 1);
}

/** A glued pair's turn is two reflections: in one of its spans, and in the line that halves the turn. */
function linesOfTurn(span: PlaneSpan, skew: Real): Line[][] {
  if (!span.glue || span.glue.partner.index < span.index) return [];
  const [before, after] = turnOf(span);
  if (samePoint(before, after)) return [];
  const middle = samePoint(before, negated(after)) ? normal(before, skew) : plus(before, after);
  return [[span, { tangent: normalized(middle) }]];
}

/**
 * The least n such that some lines lie at multiples of 180° / n to one another, if there is one. An estimate names the
 * only fraction that an angle could be, and exact arithmetic then tests it.
 */
export function commonDenominator(
  lines: readonly Line[],
  skew: Real,
  mostDenominator: number,
): bigint | undefined {
  const [origin] = lines;
  const originAngle = angleOf(origin.tangent, skew);
  const hasField = mostDenominator < Number.POSITIVE_INFINITY;
  /** For each fraction of a half turn, the first mirror at that angle. */
  const firsts = new Map<number, { span: Line; fraction: Fraction }>();
  for (const span of lines) {
    const angle = BigInt(Math.round((angleOf(span.tangent, skew) - originAngle) * Number(UNIT)));
    const fraction = hasField
      ? fractionNear(angle, ROUGH_ERROR, mostDenominator)
      : fractionNear(refined(origin, span, angle, skew), FINE_ERROR, MOST_DENOMINATOR);
    if (!fraction) return undefined;
    const key = Number(fraction.numerator) / Number(fraction.denominator);
    const first = firsts.get(key);
    if (!first) firsts.set(key, { span, fraction });
    else if (cross(first.span.tangent, span.tangent).sign() !== 0) return undefined;
  }
  let common = 1n;
  for (const { span, fraction } of firsts.values()) {
    // Multiples of the angle stay in the field. Without one they would be long sums, and one more cosine is harmless.
    const [, sine] = hasField
      ? multipleOfAngle(origin, span, Number(fraction.denominator), skew)
      : angleLess(origin, span, fraction, skew);
    common = lcm(common, fraction.denominator);
    if (sine.sign() !== 0 || common > MOST_DENOMINATOR) return undefined;
  }
  return common;
}

/** A step of Newton's method, which about doubles the bits of the angle from one span to another. */
function refined(from: Line, to: Line, angle: bigint, skew: Real): bigint {
  const [cosine, sine] = angleLess(from, to, { numerator: angle, denominator: UNIT }, skew);
  const bits = 128 - exponentOf([cosine, cosine]);
  const tangent = Number(sine.approximate(bits)) / Number(cosine.approximate(bits));
  return angle + BigInt(Math.round((tangent / Math.PI) * Number(UNIT)));
}

/** The cosine and sine, times one positive number, of the angle from one span to another less so many half turns. */
function angleLess(
  from: Line,
  to: Line,
  { numerator, denominator }: Fraction,
  skew: Real,
): [cosine: Real, sine: Real] {
  const degrees = { numerator: 180n * numerator, denominator };
  const [cosine, sine] = [Real.cos(degrees), Real.sin(degrees)];
  const along = dot(from.tangent, to.tangent, skew);
  const across = cross(from.tangent, to.tangent).multiply(
    Real.sqrt(Real.from(1).subtract(skew.multiply(skew))),
  );
  return [
    along.multiply(cosine).add(across.multiply(sine)),
    across.multiply(cosine).subtract(along.multiply(sine)),
  ];
}

/**
 * The cosine and sine of n times the angle from one span to another, times one positive number. The sine is
 * also over sqrt(1 - skew^2), which keeps it in the maze's field.
 */
export function multipleOfAngle(from: Line, to: Line, n: number, skew: Real): [cosine: Real, sine: Real] {
  const shortening = Real.from(1).subtract(skew.multiply(skew));
  const sum = ([a, b]: Real[], [c, d]: Real[]): [Real, Real] => [
    a.multiply(c).subtract(b.multiply(d).multiply(shortening)),
    a.multiply(d).add(b.multiply(c)),
  ];
  const once: [Real, Real] = [dot(from.tangent, to.tangent, skew), cross(from.tangent, to.tangent)];
  let multiple = once;
  for (const bit of n.toString(2).slice(1)) {
    multiple = sum(multiple, multiple);
    if (bit === "1") multiple = sum(multiple, once);
  }
  return multiple;
}

/**
 * The fraction from 0 up to 1 that differs from an angle by a whole number, to within the error. The error is under
 * half the inverse square of every denominator tried, so such a fraction is a convergent of the angle (Legendre).
 */
function fractionNear(angle: bigint, error: bigint, mostDenominator: number): Fraction | undefined {
  let [top, bottom] = [BigInt.asUintN(ANGLE_BITS, angle), UNIT];
  let [numerator, denominator, lastNumerator, lastDenominator] = [1n, 0n, 0n, 1n];
  for (;;) {
    const term = top / bottom;
    [top, bottom] = [bottom, top % bottom];
    [numerator, lastNumerator] = [term * numerator + lastNumerator, numerator];
    [denominator, lastDenominator] = [term * denominator + lastDenominator, denominator];
    if (denominator > mostDenominator) return undefined;
    // The remainder is the size of angle x denominator - numerator, in units.
    if (bottom <= error * denominator) return { numerator: numerator % denominator, denominator };
  }
}
