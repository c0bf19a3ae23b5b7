import { Real } from "@mirror-maze/reals";
import type { Limits } from "../../errors/limits.js";
import type { Length } from "../../geometry/mesh/numbers/metric.js";
import { EXACT } from "../../geometry/mesh/numbers/precision.js";
import { velocityOf } from "../../model/velocity.js";
import { FALLBACK_DIGITS, numberText } from "../../numbers/digits.js";
import { toExact } from "../../numbers/exact.js";
import { LENGTH_DIGITS } from "../../numbers/length.js";
import { rootText } from "../../numbers/real-length.js";
import type { Point } from "../../numbers/vector.js";
import { withJson } from "../publish.js";
import type { AimedRay, AimResult } from "./results.js";
import type { Findings } from "./survey.js";

interface Presentation {
  /** The mesh's units in one of the maze's. */
  readonly scale: Real;
  readonly keepsShots: boolean;
  readonly digits: number | undefined;
  readonly limits: Limits;
}

/** A findAll in the maze's own units, with its JSON. */
export function aimResultOf(found: Findings, presentation: Presentation): AimResult {
  const { scale, keepsShots, digits, limits } = presentation;
  const shown = (decimal: string): string => (digits === undefined ? trimmed(decimal) : decimal);
  const lengthText = (length: Length): string =>
    shown(rootText(length.squared().divide(scale).divide(scale), digits ?? LENGTH_DIGITS));
  const ray = (image: Point<Real>, bounces: number, length: Length): AimedRay => {
    const [x, y] = image.map((value) => toExact(value.divide(scale)));
    const [dx, dy] = velocityOf([x, y], { ...limits, maxDigits: Infinity });
    return {
      direction: [Real.from(dx), Real.from(dy)],
      bounces: BigInt(bounces),
      length: lengthText(length),
    };
  };
  const { counts, arrivals, shares, soonest } = found;
  const example = soonest?.example();
  const result: AimResult = {
    counts: counts.map(BigInt),
    ...(keepsShots && {
      shots: arrivals.map(({ image, target, bounces, length }) => ({
        ...ray(image, bounces, length),
        target,
      })),
    }),
    shares: {
      absorbed: shown(shares.absorbed),
      escaped: shown(shares.escaped),
      undecided: shown(shares.undecided),
    },
    ...(soonest &&
      example && {
        wayOut: {
          ...ray(example.direction.in(EXACT), soonest.bounces, example.length),
          infimum: lengthText(soonest.infimum),
        },
      }),
  };
  return withJson(result, () => jsonOf(result, digits, limits));
}

function jsonOf(
  { counts, shots, shares, wayOut }: AimResult,
  digits: number | undefined,
  limits: Limits,
): object {
  const ray = ({ direction, bounces, length }: AimedRay, target?: number): object => {
    const isLong = digits === undefined && direction.some((value) => value.digits > limits.maxDigits);
    return {
      direction: direction.map((value) => numberText(value, isLong ? FALLBACK_DIGITS : digits)),
      target,
      bounces: `${bounces}`,
      length,
      rounded: isLong || undefined,
    };
  };
  return {
    counts: counts.map(String),
    shots: shots?.map((shot) => ray(shot, shot.target)),
    shares,
    wayOut: wayOut && { ...ray(wayOut), infimum: wayOut.infimum },
  };
}

/** `2.50000` as `2.5`. */
function trimmed(decimal: string): string {
  return decimal.replace(/(\.\d*?)0*(?=e|$)/, (_, kept: string) => (kept === "." ? "" : kept));
}
