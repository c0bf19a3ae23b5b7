import { type Bounds, contains, isAsLarge, mapBounds, NO_BOUNDS, union } from "./bounds.js";
import { isUprightRectangle } from "./clipping.js";
import type { PlacedShape } from "./figure.js";

/** A plot has one page for the figure, and one for its axes. */
export const MOST_PAGES = 4;

/**
 * How many of the first shapes are pages: filled rectangles with no outline, behind other shapes, that are as
 * large as the drawing's `window` or hold all those shapes.
 */
export function countPages(shapes: readonly PlacedShape[], window: Bounds | undefined): number {
  const isPage = (index: number): boolean => {
    const { shape } = shapes[index];
    if (shape.isOutlined || !isUprightRectangle(shape.edges)) return false;
    const bounds = boundsOf(shapes[index]);
    if (window && isAsLarge(bounds, window)) return true;
    return contains(
      bounds,
      shapes.slice(index + 1).reduce((all, each) => union(all, boundsOf(each)), NO_BOUNDS),
    );
  };
  let count = 0;
  while (count < Math.min(shapes.length - 1, MOST_PAGES) && isPage(count)) count++;
  return count;
}

export function boundsOf({ shape, matrix }: PlacedShape): Bounds {
  return mapBounds(matrix, shape.bounds);
}
