import type { Real } from "@mirror-maze/reals";
import type { Point } from "../../numbers/vector.js";

/** Far more than the relative error of a coordinate as a double. */
const MARGIN = 2 ** -40;

interface Box {
  readonly index: number;
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/**
 * A filter for the pairs of shapes that touch, of which the first is marked: it yields at least those, by sweep and
 * prune on bounding boxes. Two unmarked shapes are never compared, so a large maze with few portals costs little.
 */
export function* nearPairs(
  shapes: readonly (readonly Point<Real>[])[],
  isMarked: (index: number) => boolean,
): Generator<[marked: number, other: number]> {
  const [marked, unmarked]: Box[][] = [[], []];
  for (const box of shapes.map(boxOf).sort((a, b) => (a.left < b.left ? -1 : Number(a.left > b.left)))) {
    const { index } = box;
    for (const other of overlapping(marked, box)) {
      yield [other, index];
      if (isMarked(index)) yield [index, other];
    }
    if (isMarked(index)) for (const other of overlapping(unmarked, box)) yield [index, other];
    (isMarked(index) ? marked : unmarked).push(box);
  }
}

/** It also drops from the list the boxes that the sweep has passed. */
function overlapping(open: Box[], box: Box): number[] {
  const found: number[] = [];
  let kept = 0;
  for (const other of open) {
    if (other.right < box.left) continue;
    open[kept++] = other;
    if (other.bottom <= box.top && box.bottom <= other.top) found.push(other.index);
  }
  open.length = kept;
  return found;
}

function boxOf(points: readonly Point<Real>[], index: number): Box {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis].toNumber());
    const margin = MARGIN * Math.max(...values.map(Math.abs)) + 2 * Number.MIN_VALUE;
    return Number.isFinite(margin)
      ? [Math.min(...values) - margin, Math.max(...values) + margin]
      : [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  });
  return { index, left, right, bottom, top };
}
