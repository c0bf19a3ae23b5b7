import { Real } from "@mirror-maze/reals";
import { angleOf, mirrorsOf, multipleOfAngle } from "./group.js";
import type { PlaneSpan } from "./span.js";

/** A span, standing for so many parallel ones. */
interface Slope {
  readonly span: PlaneSpan;
  count: number;
}

/** Mirrors are fitted to multiples of 180° / n for n up to this. */
const MOST_ORDER = 12;
const NARROW_DEGREES = 0.5;

/**
 * For a maze whose mirrors have no finite group: the worst of them, if all lie within half a degree of
 * fitting a small one. The fit is turned so that as many as possible have their places exactly.
 */
export function nearMiss(spans: readonly PlaneSpan[], skew: Real): NearMiss | undefined {
  const slopes = slopesOf(mirrorsOf(spans));
  const angles = slopes.map(({ span }) => angleOf(span.tangent, skew));
  for (let n = 1; n <= MOST_ORDER && slopes.length > 0; n++) {
    const missOf = (angle: number): number => {
      const steps = (angle - angles[0]) * n;
      return (Math.abs(steps - Math.round(steps)) * 180) / n;
    };
    if (angles.some((angle) => missOf(angle) > 2 * NARROW_DEGREES)) continue;
    const reference = commonest(slopes, (span) => degreesOff(slopes[0].span, span, n, skew).toDecimal(12));
    const misses = slopes.map(({ span }) => degreesOff(reference, span, n, skew).abs());
    const worst = misses.reduce((best, miss, i) => (miss.compare(misses[best]) > 0 ? i : best), 0);
    if (misses[worst].sign() === 0 || misses[worst].compare(NARROW_DEGREES) > 0) continue;
    return { segment: slopes[worst].span.owner, degrees: misses[worst].toDecimal(2) };
  }
  return undefined;
}

/** Gathers most parallel spans, so that a large grid costs few exact products. */
function slopesOf(spans: readonly PlaneSpan[]): Slope[] {
  const slopes: Slope[] = [];
  const byRise = new Map<number, Slope>();
  for (const span of spans) {
    const rise = Math.fround(span.tangent[1].toNumber() / span.tangent[0].toNumber());
    const known = byRise.get(rise);
    if (known?.span.turnTo(span) === 0) known.count++;
    else byRise.set(rise, slopes[slopes.push({ span, count: 1 }) - 1]);
  }
  return slopes;
}

/** About how far the angle between two spans is past a multiple of 180° / n, however little that is. */
function degreesOff(from: PlaneSpan, to: PlaneSpan, n: number, skew: Real): Real {
  const [cosine, sine] = multipleOfAngle(from, to, n, skew);
  const factor = Math.sqrt(1 - skew.toNumber() ** 2) / cosine.toNumber();
  const tangent = sine.toNumber() * factor;
  const straightening = tangent === 0 ? 1 : Math.atan(tangent) / tangent;
  return sine.multiply(Real.parse(((factor * straightening * 180) / (Math.PI * n)).toPrecision(15)));
}

/**
 * The first span of those whose key the most share. Among equals, a level or upright one is the likeliest
 * meant.
 */
function commonest(slopes: readonly Slope[], keyOf: (span: PlaneSpan) => string): PlaneSpan {
  const groups = new Map<string, Slope & { isAligned: boolean }>();
  for (const { span, count } of slopes) {
    const key = keyOf(span);
    const group = groups.get(key) ?? { span, count: 0, isAligned: false };
    group.count += count;
    group.isAligned ||= span.tangent.some((value) => value.sign() === 0);
    groups.set(key, group);
  }
  return [...groups.values()].sort(
    (a, b) => b.count - a.count || Number(b.isAligned) - Number(a.isAligned),
  )[0].span;
}

/** The segment that keeps a maze furthest from the polynomial method, when that is not far. */
export interface NearMiss {
  readonly segment: number;
  /** How far it is turned from an angle that would serve, as a short decimal. */
  readonly degrees: string;
}
