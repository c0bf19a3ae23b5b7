import type { Limits } from "../errors/limits.js";
import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { readRational } from "../numbers/read-rational.js";

/** The default horizons, in bounces. */
export const RATIONAL_ANGLES_HORIZON = 10n ** 100n;
export const OTHER_SLOPES_HORIZON = 100_000n;

/** Checks the `horizon` option. */
export function readHorizon(given: unknown, { maxDigits }: Limits): bigint | undefined {
  if (given === undefined) return undefined;
  const { numerator, denominator } = readRational(given, "horizon", maxDigits);
  if (numerator >= 0n && denominator === 1n) return numerator;
  const problem = `the horizon must be a whole number of bounces, 0 or more, not ${quote(given)}`;
  throw new MazeError("bad-value", problem, { path: "horizon" });
}
