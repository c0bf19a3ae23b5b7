import { multiply } from "@mirror-maze/integers";
import type { DoubleEstimate } from "../elements/filter.js";
import { Conjugates, conjugationFixing, roughCosine } from "./conjugates.js";
import { gcdOf } from "./multiples.js";
import { overCommonFactors, partsOf, type Quotient, whole } from "./quotient.js";
import { rationalRatio } from "./relations.js";
import { sharedTurn } from "./shared-roots.js";
import { type CosineSum, cosineSum } from "./sum.js";
import { commonField, scaleSum } from "./sum-arithmetic.js";

/** Doubles cannot tell the angles of a higher order apart. */
const MOST_ORDER = 2 ** 36;
/** A guess is not worth checking if its error is larger, or if it leaves more angles to choose from. */
const MOST_ERROR = 2 ** -20;
const MOST_ANGLES = 2 ** 12;

/**
 * The quotient as a rational times one cosine, if it is one: as each entry of the reflection in a line at a
 * rational angle is, however the line was given. Doubles guess the angle, and the guess is checked exactly.
 *
 * If x = r cos(a), its conjugates are u(g) = r cos(ga), and u(g - d) + u(g + d) = 2 cos(da) u(g), whatever r is.
 * That leaves 2d angles, and the ratio of two conjugates picks among them.
 */
export function asOneCosine(x: Quotient, maxDigits: number): CosineSum | undefined {
  const common = commonField(partsOf(x));
  const [order, tower] = [Number(common.order), common.tower];
  if (order > MOST_ORDER) return undefined;
  const turn = 2 * order;
  const g = turn + Number(conjugationFixing(tower.degree, turn));
  // Conjugations that agree on the shared roots of unity agree on the coefficients.
  const step = tower.degree === 1 ? 2 : Number(sharedTurn(tower, turn, x.sum.multiples.length));
  let d = step;
  while (d <= MOST_ANGLES && (gcdOf(Math.abs(g - d), turn) !== 1 || gcdOf(g + d, turn) !== 1)) d += step;
  if (d > MOST_ANGLES) return undefined;

  const conjugates = new Conjugates(x);
  const middle = conjugates.at(g);
  const [lower, upper] = [Math.abs(g - d), g + d].map((unit) => ratioOf(conjugates.at(unit), middle));
  const error = lower.error + upper.error;
  if (!(error < MOST_ERROR)) return undefined;
  const cosine = (lower.value + upper.value) / 2;
  const dk = Math.round((Math.acos(Math.max(-1, Math.min(cosine, 1))) / Math.PI) * order);
  if (Math.abs(roughCosine(dk, order) - cosine) > error) return undefined;

  for (let turns = 0; turns < d; turns++) {
    const k = (dk + turns * turn) / d;
    if (!Number.isInteger(k)) continue;
    const at = (unit: number) => roughCosine(multiply(k, unit), order);
    if (at(g) === 0 || Math.abs(at(g + d) - upper.value * at(g)) > error) continue;
    const guess = cosineSum(k, order);
    const [top, bottom] = overCommonFactors([x, whole(guess)], maxDigits).sums;
    const ratio = rationalRatio(top, bottom);
    if (ratio) return scaleSum(guess, ratio);
  }
  return undefined;
}

function ratioOf(a: DoubleEstimate, b: DoubleEstimate): DoubleEstimate {
  const value = a.value / b.value;
  return { value, error: (a.error + (Math.abs(value) + 1) * b.error) / Math.abs(b.value) };
}
