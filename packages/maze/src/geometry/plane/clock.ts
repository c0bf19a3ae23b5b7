import { bitLength } from "@mirror-maze/integers";
import { NumberField, Real } from "@mirror-maze/reals";
import type { Reading } from "../../core/trace/ray.js";
import { BITS_A_DIGIT, FALLBACK_DIGITS } from "../../numbers/digits.js";
import type { Exact } from "../../numbers/exact.js";
import { lengthText } from "../../numbers/real-length.js";
import { exactly, type Sign, signOfProduct } from "../../numbers/scalar.js";
import { cross, dot } from "../../numbers/vector.js";
import { decide } from "./decide.js";
import type { PlaneOrbit, PlaneState } from "./leg.js";
import { driftAfter, type RayLine } from "./line.js";
import { locate } from "./predicates.js";
import { type Bounds, progressAt, type Values, valuesOf } from "./readings.js";
import { PlaneVertex, type UnitSquare } from "./unit-square.js";

export interface ClockOptions {
  /** Longer exact values give way to rounded ones. */
  readonly maxDigits: number;
  /** Round every value to so many significant digits. */
  readonly digits?: number | undefined;
  /** Set for a ray with no small field. Its values are always rounded, so exact ones are not sought. */
  readonly lacksField?: boolean;
}
/** A quotient is not tried if its estimate passes the digit limit this many times. */
const ESTIMATE_MARGIN = 4;

/** Reads states: exactly, or from balls that are small enough to round correctly. */
export class PlaneClock {
  private readonly square: UnitSquare;
  private readonly options: ClockOptions;
  /** The last time that `hasPassed` was asked, as it is asked the same at every bounce. */
  private lastAsked:
    | { orbit: PlaneOrbit; time: Exact; progress: Real; rounded: bigint; margin: bigint }
    | undefined;

  constructor(square: UnitSquare, options: ClockOptions) {
    this.square = square;
    this.options = options;
  }

  timeOf(state: PlaneState): Real {
    return exactReading(this.square, state).time;
  }

  /** The length of the path up to a state, correctly rounded to 15 digits. */
  lengthOf(state: PlaneState): string {
    const { squaredNorm } = state.leg.orbit;
    return decide([state.leg], ([line], precision) => {
      const time = valuesOf(this.square, state, line, precision)?.[4];
      if (!time || time[0].sign() !== time[1].sign()) return undefined;
      return agreed(time, (end) => lengthText(end, squaredNorm));
    });
  }

  hasPassed({ leg, position }: PlaneState, time: Exact): boolean {
    const { orbit } = leg;
    const { bits, unit } = orbit.rounding;
    if (this.lastAsked?.orbit !== orbit || this.lastAsked.time !== time) {
      const progress = progressAt(orbit, Real.from(time));
      this.lastAsked = {
        orbit,
        time,
        progress,
        rounded: progress.approximate(2 * bits),
        margin: 1n << BigInt(2 * bits),
      };
    }
    const { progress, rounded, margin } = this.lastAsked;
    // In the maze, dot(velocity, point) is under 1/2, so the phase alone tells all but the nearest times.
    if (driftAfter(leg.depth) * unit < 1 / 4 && (!(position instanceof PlaneVertex) || position.isNear)) {
      const ahead = leg.rounded.phase + rounded;
      if (ahead > margin) return false;
      if (-ahead > margin) return true;
    }
    const sign = decide<Sign>(
      [leg],
      ([line], precision) => {
        const [point, weight] = locate(line, position, precision);
        const due = line.phase.add(precision.number(progress).multiply(line.scale));
        const reach = dot(line.velocity, point, precision.number(orbit.motions.skew));
        return signOfProduct(reach.subtract(due.multiply(weight)).sign(), weight.sign());
      },
      0,
    );
    return sign > 0;
  }

  /** With a `time`, the ray has gone straight on from the state until then. */
  read(state: PlaneState, time?: Real): Reading<Real> {
    const { maxDigits, digits, lacksField } = this.options;
    if (digits !== undefined) return this.rounded(state, time, digits);
    const line = !lacksField && state.leg.orbit.exact(state.leg, maxDigits * BITS_A_DIGIT);
    if (line && (time || quotientDigits(state, line) <= ESTIMATE_MARGIN * maxDigits)) {
      const values = (valuesOf(this.square, state, line, exactly, time, state.shift) as Values).map(
        ([value]) => value,
      );
      if (values.every((value) => value.digits <= maxDigits)) return readingOf(values);
    }
    return { ...this.rounded(state, time, FALLBACK_DIGITS), rounded: true };
  }

  private rounded(state: PlaneState, time: Real | undefined, digits: number): Reading<Real> {
    const texts = decide(
      [state.leg],
      ([line], precision) => {
        const values = valuesOf(this.square, state, line, precision, time, state.shift);
        const rounded = values?.map((bounds) => agreed(bounds, (end) => end.toDecimal(digits)));
        return rounded?.every((text) => text !== undefined) ? rounded : undefined;
      },
      undefined,
      digits * BITS_A_DIGIT + Math.log2(driftAfter(state.leg.depth)),
    );
    return readingOf(texts.map((text) => Real.parse(text, { maxDigits: Infinity })));
  }
}

/** Exact, however long. */
export function exactReading(square: UnitSquare, state: PlaneState): Reading<Real> {
  const line = state.leg.exact ?? (state.leg.orbit.exact(state.leg, Infinity) as RayLine<Real>);
  return readingOf((valuesOf(square, state, line, exactly) as Values).map(([value]) => value));
}

function readingOf([x, y, dx, dy, time]: readonly Real[]): Reading<Real> {
  return { point: [x, y], direction: [dx, dy], time };
}

/** Rounding is monotone, so what both bounds round to, the value does. */
function agreed([low, high]: Bounds, round: (end: Real) => string): string | undefined {
  const text = round(low);
  return low === high || text === round(high) ? text : undefined;
}

/**
 * About the digits of a point that is found by dividing by an irrational number, which is too slow to try
 * when they are many. In a field of degree D, an inverse has D coordinates, each D times as long as the
 * number's.
 */
function quotientDigits({ position }: PlaneState, { velocity, scale }: RayLine<Real>): number {
  if (position instanceof PlaneVertex) return 0;
  const divisor = cross(velocity, position.tangent);
  if (divisor.toFraction()) return 0;
  // A sum of cosines is never inverted: it stands below the line.
  if (divisor.isSparse) return divisor.digits;
  const field = NumberField.containing([divisor]);
  const { numerators } = field.coordinates(divisor.divide(scale));
  return (field.degree ** 2 * Math.max(...numerators.map(bitLength))) / BITS_A_DIGIT;
}
