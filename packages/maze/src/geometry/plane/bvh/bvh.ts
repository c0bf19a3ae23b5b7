import type { PlaneSpan } from "../span.js";
import type { PlaneVertex } from "../unit-square.js";
import { BoxTree, MOST_LEVELS } from "./box-tree.js";
import { chop } from "./chop.js";

/**
 * A line in doubles. For a point (u, v) of the maze, x v - y u - moment tells its side, and x u + y v its
 * reach along the line. Both are off by less than the tolerance.
 */
export interface NearLine {
  readonly x: number;
  readonly y: number;
  readonly moment: number;
  readonly tolerance: number;
}

/** A span or target that a line may meet, at a reach between `near` and `far`. */
export interface Candidate {
  /** A span's index, or the number of spans plus a target's. */
  readonly item: number;
  readonly near: number;
  readonly far: number;
  /** Whether the line is sure to cross the span's inside, beyond where the search began. */
  readonly isSure: boolean;
}

/** What `firstCrossed` gives in place of a span. */
export const NOTHING = -1;
export const DOUBT = -2;

/** The filter: finds in doubles all that a line may meet. It never misses anything. */
export class Bvh {
  /** How many boxes and items it has looked at. */
  looks = 0;
  private readonly tree: BoxTree;
  /** For each item, the x and y of its first end and then of its second. A target is both its ends. */
  private readonly ends: Float64Array;
  /** For each of the tree's slots, its item. A long one has several. */
  private readonly items: Int32Array;
  /** For each item, the last scan that tried it. */
  private readonly tried: Float64Array;
  private readonly spanCount: number;
  private readonly stack = new Int32Array(MOST_LEVELS + 1);
  private scans = 0;
  /** The candidates of the last search, as four numbers each in the order of `Candidate`'s fields. */
  private readonly found: number[] = [];

  constructor(spans: readonly PlaneSpan[], targets: readonly PlaneVertex[]) {
    this.spanCount = spans.length;
    this.tried = new Float64Array(spans.length + targets.length);
    this.ends = new Float64Array(4 * this.tried.length);
    for (const { index, low, high } of spans) this.ends.set([low.x, low.y, high.x, high.y], 4 * index);
    for (const [i, { x, y }] of targets.entries()) this.ends.set([x, y, x, y], 4 * (spans.length + i));
    const { pieces, sources } = chop(this.ends);
    this.tree = new BoxTree(pieces);
    this.items = this.tree.order.map((piece) => sources[piece]);
  }

  /**
   * All that may lie at a reach from `from` to `to`, but for the item `skipped`. The first span that is
   * surely crossed beyond `sureBeyond` hides what lies behind it.
   */
  scan(
    line: NearLine,
    from: number,
    to: number,
    sureBeyond: number,
    skipped: number,
    withTargets: boolean,
  ): Candidate[] {
    const { found } = this;
    const candidates: Candidate[] = [];
    const end = 4 * this.search(line, from, to, sureBeyond, skipped, withTargets);
    for (let at = 0; at < end; at += 4) {
      candidates.push({
        item: found[at] | 0,
        near: found[at + 1],
        far: found[at + 2],
        isSure: found[at + 3] > 0,
      });
    }
    return candidates;
  }

  /** The span that a scan with no end would give alone and as sure; otherwise `NOTHING` or `DOUBT`. */
  firstCrossed(
    line: NearLine,
    from: number,
    sureBeyond: number,
    skipped: number,
    withTargets: boolean,
  ): number {
    const count = this.search(line, from, Infinity, sureBeyond, skipped, withTargets);
    if (count === 0) return NOTHING;
    return count === 1 && this.found[3] > 0 ? this.found[0] | 0 : DOUBT;
  }

  /** Scans into `found`, and gives the count. */
  private search(
    line: NearLine,
    from: number,
    to: number,
    sureBeyond: number,
    skipped: number,
    withTargets: boolean,
  ): number {
    const { boxes, links } = this.tree;
    const { x, y, moment, tolerance } = line;
    const { stack, items, ends, tried, found } = this;
    const scan = ++this.scans;
    const width = Math.abs(x);
    const height = Math.abs(y);
    const slack = 2 * tolerance;
    const itemCount = withTargets ? tried.length : this.spanCount;
    let end = 0;
    let looks = 0;
    stack[0] = 0;
    for (let top = 1; top > 0; looks++) {
      const node = stack[--top];
      const u = boxes[4 * node];
      const v = boxes[4 * node + 1];
      const halfU = boxes[4 * node + 2];
      const halfV = boxes[4 * node + 3];
      if (Math.abs(x * v - y * u - moment) > width * halfV + height * halfU + slack) continue;
      const reach = x * u + y * v;
      const spread = width * halfU + height * halfV + slack;
      if (reach + spread < from || reach - spread > to) continue;
      const link = links[2 * node];
      const count = links[2 * node + 1];
      if (count < 0) {
        const isRising = (count === -1 ? x : y) > 0;
        stack[top++] = isRising ? link : node + 1;
        stack[top++] = isRising ? node + 1 : link;
        continue;
      }
      for (let slot = link; slot < link + count; slot++, looks++) {
        const item = items[slot];
        if (item === skipped || item >= itemCount || tried[item] === scan) continue;
        tried[item] = scan;
        const at = 4 * item;
        const first = x * ends[at + 1] - y * ends[at] - moment;
        const second = x * ends[at + 3] - y * ends[at + 2] - moment;
        if (Math.min(first, second) > tolerance || Math.max(first, second) < -tolerance) continue;
        const start = x * ends[at] + y * ends[at + 1];
        const length = x * ends[at + 2] + y * ends[at + 3] - start;
        const middle = start + length * shareOf(first, second, tolerance);
        const error = errorOf(first, second, length, tolerance);
        if (middle + error < from || middle - error > to) continue;
        const isSure =
          Math.abs(first) > tolerance && Math.abs(second) > tolerance && middle - error > sureBeyond;
        if (isSure) to = Math.min(to, middle + error);
        found[end++] = item;
        found[end++] = middle - error;
        found[end++] = middle + error;
        found[end++] = Number(isSure);
      }
    }
    this.looks += looks;
    let kept = 0;
    for (let at = 0; at < end; at += 4) {
      if (found[at + 1] <= to) for (let i = at; i < at + 4; i++) found[kept++] = found[i];
    }
    return kept / 4;
  }
}

/** The least and greatest reach at which a line may meet the stretch between two vertices. */
export function reachOf(
  { x, y, moment, tolerance }: NearLine,
  low: PlaneVertex,
  high: PlaneVertex,
): [number, number] {
  const first = x * low.y - y * low.x - moment;
  const second = x * high.y - y * high.x - moment;
  const start = x * low.x + y * low.y;
  const length = x * high.x + y * high.y - start;
  const middle = start + length * shareOf(first, second, tolerance);
  const error = errorOf(first, second, length, tolerance);
  return [middle - error, middle + error];
}

/**
 * How far along a stretch the line meets it, from the sides of its ends; the middle, if it may lie along it.
 */
function shareOf(first: number, second: number, tolerance: number): number {
  return Math.abs(first - second) > 2 * tolerance ? Math.min(1, Math.max(0, first / (first - second))) : 0.5;
}

/**
 * The computed side at the true meeting is within the tolerance of 0, which bounds the error of the share.
 */
function errorOf(first: number, second: number, length: number, tolerance: number): number {
  const slant = Math.abs(first - second);
  return Math.abs(length) * (slant > 2 * tolerance ? tolerance / slant : 0.5) + 2 * tolerance;
}
