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
  /** Set for the span that hides the rest: the line is sure to cross its inside, beyond where the search began. */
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
  /** What the last search found, each with its least and greatest reach. Those beyond `limit` are hidden. */
  private readonly foundItems: Int32Array;
  private readonly foundReaches: Float64Array;
  private limit = Infinity;
  /** The span whose sure crossing set that limit, or -1. */
  private sureItem = -1;

  constructor(spans: readonly PlaneSpan[], targets: readonly PlaneVertex[]) {
    this.spanCount = spans.length;
    this.tried = new Float64Array(spans.length + targets.length);
    this.ends = new Float64Array(4 * this.tried.length);
    this.foundItems = new Int32Array(this.tried.length);
    this.foundReaches = new Float64Array(2 * this.tried.length);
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
    const count = this.search(line, from, to, sureBeyond, skipped, withTargets);
    const { foundItems, foundReaches, limit, sureItem } = this;
    const candidates: Candidate[] = [];
    for (let i = 0; i < count; i++) {
      const item = foundItems[i];
      const near = foundReaches[2 * i];
      if (near <= limit)
        candidates.push({ item, near, far: foundReaches[2 * i + 1], isSure: item === sureItem });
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
    let rivals = -1;
    for (let i = 0; i < count; i++) rivals += Number(this.foundReaches[2 * i] <= this.limit);
    return rivals === 0 && this.sureItem >= 0 ? this.sureItem : DOUBT;
  }

  /** Scans without making any object, and gives the count of what it found. */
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
    const { stack, items, ends, tried, foundItems, foundReaches } = this;
    const scan = ++this.scans;
    const width = Math.abs(x);
    const height = Math.abs(y);
    const slack = 2 * tolerance;
    const itemCount = withTargets ? tried.length : this.spanCount;
    let found = 0;
    let sureItem = -1;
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

        const at = 4 * item;
        const first = x * ends[at + 1] - y * ends[at] - moment;
        const second = x * ends[at + 3] - y * ends[at + 2] - moment;
        // Both ends are well to one side. This form has a single branch, which most items take.
        if (Math.abs(first + second) > Math.abs(first - second) + 2 * slack) continue;
        if (item === skipped || item >= itemCount || tried[item] === scan) continue;
        tried[item] = scan;
        const start = x * ends[at] + y * ends[at + 1];
        const length = x * ends[at + 2] + y * ends[at + 3] - start;
        const crosses = Math.abs(first) > tolerance && Math.abs(second) > tolerance && first * second < 0;
        // Where the line surely crosses, the share needs no clamping.
        const middle =
          start + length * (crosses ? first / (first - second) : shareOf(first, second, tolerance));
        const error = errorOf(first, second, length, tolerance);
        if (middle + error < from || middle - error > to) continue;
        if (crosses && middle - error > sureBeyond && middle + error < to) {
          to = middle + error;
          sureItem = item;
        }
        foundItems[found] = item;
        foundReaches[2 * found] = middle - error;
        foundReaches[2 * found++ + 1] = middle + error;
      }
    }
    this.looks += looks;
    this.limit = to;
    this.sureItem = sureItem;
    return found;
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
