import { Real } from "@mirror-maze/reals";
import { minus, plus, times } from "../../plane/vector.js";
import type { BeamPart } from "../results.js";
import type { OpenRange } from "../survey/gauge.js";
import { type BeamEnding, byEnding, UNDECIDED } from "./endings.js";
import type { BeamDoorway } from "./opening.js";

/**
 * Parallel rays with one ending. They start on a range of the opening, and may cross it again; the rays that
 * start at those crossings belong to the strand too.
 */
export interface BeamStrand extends OpenRange<Real> {
  readonly ending: BeamEnding;
  /** The ranges of the opening that it covers, the first included. */
  readonly crossings: bigint;
  readonly fewest: bigint;
  /** The bounces from the first range. */
  readonly most: bigint;
  /** A place in the first range whose ray has just this ending and `most` bounces. */
  example(): Real;
}

/** A beam, followed. Places on the opening run from 0 on the rays' right up to `breadth`. */
export interface BeamLight {
  readonly breadth: Real;
  /** All the light that is decided, and at least one strand of any that is not. */
  readonly strands: readonly BeamStrand[];
  readonly horizon: bigint | undefined;
  /** The ranges that a strand covers, as they are read. */
  rangesOf(strand: BeamStrand): Iterable<OpenRange<Real>>;
}

/** The endings of a beam in their order, and the part that each names. */
export function partsOf(
  { breadth, strands, horizon }: BeamLight,
  { right, left }: BeamDoorway,
): Map<BeamEnding, BeamPart> {
  const sums = new Map<BeamEnding, { width: Real; fewest: bigint; longest: BeamStrand }>();
  for (const strand of strands) {
    const width = strand.high.subtract(strand.low).multiply(strand.crossings);
    const sum = sums.get(strand.ending) ?? { width: Real.from(0), fewest: strand.fewest, longest: strand };
    sum.width = sum.width.add(width);
    if (strand.fewest < sum.fewest) sum.fewest = strand.fewest;
    if (strand.most > sum.longest.most) sum.longest = strand;
    sums.set(strand.ending, sum);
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
