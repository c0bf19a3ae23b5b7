import { gcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { isOpaque } from "../../core/rules/sides.js";
import { cross, dot, type LinearMap, reflectionAlong } from "../../numbers/vector.js";
import type { PlaneSpan } from "./span.js";

/** The finite group that a maze's mirrors generate. */
export interface MirrorGroup {
  /**
   * How many elements it has: 2n for mirrors at multiples of 180° / n to one another, and 1 for no mirrors.
   */
  readonly order: number;
  /** By span index: the class of parallel mirrors that it belongs to, or -1 if it has no mirror side. */
  readonly classes: Int32Array;
  /** For each class, its reflection by rows. */
  readonly reflections: readonly LinearMap<Real>[];
}

/** Far more than the error of `angleOf`, and far less than the gap between two of the fractions tried. */
const TOLERANCE = 2 ** -40;

export function mirrorsOf(spans: readonly PlaneSpan[]): PlaneSpan[] {
  return spans.filter((span) => !isOpaque(span));
}

/** A span's angle from the x axis in half turns, to within 2^-48. */
export function angleOf({ tangent }: PlaneSpan, skew: Real): number {
  const [x, y, cosine] = [tangent[0].toNumber(), tangent[1].toNumber(), skew.toNumber()];
  return Math.atan2(y * Math.sqrt(1 - cosine ** 2), x + y * cosine) / Math.PI;
}

/**
 * The mirrors' group, or undefined if some angle between them is no rational multiple of 180°. Doubles name
 * the only fraction that an angle could be, and exact arithmetic then tests it.
 */
export function mirrorGroup(
  spans: readonly PlaneSpan[],
  skew: Real,
  mostDenominator: number,
): MirrorGroup | undefined {
  const mirrors = mirrorsOf(spans);
  const classes = new Int32Array(spans.length).fill(-1);
  if (mirrors.length === 0) return { order: 1, classes, reflections: [] };
  const origin = angleOf(mirrors[0], skew);
  const leaders: { span: PlaneSpan; denominator: number }[] = [];
  const byFraction = new Map<number, number>();
  for (const span of mirrors) {
    const fraction = fractionNear(angleOf(span, skew) - origin, mostDenominator);
    if (!fraction) return undefined;
    const [numerator, denominator] = fraction;
    const known = byFraction.get(numerator / denominator);
    if (known !== undefined && leaders[known].span.turnTo(span) !== 0) return undefined;
    classes[span.index] = known ?? leaders.push({ span, denominator }) - 1;
    byFraction.set(numerator / denominator, classes[span.index]);
  }
  const angles = leaders.map(({ span, denominator }) => multipleOfAngle(mirrors[0], span, denominator, skew));
  if (angles.some(([, sine]) => sine.sign() !== 0)) return undefined;
  const common = leaders.reduce(
    (n, { denominator }) => n * (denominator / Number(gcd(BigInt(n), BigInt(denominator)))),
    1,
  );
  return {
    order: 2 * common,
    classes,
    reflections: leaders.map(({ span }) => reflectionAlong(span.tangent, skew)),
  };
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
