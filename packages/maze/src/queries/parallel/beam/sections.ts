import { Real } from "@mirror-maze/reals";
import type { OpenRange } from "../../../core/exchange/exchange.js";
import { limitError } from "../../../errors/limits.js";
import { type Exact, toExactPoint } from "../../../numbers/exact.js";
import { asReals } from "../../../numbers/real-vector.js";
import { minus, type Point, plus, times } from "../../../numbers/vector.js";
import type { BeamEnding } from "./endings.js";
import { type BeamOpening, placeOpening } from "./opening.js";
import type { BeamStrip, FollowedBeam } from "./parts.js";

/** A part of a beam's opening, as a beam of its own. It and its maze have been moved by `offset`. */
export interface Section extends BeamOpening {
  readonly offset: Point<Real>;
}

/**
 * An opening as equal sections, from the rays' right to their left. There is only one unless the maze repeats. Then
 * each is under half a cell long, and is moved with the maze to the middle of the cell, where it meets no seam.
 */
export function sectionsOf(opening: BeamOpening): Section[] {
  const { maze, right, left, direction } = opening;
  const { cell, subdivision } = maze.subdivisions.first;
  if (!cell) return [{ ...opening, offset: asReals([0, 0]) }];
  const count = 2n * (cell.crossingCount(right, left) + 1n);
  if (count * BigInt(subdivision.maze.segments.length) > maze.limits.maxSegments) {
    const most = maze.limits.maxSegments.toLocaleString("en");
    const problem = `the cells that the beam's opening crosses hold more than ${most} segments`;
    throw limitError("maxSegments", problem, { path: "beam" });
  }
  const half = times(minus(left, right), Real.from(1).divide(2n * count));
  return Array.from({ length: Number(count) }, (_, index) => {
    const offset = minus(cell.middle, plus(right, times(half, Real.from(2 * index + 1))));
    const moved = (point: Point<Exact>): Point<Exact> => toExactPoint(plus<Exact>(point, offset));
    const { segments, targets } = maze.maze;
    const copy = maze.changed({
      segments: segments.map((segment) => ({ ...segment, from: moved(segment.from), to: moved(segment.to) })),
      targets: targets.map(moved),
    });
    return { ...placeOpening(copy, minus(cell.middle, half), plus(cell.middle, half), direction), offset };
  });
}

/** The sections of a beam side by side, each 1 wide. */
export class JoinedBeam implements FollowedBeam {
  readonly breadth: Real;
  readonly strips: BeamStrip[] = [];
  readonly horizon: bigint | undefined;
  private readonly ranges = new Map<BeamStrip, () => Iterable<OpenRange<Real>>>();

  constructor(sections: readonly FollowedBeam[]) {
    this.breadth = Real.from(sections.length);
    this.horizon = sections.find(({ horizon }) => horizon !== undefined)?.horizon;
    const endings = new Map<string, BeamEnding>();
    for (const [index, section] of sections.entries()) {
      const placeOf = (place: Real): Real => place.divide(section.breadth).add(index);
      const placed = ({ low, high }: OpenRange<Real>): OpenRange<Real> => ({
        low: placeOf(low),
        high: placeOf(high),
      });
      for (const strip of section.strips) {
        const key = `${Object.values(strip.ending)}`;
        const ending = endings.get(key) ?? strip.ending;
        const joined = { ...strip, ...placed(strip), ending, example: () => placeOf(strip.example()) };
        endings.set(key, ending);
        this.strips.push(joined);
        this.ranges.set(joined, function* () {
          for (const range of section.rangesOf(strip)) yield placed(range);
        });
      }
    }
  }

  rangesOf(strip: BeamStrip): Iterable<OpenRange<Real>> {
    return this.ranges.get(strip)?.() ?? [];
  }
}
