import { bitLength } from "@mirror-maze/integers";
import { overLimit, quote, RealError, refusal } from "./errors.js";

/** Bounds that turn a job too large for the machine into an error. `Infinity` lifts one. */
export interface RealLimits {
  /** Digits in any integer that the text expands to. */
  readonly maxDigits: number;
  /** The degree of a number field. */
  readonly maxDegree: number;
}

/** The limits that hold unless others are given. Whole degrees need degree 48, and 288 with a heptagon. */
export const defaultLimits: RealLimits = /* @__PURE__ */ Object.freeze({
  maxDigits: 100_000,
  maxDegree: 288,
});

/** V8's bigints end at 2^30 bits, whatever the limit says. */
const MOST_DIGITS = 300_000_000;
/** The cosines' polynomials and guard bits are sized for this, and one division there would take hours. */
export const MOST_DEGREE = 4096;
export const ALL_LIMITS = ["maxDigits", "maxDegree"];
export const DIGITS_PER_BIT = Math.LN2 / Math.LN10;

/** The defaults, with the given limits in their place. Only those in `names` may be given. */
export function resolveLimits(given: Partial<RealLimits> | undefined, names: readonly string[]): RealLimits {
  if (given === undefined) return defaultLimits;
  if (typeof given !== "object" || given === null) {
    throw new RealError("bad-value", `the limits must be an object, not ${quote(given)}`);
  }
  for (const name in given) {
    const value = given[name as keyof RealLimits];
    if (!names.includes(name)) {
      throw new RealError(
        "unknown-key",
        `there is no limit ${quote(name)} here`,
        `use ${names.join(" or ")}`,
      );
    }
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new RealError("bad-value", `${name} must be a number, 0 or more, not ${quote(value)}`);
    }
  }
  const { maxDigits = defaultLimits.maxDigits, maxDegree = defaultLimits.maxDegree } = given;
  return { maxDigits, maxDegree };
}

export function checkDigits(digits: number, maxDigits: number): void {
  if (digits > maxDigits) throw overLimit("maxDigits", `has more than ${maxDigits} digits when written out`);
  if (digits > MOST_DIGITS) throw refusal("unsupported", "has more digits than a bigint can hold");
}

/** Counts the digits exactly only where the bits leave a doubt. */
export function checkInteger(value: bigint, maxDigits: number): void {
  const digits = bitLength(value) * DIGITS_PER_BIT;
  const inDoubt = Math.abs(digits - maxDigits) < 2;
  checkDigits(inDoubt ? `${value}`.replace("-", "").length : digits, maxDigits);
}

const TOO_LARGE = "needs a number field of degree more than";

export function checkDegree(degree: number, maxDegree: number): void {
  if (degree > maxDegree) throw overLimit("maxDegree", `${TOO_LARGE} ${maxDegree}`);
  if (degree > MOST_DEGREE) {
    throw refusal("unsupported", `${TOO_LARGE} ${MOST_DEGREE}, the most there can be`);
  }
}

/** What the job gives, or `undefined` if it needs a field of too high a degree. */
export function unlessTooLarge<T>(job: () => T): T | undefined {
  try {
    return job();
  } catch (error) {
    if (error instanceof RealError && error.problem.includes(TOO_LARGE)) return undefined;
    throw error;
  }
}
