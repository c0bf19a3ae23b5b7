import * as dense from "../elements/approximate.js";
import {
  type DoubleEstimate,
  EPSILON,
  estimate as estimateDense,
  LARGEST,
  NONE,
} from "../elements/filter.js";
import { RATIONALS } from "../fields/tower.js";
import { type RationalVector, scaled } from "../fields/vector.js";
import {
  approximateQuotient,
  quotientFloor,
  quotientMagnitude,
  quotientSign,
} from "../sparse/approximate.js";
import { estimateQuotient } from "../sparse/conjugates.js";
import { isSparse, type Value } from "./value.js";

export function exactSign(x: Value): -1 | 0 | 1 {
  return isSparse(x) ? quotientSign(x) : dense.exactSign(x);
}

/** An integer within 1 of x times 2^bits. */
export function approximate(x: Value, bits: number): bigint {
  return isSparse(x) ? approximateQuotient(x, bits) : dense.approximate(x, bits);
}

/** The binary logarithm of |x|, within 2. It must not be 0. */
export function magnitude(x: Value): number {
  return isSparse(x) ? quotientMagnitude(x) : dense.magnitude(x);
}

export function floor(x: Value): bigint {
  return isSparse(x) ? quotientFloor(x) : dense.floor(x);
}

/** The floor of x times a factor that is not 0, over a positive divisor. Nothing is cancelled, which spares long gcds. */
export function scaledFloor(x: Value, factor: bigint, divisor: bigint): bigint {
  const times = <T extends RationalVector>(part: T): T => ({
    ...part,
    numerators: scaled(part.numerators, factor),
    denominator: part.denominator * divisor,
  });
  return floor(isSparse(x) ? { ...x, sum: times(x.sum) } : times(x));
}

/** Beyond this binary logarithm, a double is infinite or 0. */
const MOST_MAGNITUDE = 1100;

export function toNumber(x: Value): number {
  if (!isSparse(x)) return dense.toNumber(x);
  const size = magnitude(x);
  if (Math.abs(size) > MOST_MAGNITUDE) return exactSign(x) * (size > 0 ? Infinity : 0);
  const bits = 80 - size;
  const numerators = [approximate(x, bits) << BigInt(Math.max(-bits, 0))];
  return dense.toNumber({ tower: RATIONALS, numerators, denominator: 1n << BigInt(Math.max(bits, 0)) });
}

/** An estimate with a greater relative error decides too few comparisons to be worth keeping. */
const SHARP = 2 ** -20;

export function estimate(x: Value): DoubleEstimate {
  if (!isSparse(x)) return estimateDense(x);
  const quick = estimateQuotient(x);
  if (quick.error < SHARP * Math.abs(quick.value)) return quick;
  const value = toNumber(x);
  const size = Math.abs(value);
  return size > 1 / LARGEST && size < LARGEST ? { value, error: 4 * EPSILON * size } : NONE;
}
