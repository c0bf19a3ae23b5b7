import { Rational } from "../numbers/rational.js";
import { endsOf, type Leg, type Sketch } from "./legs.js";
import { type Box, boxAround, sizeOf } from "./plane.js";

/** An end of the path that is too small to see in the picture of the whole maze. */
export interface Detail {
  readonly title: string;
  readonly box: Box;
}

export const LEGS_IN_A_DETAIL = 6;

/** Legs that span less than this part of a maze need a close-up. */
const SMALLEST_SEEN = new Rational(1n, 50n);

/** The ends of a path that need a close-up. */
export function detailsOf({ first, leftOut, last }: Sketch, bounds: Box): Detail[] {
  const ending = leftOut > 0n ? last : first;
  const details =
    leftOut === 0n && first.length <= LEGS_IN_A_DETAIL
      ? [{ title: "The path", box: boxOf(first) }]
      : [
          { title: "The start", box: boxOf(first.slice(0, LEGS_IN_A_DETAIL)) },
          { title: "The end", box: boxOf(ending.slice(-LEGS_IN_A_DETAIL)) },
        ];
  const least = sizeOf(bounds).multiply(SMALLEST_SEEN);
  return details.filter(({ box }) => sizeOf(box).numerator > 0n && sizeOf(box).compare(least) < 0);
}

export function boxOf(legs: readonly Leg[]): Box {
  return boxAround(endsOf(legs));
}
