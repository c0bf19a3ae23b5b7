import { firstWhere, gcd } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import { PartialIntervalExchange } from "../partial-interval-exchange.js";
import type { CoordinateTable } from "./coordinate-table.js";
import type { Grid } from "./grid.js";
import type { Translations } from "./translations.js";

/** The greatest number of which all the shifts are whole multiples, if there is one. */
export function commonUnit({ space, vectors, denominator }: CoordinateTable): Real | undefined {
  const first = vectors.find((vector) => vector.some((entry) => entry !== 0n));
  if (!first) return Real.from(1);
  const pivot = first.findIndex((entry) => entry !== 0n);
  const isParallel = (vector: readonly bigint[]): boolean =>
    vector.every((entry, k) => entry * first[pivot] === first[k] * vector[pivot]);
  if (!vectors.every(isParallel)) return undefined;
  const least = vectors.reduce((divisor, vector) => gcd(divisor, vector[pivot]), 0n);
  const unit = space.element(
    first.map((entry) => (entry * least) / first[pivot]),
    denominator,
  );
  return unit.sign() > 0 ? unit : unit.negate();
}

/**
 * Where all shifts are multiples of a unit, nothing need be rounded. The pieces' ends, repeated with that
 * period, cut the line into points and open gaps. The exchange moves those whole, so they are numbered:
 * points even, and gaps odd.
 *
 *   0    1    2  3  4    5    6  7  8
 *   |---------|-----|---------|-----|      two remainders, so a unit is four places
 *   0              unit          2 units
 */
export function exactGrid({ size, pieces }: Translations, unit: Real): Grid {
  const perUnit = Real.from(1).divide(unit);
  const divided = (x: Real): [bigint, Real] => {
    const units = x.multiply(perUnit);
    const whole = units.floor();
    return [whole, units.subtract(whole)];
  };
  const ends = pieces.map(({ start, end }) => [divided(start), divided(end)]);
  const remainders = [Real.from(0), ...ends.flat().map(([, remainder]) => remainder)]
    .sort((a, b) => a.compare(b))
    .filter((remainder, i, sorted) => i === 0 || !remainder.equals(sorted[i - 1]));
  const period = BigInt(2 * remainders.length);
  const placeOf = ([whole, remainder]: [bigint, Real]): bigint => {
    const rank = firstWhere(0, remainders.length, (i) => remainders[i].compare(remainder) > 0) - 1;
    return whole * period + BigInt(2 * rank + (remainders[rank].equals(remainder) ? 0 : 1));
  };
  const numbered = pieces.map(({ shift, open }, i) => {
    const start = placeOf(ends[i][0]) + (open ? 1n : 0n);
    return { start, length: placeOf(ends[i][1]) - start, target: start + period * divided(shift)[0] };
  });
  const exchange = PartialIntervalExchange.fromPieces(placeOf(divided(size)) + 1n, numbered);
  return {
    exchange,
    visits: (place, steps, options) => exchange.withOptions(options).visits(place, steps),
    reach: Number.POSITIVE_INFINITY,
    place: (x) => placeOf(divided(x)),
  };
}
