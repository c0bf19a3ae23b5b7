import type { Real } from "@mirror-maze/reals";
import { BOUNDARY } from "../../geometry/mesh/span.js";
import { isGlued } from "../../model/glue.js";
import type { RealMaze, Segment } from "../../model/maze.js";
import { type Exact, toExactPoint } from "../../numbers/exact.js";
import { powerOfTwo } from "../../numbers/magnitude.js";
import { asReals } from "../../numbers/real-vector.js";
import { type Point, plus, times } from "../../numbers/vector.js";

/** Some of a maze's segments and targets, with their numbers in the whole. */
export interface MazePart {
  readonly segments: readonly Segment<Exact>[];
  readonly targets: readonly Point<Exact>[];
  segmentNumber(index: number): number;
  targetNumber(index: number): number;
}

/** A part with more than this share of the maze would save too little to be worth a try. */
const LARGEST_SHARE = 1 / 4;
const RADIUS_BITS = 3;
/** Far above the relative error of rounding two coordinates to doubles and subtracting them. */
const MARGIN = 2 ** -40;
const LEAST_MARGIN = 2 ** -1000;
const SQUARE: readonly Point<number>[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/**
 * The parts of a maze that lie round a point. Each has all that touches a square, and the square's own sides as a
 * boundary. Light that never meets the boundary does in the part just what it does in the whole maze.
 */
export class Neighbourhoods {
  private readonly maze: RealMaze;
  private readonly centre: Point<Exact>;
  /** For each segment and then each target, a radius such that no smaller square touches it. */
  private distances: Float64Array | undefined;
  private sorted: Float64Array | undefined;

  constructor(maze: RealMaze, centre: Point<Exact>) {
    this.maze = maze;
    this.centre = centre;
  }

  /** A part with at least so many segments and targets, or else the whole maze. Glue may lead anywhere, so it needs the whole. */
  holding(count: number): MazePart {
    const { segments, targets } = this.maze;
    const most = LARGEST_SHARE * (segments.length + targets.length);
    if (count >= most || isGlued(this.maze)) return wholeOf(this.maze);
    this.distances ??= this.measure();
    this.sorted ??= this.distances.slice().sort();
    // A radius of few bits keeps the mesh's coordinates short.
    const exponent = Math.floor(Math.log2(this.sorted[count])) - RADIUS_BITS;
    const units = Math.ceil(this.sorted[count] / 2 ** exponent);
    if (!Number.isFinite(units)) return this.holding(2 * count);
    const radius = units * 2 ** exponent;
    const near: number[] = [];
    for (const [item, distance] of this.distances.entries()) if (distance <= radius) near.push(item);
    if (near.length > most) return wholeOf(this.maze);

    const nearSegments = near.filter((item) => item < segments.length);
    const nearTargets = near.slice(nearSegments.length).map((item) => item - segments.length);
    // The boundary comes first, so that it owns any stretch which it shares with a segment.
    const boundary = squareRound(this.centre, powerOfTwo(exponent).multiply(units));
    return {
      segments: [...boundary, ...nearSegments.map((index) => segments[index])],
      targets: nearTargets.map((index) => targets[index]),
      segmentNumber: (index) => (index < boundary.length ? BOUNDARY : nearSegments[index - boundary.length]),
      targetNumber: (index) => nearTargets[index],
    };
  }

  private measure(): Float64Array {
    const { segments, targets } = this.maze;
    const [x, y] = this.centre.map((value) => value.toNumber());
    const distance = (from: Point<Exact>, to: Point<Exact>): number =>
      Math.max(gap(x, from[0].toNumber(), to[0].toNumber()), gap(y, from[1].toNumber(), to[1].toNumber()));
    const distances = new Float64Array(segments.length + targets.length);
    for (const [i, { from, to }] of segments.entries()) distances[i] = distance(from, to);
    for (const [i, target] of targets.entries()) distances[segments.length + i] = distance(target, target);
    return distances;
  }
}

function wholeOf({ segments, targets }: RealMaze): MazePart {
  return { segments, targets, segmentNumber: (index) => index, targetNumber: (index) => index };
}

/** At most the distance from a number to the interval between two others. It is 0 if one is too large for a double. */
function gap(at: number, one: number, other: number): number {
  const margin = MARGIN * (Math.abs(at) + Math.abs(one) + Math.abs(other)) + LEAST_MARGIN;
  return Math.max(Math.max(Math.min(one, other) - at, at - Math.max(one, other)) - margin, 0) || 0;
}

function squareRound(centre: Point<Exact>, radius: Real): Segment<Exact>[] {
  const corners = SQUARE.map((corner) => toExactPoint(plus(asReals(centre), times(asReals(corner), radius))));
  return corners.map((from, i) => ({ from, to: corners[(i + 1) % 4], left: "wall", right: "wall" }));
}
