import { BoxTree, MOST_LEVELS } from "./box-tree.js";
import type { Vertex } from "./chart.js";
import type { PlaneSpan } from "./span.js";

/**
 * A line in doubles. For a point (u, v) of the maze, x v - y u - moment tells its side, and x u + y v its reach
 * along the line. Both are off by less than the tolerance.
 */
export interface SightLine {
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

/** The filter: finds in doubles all that a line may meet. It never misses anything. */
export class Sight {
  /** How many boxes and pieces it has looked at. */
  looks = 0;
  private readonly tree: BoxTree;
  private readonly spanCount: number;
  private readonly stack = new Int32Array(MOST_LEVELS + 1);

  constructor(spans: readonly PlaneSpan[], targets: readonly Vertex[]) {
    const ends = [...spans.flatMap(({ low, high }) => [low, high]), ...targets.flatMap((at) => [at, at])];
    this.tree = new BoxTree(
      new Float64Array(2 * ends.length).map((_, i) => (i & 1 ? ends[i >> 1].y : ends[i >> 1].x)),
    );
    this.spanCount = spans.length;
  }

  /**
   * All that may lie at a reach from `from` to `to`, but for the item `skipped`. The first span that is surely
   * crossed beyond `sureBeyond` hides what lies behind it.
   */
  scan(
    line: SightLine,
    from: number,
    to: number,
    sureBeyond: number,
    skipped: number,
    withTargets: boolean,
  ): Candidate[] {
    const { boxes, links, items, pieces } = this.tree;
    const { x, y, moment, tolerance } = line;
    const { stack } = this;
    const width = Math.abs(x);
    const height = Math.abs(y);
    const slack = 2 * tolerance;
    const itemCount = withTargets ? items.length : this.spanCount;
    const found: Candidate[] = [];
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
        if (item === skipped || item >= itemCount) continue;
        const at = 4 * slot;
        const first = x * pieces[at + 1] - y * pieces[at] - moment;
        const second = x * pieces[at + 3] - y * pieces[at + 2] - moment;
        if (Math.min(first, second) > tolerance || Math.max(first, second) < -tolerance) continue;
        const start = x * pieces[at] + y * pieces[at + 1];
        const length = x * pieces[at + 2] + y * pieces[at + 3] - start;
        const middle = start + length * shareOf(first, second, tolerance);
        const error = errorOf(first, second, length, tolerance);
        if (middle + error < from || middle - error > to) continue;
        const isSure =
          Math.abs(first) > tolerance && Math.abs(second) > tolerance && middle - error > sureBeyond;
        if (isSure) to = Math.min(to, middle + error);
        found.push({ item, near: middle - error, far: middle + error, isSure });
      }
    }
    this.looks += looks;
    return found.length > 1 ? found.filter(({ near }) => near <= to) : found;
  }
}

/** The least and greatest reach at which a line may meet the piece between two vertices. */
export function reachOf({ x, y, moment, tolerance }: SightLine, low: Vertex, high: Vertex): [number, number] {
  const first = x * low.y - y * low.x - moment;
  const second = x * high.y - y * high.x - moment;
  const start = x * low.x + y * low.y;
  const length = x * high.x + y * high.y - start;
  const middle = start + length * shareOf(first, second, tolerance);
  const error = errorOf(first, second, length, tolerance);
  return [middle - error, middle + error];
}

/** How far along a piece the line meets it, from the sides of its ends; the middle, if it may lie along it. */
function shareOf(first: number, second: number, tolerance: number): number {
  return Math.abs(first - second) > 2 * tolerance ? Math.min(1, Math.max(0, first / (first - second))) : 0.5;
}

/** The computed side at the true meeting is within the tolerance of 0, which bounds the error of the share. */
function errorOf(first: number, second: number, length: number, tolerance: number): number {
  const slant = Math.abs(first - second);
  return Math.abs(length) * (slant > 2 * tolerance ? tolerance / slant : 0.5) + 2 * tolerance;
}
