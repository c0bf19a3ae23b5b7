import { defaultLimits } from "../errors/limits.js";
import { rationals } from "./number-kind.js";
import { NumberReader } from "./number-reader.js";
import type { Rational } from "./rational.js";

/** Reads a `NumberInput`, and refuses anything else with an error placed at `path`. */
export function readRational(value: unknown, path: string, maxDigits = defaultLimits.maxDigits): Rational {
  const limits = maxDigits === defaultLimits.maxDigits ? defaultLimits : { ...defaultLimits, maxDigits };
  return new NumberReader(rationals, limits).number(value, path);
}
