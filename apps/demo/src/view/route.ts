import type { RealMoment, RealOutcome } from "@mirror-maze/maze/real";
import type { ExactPoint } from "../numbers/exact.js";
import type { Shape } from "./viewport.js";

/** In a repeating maze, the course that is drawn covers from 10^3 to 10^60 bounces. */
export const COURSE_EXPONENTS = { least: 3, most: 60 };

/** How far a periodic ray in a repeating maze moves in each period; undefined unless it does move. */
export function driftOf({ shift }: RealOutcome): RealOutcome["shift"] {
  return shift?.some((part) => part.sign() !== 0) ? shift : undefined;
}

/** A bounce, or a passage through a glued pair. The `point` of a passage is where the ray comes out. */
export interface RouteMoment extends RealMoment {
  /** Where the ray goes in, at a passage. */
  readonly arrival?: ExactPoint;
}

/** The stretch of the path that is drawn. */
export interface Route {
  /** The ray where the stretch begins. */
  readonly moment: RealMoment;
  /** Its legs in order, each as its two ends. */
  readonly legs: readonly Shape[];
  /** The legs of the whole path, or of one period, that are not drawn. */
  readonly omitted: bigint;
  /** Whether the legs run backwards from `moment`, as they do at the horizon, beyond which nothing is known. */
  readonly isBackward?: boolean;
}

function isHorizon({ fate, bounces }: RealOutcome, bounce: bigint): boolean {
  return fate === "undecided" && bounce === bounces;
}

/** The earliest bounce that `routeFrom` needs. */
export function firstBounceDrawn(outcome: RealOutcome, from: bigint, most: number): bigint {
  if (!isHorizon(outcome, from)) return from;
  return from > most ? from - BigInt(most) : 0n;
}

/**
 * Up to `most` legs from bounce `from`; undefined if that bounce is not among `moments`.
 * @param moments consecutive bounces.
 */
export function routeFrom(
  outcome: RealOutcome,
  moments: readonly RouteMoment[],
  from: bigint,
  most: number,
): Route | undefined {
  const offset = from - moments[0].bounces;
  if (offset < 0n || offset >= moments.length) return undefined;
  if (isHorizon(outcome, from)) {
    const before = moments.slice(0, Number(offset) + 1).slice(-most - 1);
    const legs = legsBetween(before)
      .map((leg) => leg.toReversed())
      .reverse();
    return { moment: moments[Number(offset)], legs, omitted: from - BigInt(legs.length), isBackward: true };
  }
  const isPeriodic = outcome.fate === "periodic";
  // An undecided path is known only up to its last bounce.
  const hasLastLeg = !isPeriodic && outcome.fate !== "undecided";
  const total = !hasLastLeg ? outcome.bounces : outcome.bounces + 1n;
  // A start in the open lies partway along a leg, so one more stretch is needed to close the loop.
  const isSplit = isPeriodic && from === 0n && outcome.segments.length === 0;
  const wanted = total <= most && !driftOf(outcome) ? Number(total) + Number(isSplit) : most;

  const shown = moments
    .slice(Number(offset), Number(offset) + wanted + 1)
    .filter(({ bounces }, index) => isPeriodic || index === 0 || bounces <= outcome.bounces);
  const [legs, last] = [legsBetween(shown), shown[shown.length - 1]];
  if (hasLastLeg && shown.length <= wanted && last.bounces === outcome.bounces) {
    const { fate, point, direction } = outcome;
    legs.push([last.point, fate === "escaped" ? { from: point, direction } : point]);
  }
  const omitted = total - BigInt(legs.length);
  return { moment: shown[0], legs, omitted: omitted > 0n ? omitted : 0n };
}

function legsBetween(moments: readonly RouteMoment[]): Shape[] {
  return moments.slice(1).map(({ point, arrival = point }, index) => [moments[index].point, arrival]);
}
