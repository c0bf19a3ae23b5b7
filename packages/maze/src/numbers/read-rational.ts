import { defaultLimits } from "../errors/limits.js";
import { rationals } from "./number-kind.js";
import { NumberReader } from "./number-reader.js";
import type { Rational } from "./rational.js";
import type { Point } from "./vector.js";

export { exceedsDigits } from "./number-reader.js";

/** Reads a `NumberInput`, and refuses anything else with an error placed at `path`. */
export function readRational(value: unknown, path: string, maxDigits = defaultLimits.maxDigits): Rational {
  return rationalReader(maxDigits).number(value, path);
}

/** Reads a `PointInput`, and refuses anything else with an error placed at `path`. */
export function readPoint(value: unknown, path: string, maxDigits = defaultLimits.maxDigits): Point {
  return rationalReader(maxDigits).point(value, path);
}

function rationalReader(maxDigits: number): NumberReader<Rational> {
  const limits = maxDigits === defaultLimits.maxDigits ? defaultLimits : { ...defaultLimits, maxDigits };
  return new NumberReader(rationals, limits);
}
