import type { Real } from "@mirror-maze/reals";
import { FALLBACK_DIGITS, numberText, roundTo } from "../numbers/digits.js";
import type { Options } from "./options.js";
import { isExact, jsonOf, publish, withJson } from "./publish.js";

/** How a result's numbers are to be rounded. */
export interface Rounding {
  /** The significant digits that the caller asked for. */
  readonly digits: number | undefined;
  /** Otherwise they stay exact, unless one has more digits than this. */
  readonly maxDigits: number;
}

/** A lattice's numbers stay exact however long they are, as they grow only with the maze's own. */
export function roundingFor({ digits, limits }: Options, isOnLattice: boolean): Rounding {
  return { digits, maxDigits: isOnLattice ? Number.POSITIVE_INFINITY : limits.maxDigits };
}

/** The one number of a result that is never rounded: it grows with no bounce, and makes the length exact. */
const NEVER_ROUNDED = "squaredNorm";

/**
 * Publishes a result whose numbers are `Real`s. If digits were asked for, or one of the numbers is too long to give
 * exactly or needs too large a field, all are rounded and are decimals in JSON. In the second case the result is marked `rounded`.
 */
export function publishRounded<Result extends object>(
  result: Result,
  { digits: asked, maxDigits }: Rounding,
): Result {
  const isTooLong = asked === undefined && ("rounded" in result || hasLongNumber(result, maxDigits));
  const digits = isTooLong ? FALLBACK_DIGITS : asked;
  if (digits === undefined) return publish(result);
  const shown = {
    ...mapNumbers(result, (value) => roundTo(value, digits)),
    ...(isTooLong && { rounded: true }),
  };
  return withJson(shown, function () {
    return jsonOf(this, (value, key) =>
      numberText(value as Real, key === NEVER_ROUNDED ? undefined : digits),
    );
  });
}

function hasLongNumber(result: object, maxDigits: number): boolean {
  let isFound = false;
  if (maxDigits === Number.POSITIVE_INFINITY) return false;
  mapNumbers(result, (value) => {
    isFound ||= value.digits > maxDigits || value.isSparse;
    return value;
  });
  return isFound;
}

/** The value with each of its numbers changed. A part in which nothing changes stays the same object. */
function mapNumbers<T>(value: T, change: (value: Real) => Real): T {
  if (typeof value !== "object" || value === null) return value;
  if (isExact(value)) return change(value as unknown as Real) as T;
  let copy: T | undefined;
  for (const key in value) {
    const changed = key === NEVER_ROUNDED ? value[key] : mapNumbers(value[key], change);
    if (changed === value[key]) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as T;
    copy[key] = changed;
  }
  return copy ?? value;
}
