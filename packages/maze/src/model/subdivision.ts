import type { Exact } from "../numbers/exact.js";
import { minus, type Point, samePoint } from "../numbers/vector.js";
import type { RealMaze, Segment } from "./maze.js";
import { Polygons } from "./polygons.js";

/** A part of a segment, or of a seam: a side of the cell of a maze that repeats. */
export interface Subsegment extends Segment<Exact> {
  /** Undefined for a part of a seam. */
  readonly segment: number | undefined;
  /** The vector from the segment as it was written to the copy that this is part of. */
  readonly offset: Point<Exact>;
  /** The subsegment on which a ray that meets this one comes out. This one's `from` lands on that one's `to`. */
  readonly partner?: number;
  /** For `from` and for `to` of a glued one: whether that end is there only because of a seam, and is no corner. */
  readonly smoothEnds?: readonly [boolean, boolean];
}

/** What cutting a glued or repeating maze makes of it. */
export interface Cuts {
  /** Tells apart the cells of one maze that repeats. */
  readonly cell: number | undefined;
  /** In the order of their segments, and then the seams. */
  readonly subsegments: readonly Subsegment[];
  /** A target on a glued segment is followed by its image on the partner. */
  readonly targets: readonly { readonly point: Point<Exact>; readonly target: number }[];
}

/**
 * A maze as the geometries take it. Glued segments are cut so that nothing touches their insides, and a maze that
 * repeats is one cell whose seams are glued. A span's `owner` numbers a subsegment; this tells its segment.
 *
 * In any other maze the subsegments are the segments themselves.
 */
export class Subdivision {
  /** The subsegments and the targets as a maze of their own. */
  readonly maze: RealMaze;
  /** Undefined if nothing is glued. */
  readonly cuts: Cuts | undefined;
  /** The maze as it was written. */
  readonly whole: RealMaze;
  private readonly polygons: Polygons;

  constructor(whole: RealMaze, cuts?: Cuts) {
    this.maze = cuts
      ? {
          segments: cuts.subsegments,
          targets: cuts.targets.map(({ point }) => point),
          corners: whole.corners,
          lattice: whole.lattice,
        }
      : whole;
    this.cuts = cuts;
    this.whole = whole;
    this.polygons = new Polygons(whole.segments);
  }

  get repeats(): boolean {
    return Boolean(this.whole.repeat?.length);
  }

  /** Undefined for a seam. */
  segmentOf(subsegment: number): number | undefined {
    return this.cuts ? this.cuts.subsegments[subsegment].segment : subsegment;
  }

  /** The segments of some subsegments that are in rising order. */
  segmentsOf(subsegments: number[]): number[] {
    return this.cuts ? [...new Set(subsegments.flatMap((each) => this.segmentOf(each) ?? []))] : subsegments;
  }

  /** For each segment, the sum of a count over its subsegments. */
  bySegment(counts: bigint[]): bigint[] {
    if (!this.cuts) return counts;
    const sums = this.whole.segments.map(() => 0n);
    for (const [at, { segment }] of this.cuts.subsegments.entries()) {
      if (segment !== undefined) sums[segment] += counts[at];
    }
    return sums;
  }

  /**
   * What a passage through a glued subsegment adds to the vector from the cell to a ray's true place. The ray comes out
   * on the same copy of the partner, wherever the cell has that.
   */
  jumpOf(subsegment: number): Point<Exact> {
    const { subsegments } = this.cuts as Cuts;
    const { offset, partner = subsegment } = subsegments[subsegment];
    return minus(offset, subsegments[partner].offset);
  }

  /** The target as it was written that one of this maze's stands for. */
  targetOf(target: number): number {
    return this.cuts ? this.cuts.targets[target].target : target;
  }

  /** Whether two subsegments lie on neighbouring edges of one polygon. */
  areJoined(subsegment: number, other: number): boolean {
    if (!this.cuts) return this.polygons.areJoined(subsegment, other);
    const [a, b] = [this.cuts.subsegments[subsegment], this.cuts.subsegments[other]];
    return samePoint(a.offset, b.offset) && this.polygons.areJoined(a.segment ?? -2, b.segment ?? -2);
  }
}
