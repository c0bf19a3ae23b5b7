import { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { minus, plus, times } from "../../../numbers/vector.js";
import type { BeamPart } from "../results.js";
import { type BeamEnding, byEnding, UNDECIDED } from "./endings.js";
import type { BeamOpening } from "./opening.js";

/**
 * Parallel rays with one ending. They start on a range of the opening, and may cross it again; the rays that
 * start at those crossings belong to the strip too.
 */
export interface BeamStrip extends OpenRange<Real> {
  readonly ending: BeamEnding;
  /** The ranges of the opening that it covers, the first included. */
  readonly crossings: bigint;
  readonly fewest: bigint;
  /** The bounces from the first range. */
  readonly most: bigint;
  /** A place in the first range whose ray has just this ending and `most` bounces. */
  example(): Real;
}

/** What a section of an opening takes over from those before it: their work, and the horizon that stepping chose. */
export interface EarlierSections {
  readonly spent: number;
  readonly horizon: bigint | undefined;
}

/** A beam, followed. Places on the opening run from 0 on the rays' right up to `breadth`. */
export interface FollowedBeam {
  readonly breadth: Real;
  /** All the light that is decided, and at least one strip of any that is not. */
  readonly strips: readonly BeamStrip[];
  readonly horizon: bigint | undefined;
  /** The ranges that a strip covers, as they are read. */
  rangesOf(strip: BeamStrip): Iterable<OpenRange<Real>>;
}

/** The endings of a beam in their order, and the part that each names. */
export function partsOf(
  { breadth, strips, horizon }: FollowedBeam,
  { right, left }: BeamOpening,
): Map<BeamEnding, BeamPart> {
  const sums = new Map<BeamEnding, { width: Real; fewest: bigint; longest: BeamStrip }>();
  for (const strip of strips) {
    const width = strip.high.subtract(strip.low).multiply(strip.crossings);
    const sum = sums.get(strip.ending) ?? { width: Real.from(0), fewest: strip.fewest, longest: strip };
    sum.width = sum.width.add(width);
    if (strip.fewest < sum.fewest) sum.fewest = strip.fewest;
    if (strip.most > sum.longest.most) sum.longest = strip;
    sums.set(strip.ending, sum);
  }

  const parts = new Map<BeamEnding, BeamPart>();
  let rest = breadth;
  for (const [ending, { width, fewest, longest }] of [...sums].sort(([a], [b]) => byEnding(a, b))) {
    const example = plus(right, times(minus(left, right), longest.example().divide(breadth)));
    const measures =
      ending === UNDECIDED
        ? { share: rest.divide(breadth), fewest: horizon as bigint, most: horizon as bigint }
        : { share: width.divide(breadth), fewest, most: longest.most };
    parts.set(ending, { ...ending, ...measures, example });
    rest = rest.subtract(width);
  }
  return parts;
}
