import type { Real } from "@mirror-maze/reals";
import type { Length } from "../../geometry/mesh/filter/length.js";
import type { LampMesh } from "../../geometry/mesh/light/light.js";
import { velocityOf } from "../../model/velocity.js";
import { toExact } from "../../numbers/exact.js";
import { LENGTH_DIGITS } from "../../numbers/length.js";
import { rootText } from "../../numbers/real-length.js";
import { asReals } from "../../numbers/real-vector.js";
import { exactly } from "../../numbers/scalar.js";
import type { Point } from "../../numbers/vector.js";
import type { Options } from "../options.js";
import { jsonOf, withJson } from "../publish.js";
import { publishRounded, type Rounding, roundingFor } from "../round.js";
import { pathOf } from "./paths.js";
import type { AimedShot, AimResult } from "./results.js";
import type { ExactArrival } from "./shots.js";
import type { Tally } from "./tally.js";

/** How much an answer says of the shots. */
export interface ShotDetail {
  readonly keepsShots: boolean;
  readonly hasPaths: boolean;
}

/** A tally as callers get it, in the maze's own units. */
export function aimResultOf(
  tally: Tally,
  lit: LampMesh,
  { keepsShots, hasPaths }: ShotDetail,
  options: Options,
): AimResult {
  const { scale } = lit.mesh;
  const { digits, limits } = options;
  const shown = (decimal: string): string => (digits === undefined ? trimmed(decimal) : decimal);
  const lengthText = (length: Length): string =>
    shown(rootText(length.squared().divide(scale).divide(scale), digits ?? LENGTH_DIGITS));
  const velocity = (image: Point<Real>): Point<Real> => {
    const [x, y] = image.map((value) => toExact(value.divide(scale)));
    return asReals(velocityOf([x, y], { ...limits, maxDigits: Infinity }));
  };
  const shotOf = (arrival: ExactArrival): AimedShot => {
    const path = hasPaths && pathOf(arrival, lit);
    return {
      direction: velocity(arrival.image),
      target: arrival.target,
      bounces: BigInt(arrival.bounces),
      length: lengthText(arrival.length),
      ...(path && { ...path, arrival: velocity(path.arrival) }),
    };
  };
  const { counts, arrivals, shares, soonest } = tally;
  const example = soonest?.example();
  const result: AimResult = {
    counts: counts.map(BigInt),
    ...(keepsShots && { shots: arrivals.map(shotOf) }),
    ...(tally.isSealed && { sealed: true }),
    shares: {
      absorbed: shown(shares.absorbed),
      escaped: shown(shares.escaped),
      undecided: shown(shares.undecided),
    },
    ...(soonest &&
      example && {
        wayOut: {
          direction: velocity(example.direction.at(exactly)),
          bounces: BigInt(soonest.bounces),
          length: lengthText(example.length),
          infimum: lengthText(soonest.infimum),
        },
      }),
  };
  const rounding = roundingFor(options, false);
  return withJson(result, () => jsonOf(withRoundedRays(result, rounding), String));
}

/** A rounded direction would miss its target, so only the JSON has these. Each ray is rounded by itself. */
function withRoundedRays(result: AimResult, rounding: Rounding): AimResult {
  const { shots, wayOut } = result;
  return {
    ...result,
    ...(shots && { shots: shots.map((shot) => publishRounded({ ...shot }, rounding)) }),
    ...(wayOut && { wayOut: publishRounded({ ...wayOut }, rounding) }),
  };
}

/** `2.50000` as `2.5`. */
function trimmed(decimal: string): string {
  return decimal.replace(/(\.\d*?)0*(?=e|$)/, (_, kept: string) => (kept === "." ? "" : kept));
}
