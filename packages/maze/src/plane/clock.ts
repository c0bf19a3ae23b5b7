import { bitLength } from "@mirror-maze/integers";
import { NumberField, Real } from "@mirror-maze/reals";
import { FALLBACK_DIGITS } from "../real/digits.js";
import type { Clock, Reading } from "../rules/clock.js";
import type { Sign } from "../rules/geometry.js";
import type { PlaneCourse, PlaneFlight } from "./course.js";
import { lengthText } from "./length.js";
import { driftAfter, type RayLine } from "./line.js";
import { locate, signOfBoth } from "./predicates.js";
import { type Bounds, progressAt, type Values, valuesOf } from "./readings.js";
import { exactly, settle } from "./settle.js";
import { PlaneVertex, type UnitSquare } from "./unit-square.js";
import { cross, dot } from "./vector.js";

export interface ClockOptions {
  /** Longer exact values give way to rounded ones. */
  readonly maxDigits: number;
  /** Round every value to so many significant digits. */
  readonly digits?: number | undefined;
}

const BITS_A_DIGIT = Math.log2(10);
/** A quotient is not tried if its estimate passes the digit limit this many times. */
const ESTIMATE_MARGIN = 4;

/** Reads flights: exactly, or from balls that are sharp enough to round correctly. */
export class PlaneClock implements Clock<PlaneFlight, Real, Real> {
  private readonly square: UnitSquare;
  private readonly options: ClockOptions;
  /** The last time that `hasPassed` was asked, as it is asked the same at every bounce. */
  private alarm:
    | { course: PlaneCourse; time: Real; progress: Real; rounded: bigint; margin: bigint }
    | undefined;

  constructor(square: UnitSquare, options: ClockOptions) {
    this.square = square;
    this.options = options;
  }

  read(flight: PlaneFlight): Reading<Real, Real> {
    return this.reading(flight, undefined);
  }

  readAt(flight: PlaneFlight, time: Real): Reading<Real, Real> {
    return this.reading(flight, time);
  }

  timeOf(flight: PlaneFlight): Real {
    return exactReading(this.square, flight).time;
  }

  /** The length of the path up to a flight, correctly rounded to 15 digits. */
  lengthOf(flight: PlaneFlight): string {
    const { squaredNorm } = flight.leg.course;
    return settle([flight.leg], ([line], scalars) => {
      const time = valuesOf(this.square, flight, line, scalars)?.[4];
      if (!time || time[0].sign() !== time[1].sign()) return undefined;
      return agreed(time, (end) => lengthText(end, squaredNorm));
    });
  }

  hasPassed({ leg, station }: PlaneFlight, time: Real): boolean {
    const { course } = leg;
    const { bits, unit } = course.rounding;
    if (this.alarm?.course !== course || this.alarm.time !== time) {
      const progress = progressAt(course, time);
      this.alarm = {
        course,
        time,
        progress,
        rounded: progress.approximate(2 * bits),
        margin: 1n << BigInt(2 * bits),
      };
    }
    const { progress, rounded, margin } = this.alarm;
    // In the maze, dot(velocity, point) is under 1/2, so the phase alone tells all but the nearest times.
    if (driftAfter(leg.depth) * unit < 1 / 4 && (!(station instanceof PlaneVertex) || station.isNear)) {
      const ahead = leg.rounded.phase + rounded;
      if (ahead > margin) return false;
      if (-ahead > margin) return true;
    }
    const sign = settle<Sign>(
      [leg],
      ([line], scalars) => {
        const [point, weight] = locate(line, station, scalars);
        const due = line.phase.add(scalars.number(progress).multiply(line.scale));
        const reach = dot(line.velocity, point, scalars.number(course.mirrors.skew));
        return signOfBoth(reach.subtract(due.multiply(weight)).sign(), weight.sign());
      },
      0,
    );
    return sign > 0;
  }

  private reading(flight: PlaneFlight, time: Real | undefined): Reading<Real, Real> {
    const { maxDigits, digits } = this.options;
    if (digits !== undefined) return this.rounded(flight, time, digits);
    const line = flight.leg.course.exact(flight.leg, maxDigits * BITS_A_DIGIT);
    if (line && (time || quotientDigits(flight, line) <= ESTIMATE_MARGIN * maxDigits)) {
      const values = (valuesOf(this.square, flight, line, exactly, time) as Values).map(([value]) => value);
      if (values.every((value) => value.digits <= maxDigits)) return readingOf(values);
    }
    return { ...this.rounded(flight, time, FALLBACK_DIGITS), rounded: true };
  }

  private rounded(flight: PlaneFlight, time: Real | undefined, digits: number): Reading<Real, Real> {
    const texts = settle(
      [flight.leg],
      ([line], scalars) => {
        const values = valuesOf(this.square, flight, line, scalars, time);
        const rounded = values?.map((bounds) => agreed(bounds, (end) => end.toDecimal(digits)));
        return rounded?.every((text) => text !== undefined) ? rounded : undefined;
      },
      undefined,
      digits * BITS_A_DIGIT + Math.log2(driftAfter(flight.leg.depth)),
    );
    return readingOf(texts.map((text) => Real.parse(text, { maxDigits: Infinity })));
  }
}

/** Exact, however long. */
export function exactReading(square: UnitSquare, flight: PlaneFlight): Reading<Real, Real> {
  const line = flight.leg.exact ?? (flight.leg.course.exact(flight.leg, Infinity) as RayLine<Real>);
  return readingOf((valuesOf(square, flight, line, exactly) as Values).map(([value]) => value));
}

function readingOf([x, y, dx, dy, time]: readonly Real[]): Reading<Real, Real> {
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
function quotientDigits({ station }: PlaneFlight, { velocity, scale }: RayLine<Real>): number {
  if (station instanceof PlaneVertex) return 0;
  const divisor = cross(velocity, station.heading);
  if (divisor.toFraction()) return 0;
  const field = NumberField.containing([divisor]);
  const { numerators } = field.coordinates(divisor.divide(scale));
  return (field.degree ** 2 * Math.max(...numerators.map(bitLength))) / BITS_A_DIGIT;
}
