import { lcm } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { isOpaque } from "../../core/rules/sides.js";
import { exponentOf } from "../../numbers/magnitude.js";
import { cross, dot, type Point } from "../../numbers/vector.js";
import type { PlaneSpan } from "./span.js";

/** Far more than the error of `angleOf`, and far less than the gap between two of the fractions tried. */
const TOLERANCE = 2 ** -40;

export function mirrorsOf(spans: readonly PlaneSpan[]): PlaneSpan[] {
  return spans.filter((span) => !isOpaque(span));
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
 * How many symmetries the mirrors generate: 2n if they lie at multiples of 180° / n to one another, 1 if there are
 * none, and otherwise infinitely many. Doubles name the only fraction that an angle could be, and exact arithmetic
 * then tests it.
 */
export function groupOrder(spans: readonly PlaneSpan[], skew: Real, mostDenominator: number): number {
  const mirrors = mirrorsOf(spans);
  if (mirrors.length === 0) return 1;
  const origin = angleOf(mirrors[0].tangent, skew);
  /** For each fraction of a half turn, the first mirror at that angle. */
  const firsts = new Map<number, { span: PlaneSpan; denominator: number }>();
  for (const span of mirrors) {
    const fraction = fractionNear(angleOf(span.tangent, skew) - origin, mostDenominator);
    if (!fraction) return Number.POSITIVE_INFINITY;
    const [numerator, denominator] = fraction;
    const first = firsts.get(numerator / denominator);
    if (!first) firsts.set(numerator / denominator, { span, denominator });
    else if (first.span.turnTo(span) !== 0) return Number.POSITIVE_INFINITY;
  }
  let common = 1n;
  for (const { span, denominator } of firsts.values()) {
    if (multipleOfAngle(mirrors[0], span, denominator, skew)[1].sign() !== 0) return Number.POSITIVE_INFINITY;
    common = lcm(common, BigInt(denominator));
  }
  return 2 * Number(common);
}

/**
 * The cosine and sine of n times the angle from one span to another, times one positive number. The sine is
 * also over sqrt(1 - skew^2), which keeps it in the maze's field.
 */
export function multipleOfAngle(
  from: PlaneSpan,
  to: PlaneSpan,
  n: number,
  skew: Real,
): [cosine: Real, sine: Real] {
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

/** The fraction from 0 up to 1, in lowest terms, that differs from the value by about a whole number. */
function fractionNear(value: number, mostDenominator: number): [number, number] | undefined {
  for (let denominator = 1; denominator <= mostDenominator; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value - numerator / denominator) > TOLERANCE) continue;
    return [((numerator % denominator) + denominator) % denominator, denominator];
  }
  return undefined;
}
