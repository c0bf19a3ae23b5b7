import { countAtMost, type Int, subtract } from "@mirror-maze/integers";
import { MOST_BITS } from "./doubles/bounds.js";
import { alongOf, levelOf } from "./lattice.js";
import type { Layout } from "./layout.js";
import { LineScan } from "./line-scan.js";
import { endAhead, type Family, firstReaching, type LatticeSpan, lineAt } from "./lines.js";
import { type LatticePoint, meet, roundedAlong, roundedLevel, roundToOdd } from "./point.js";
import type { LatticeState } from "./state.js";

/** The first point of a span or target strictly ahead. */
export interface Hit {
  readonly point: LatticePoint;
  /** Set when the point is surely inside this span of a segment, and on nothing else. */
  readonly inside: LatticeSpan | undefined;
}

/** Well above the relative error of the dozen roundings in the filter. */
const FILTER_ERROR = 2 ** -46;
/** A scan takes three times a coordinate, or twice the offset and a term under 2^48. Both then stay under 2^53. */
const FARTHEST_SCANNED = 2 ** 51;

/**
 * Finds what a ray meets next, by crossing each family's lines in the order that it reaches them. It leaves that
 * to a scan where doubles are exact and the ray runs along no family.
 */
export class Caster {
  /** The lines looked at so far. */
  looks = 0;
  private readonly layout: Layout;
  private readonly plainScan: LineScan;
  private readonly targetScan: LineScan;
  /** The parts of a direction must be smaller than this for a scan. */
  private readonly widestScanned: number;

  constructor(layout: Layout) {
    const { families, targets } = layout;
    this.layout = layout;
    this.plainScan = new LineScan(layout, families);
    this.targetScan =
      targets.spans.length > 0 ? new LineScan(layout, [...families, targets]) : this.plainScan;
    this.widestScanned = 2 ** (MOST_BITS - layout.bits);
  }

  scan(withTargets: boolean): LineScan {
    return withTargets ? this.targetScan : this.plainScan;
  }

  cast(state: LatticeState, withTargets: boolean): Hit | undefined {
    const scan = this.scan(withTargets);
    if (!this.canScan(state, scan.families)) return this.search(state, scan.families);
    const { x, y, w } = state.point as Record<keyof LatticePoint, number>;
    const { looks } = scan;
    const offset = roundToOdd(state.offset, state.unit) as number;
    const inside = scan.spanAhead(x, y, w, state.dx as number, state.dy as number, offset);
    const point = inside ? meet(state, inside.axis, inside.level) : scan.vertex();
    this.looks += scan.looks - looks;
    return point && { point, inside };
  }

  /** A start may lie anywhere, so its numbers are bounded apart from the maze's. */
  private canScan({ dx, dy, offset, point }: LatticeState, families: readonly Family[]): boolean {
    if (!isUnder(dx, this.widestScanned) || !isUnder(dy, this.widestScanned)) return false;
    if (!isUnder(point.x, FARTHEST_SCANNED) || !isUnder(point.y, FARTHEST_SCANNED)) return false;
    if (!isUnder(offset, FARTHEST_SCANNED) || typeof point.w !== "number") return false;
    for (let f = 0; f < families.length; f++) {
      if (families[f].axis.x * dy === families[f].axis.y * dx) return false;
    }
    return true;
  }

  private search(state: LatticeState, families: readonly Family[]): Hit | undefined {
    let nearest: Hit | undefined;
    // What lies along the ray's own line comes first: it is found at once, and cuts the other searches short.
    for (const family of families) {
      if (levelOf(family.axis, state.dx, state.dy) === 0) nearest = this.along(family, state, nearest);
    }
    const mayRunAlong = nearest !== undefined;
    for (const family of families) {
      const rate = levelOf(family.axis, state.dx, state.dy);
      if (rate !== 0) nearest = this.across(family, state, rate, nearest);
    }
    // A span that the ray runs along may cross the one it hits.
    return nearest && mayRunAlong ? { point: nearest.point, inside: undefined } : nearest;
  }

  /** `rate` is how fast the ray's level changes. */
  private across(family: Family, state: LatticeState, rate: Int, nearest: Hit | undefined): Hit | undefined {
    const { axis, levels, spans, firsts, outline } = family;
    // The lines strictly ahead, up to and including that of the nearest hit so far.
    const step = rate > 0 ? 1 : -1;
    const bound = nearest && roundedLevel(axis, nearest.point);
    const first = firstBeyond(levels, roundedLevel(axis, state.point), step);
    const end = bound !== undefined ? firstBeyond(levels, bound, step) : step > 0 ? levels.length : -1;
    if (first === end) return nearest;

    // The ray crosses the level c near slope * c + intercept. An overflow gives NaN, which skips nothing.
    const divisor = finite(rate);
    const slope = finite(alongOf(axis, state.dx, state.dy)) / divisor;
    const intercept = -alongOf(axis, axis.x, axis.y) * (finite(state.offset) / finite(state.unit) / divisor);
    for (let line = first; line !== end; line += step) {
      this.looks++;
      const term = slope * outline[3 * line];
      const error = 1 + FILTER_ERROR * (Math.abs(term) + Math.abs(intercept));
      if (
        term + intercept + error < outline[3 * line + 1] ||
        term + intercept - error > outline[3 * line + 2]
      ) {
        continue;
      }
      const point = meet(state, axis, levels[line]);
      const along = roundedAlong(axis, point);
      const index = firstReaching(family, line, along);
      if (index === firsts[line + 1] || spans[index].start > along) continue;
      const span = spans[index];
      return {
        point,
        inside: span.start < along && along < span.end && levels[line] !== bound ? span : undefined,
      };
    }
    return nearest;
  }

  /** The ray is parallel to the family, so it can only meet the end of a span on its own line. */
  private along(family: Family, { point, dx, dy }: LatticeState, nearest: Hit | undefined): Hit | undefined {
    const { axis } = family;
    const line = lineAt(family, roundedLevel(axis, point));
    const forwards = alongOf(axis, dx, dy) > 0;
    const end = line === undefined ? undefined : endAhead(family, line, roundedAlong(axis, point), forwards);
    if (end === undefined) return nearest;
    const { xs, ys } = this.layout;
    const [along, bound] = [alongOf(axis, xs, ys)[end], nearest && roundedAlong(axis, nearest.point)];
    if (bound !== undefined && (forwards ? along > bound : along < bound)) return nearest;
    return { point: { x: xs[end], y: ys[end], w: 1 }, inside: undefined };
  }
}

/** The first line strictly beyond a level, going up (1) or down (-1). */
function firstBeyond(levels: readonly Int[], level: Int, step: number): number {
  return step > 0 ? countAtMost(levels, level) : countAtMost(levels, subtract(level, 1)) - 1;
}

function isUnder(value: Int, bound: number): value is number {
  return typeof value === "number" && Math.abs(value) < bound;
}

function finite(value: Int): number {
  const rounded = Number(value);
  return Number.isFinite(rounded) ? rounded : Number.NaN;
}
