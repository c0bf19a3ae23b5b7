import type { ExactPoint } from "../numbers/exact.js";
import { aimHandle } from "../view/aim-handle.js";
import type { Pixel, Viewport } from "../view/viewport.js";
import type { Draft } from "./edits.js";
import { aimedBy, type Item, nameOf, pointsOf } from "./items.js";

/** A point locks on to a corner this near. */
export const MAGNET_PIXELS = 6;

/** An item under the pointer. For a stretch, also the side that the pointer is on and any end it is at. */
export interface Hit {
  readonly item: Item;
  readonly side?: "left" | "right";
  readonly end?: "from" | "to";
}

export function distance(a: Pixel | undefined, b: Pixel): number {
  return a ? Math.hypot(a[0] - b[0], a[1] - b[1]) : Infinity;
}

/** Where an item is drawn: at one pixel, or between two. There are none if it is far out of sight. */
export function pixelsOf(maze: Draft, item: Item, viewport: Viewport): Pixel[] {
  const ray = aimedBy(maze, item);
  const handle = ray && aimHandle(ray, viewport);
  return handle ? [handle] : viewport.outline(pointsOf(maze, item));
}

function isStretch({ kind }: Item): boolean {
  return kind === "segment" || kind === "opening";
}

/** The nearest of the items that are points, within `reach` pixels. */
export function pickHandle(
  maze: Draft,
  items: readonly Item[],
  viewport: Viewport,
  at: Pixel,
  reach: number,
): Hit | undefined {
  let best: Hit | undefined;
  let least = reach + 2;
  for (const item of items) {
    const gap = isStretch(item) ? Infinity : distance(pixelsOf(maze, item, viewport)[0], at);
    if (gap < least) [best, least] = [{ item }, gap];
  }
  return best;
}

/**
 * The nearest of the items that are stretches, within `reach` pixels. A beam's opening lies on top; and
 * where segments meet, an end of the `preferred` one wins.
 */
export function pickStretch(
  maze: Draft,
  items: readonly Item[],
  viewport: Viewport,
  at: Pixel,
  reach: number,
  preferred?: Item,
): Hit | undefined {
  let best: Hit | undefined;
  let least = reach;
  for (const item of items.filter(isStretch)) {
    const [a, b] = pixelsOf(maze, item, viewport);
    if (!b) continue;
    const [dx, dy, x, y] = [b[0] - a[0], b[1] - a[1], at[0] - a[0], at[1] - a[1]];
    const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const gap = Math.hypot(x - along * dx, y - along * dy);
    if (gap > reach) continue;
    // The middle third of a short stretch is left for moving it whole.
    const endReach = Math.min(reach, Math.hypot(dx, dy) / 3);
    const end = distance(a, at) <= endReach ? "from" : distance(b, at) <= endReach ? "to" : undefined;
    const hit: Hit = { item, side: viewport.up * (dx * y - dy * x) < 0 ? "left" : "right", end };
    if (item.kind === "opening" || (end && preferred && nameOf(preferred) === nameOf(item))) return hit;
    if (gap <= least) [best, least] = [hit, gap];
  }
  return best;
}

/** The items that lie wholly in the box with two opposite corners. */
export function pickInBox(
  maze: Draft,
  items: readonly Item[],
  viewport: Viewport,
  a: Pixel,
  b: Pixel,
): Item[] {
  const isInside = (at: Pixel | undefined) =>
    at !== undefined && [0, 1].every((axis) => (at[axis] - a[axis]) * (at[axis] - b[axis]) <= 0);
  return items.filter((item) => {
    const points = pointsOf(maze, item);
    return points.length > 0 && points.every((at) => isInside(viewport.pixel(at)));
  });
}

/** The end of a segment that a pixel locks on to. It may be off the grid, as a pentagon's are. */
export function cornerAt({ segments }: Draft, viewport: Viewport, at: Pixel): ExactPoint | undefined {
  let best: ExactPoint | undefined;
  let least = MAGNET_PIXELS;
  for (const { from, to } of segments) {
    for (const end of [from, to]) {
      const gap = distance(viewport.pixel(end), at);
      if (gap < least) [best, least] = [end, gap];
    }
  }
  return best;
}
