import { clipConvex } from "../../geometry/mesh/clip.js";
import { type Estimate, roughCross } from "../../geometry/mesh/filter/estimate.js";
import type { Metric } from "../../geometry/mesh/filter/metric.js";
import type { Cone, Window } from "../../geometry/mesh/light/cone.js";
import type { Point } from "../../numbers/vector.js";

/** The greatest angle, in radians, that one chord of an arc spans. */
const CHORD = 0.04;

/**
 * Where a cone goes between its entrance and a window, within a radius, in the unfolded plane. The points go
 * round a convex polygon. These are drawing coordinates.
 */
export function outlineOf(
  cone: Cone,
  window: Window | undefined,
  radius: number,
  metric: Metric,
): Point<number>[] {
  const unit = ({ x, y }: Pick<Estimate, "x" | "y">): Estimate => {
    const length = Math.sqrt(metric.roughNorm(x, y));
    return { x: x / length, y: y / length, error: 0 };
  };
  const [right, left] = [unit(cone.right), unit(cone.left)];
  // Bisecting in the lattice's own metric gives equal angles.
  const between = (a: Estimate, b: Estimate): Estimate[] => {
    if (metric.roughNorm(a.x - b.x, a.y - b.y) < CHORD ** 2) return [];
    const middle = unit({ x: a.x + b.x, y: a.y + b.y });
    return [...between(a, middle), middle, ...between(middle, b)];
  };
  const distance = (direction: Estimate, { right: a, left: b }: Window): number => {
    const line = { x: b.x - a.x, y: b.y - a.y, error: 0 };
    const farthest = Math.max(metric.atMost(a), metric.atMost(b));
    return Math.min(Math.abs(roughCross(a, line) / roughCross(direction, line)) || 0, farthest);
  };
  const at = ({ x, y }: Estimate, length: number): Point<number> => [x * length, y * length];

  const isWhole = window && distance(right, window) <= radius && distance(left, window) <= radius;
  const far = isWhole
    ? [right, left].map((direction) => at(direction, distance(direction, window)))
    : [right, ...between(right, left), left].map((direction) => at(direction, radius));
  let outline: Point<number>[] = [[0, 0], ...far];
  if (window && !isWhole) outline = cut(outline, window, 1);
  return cone.entrance ? cut(outline, cone.entrance, -1) : outline;
}

/** The part of a convex polygon on the start's side (1) or the far side (-1) of a window's line. */
function cut(polygon: readonly Point<number>[], { right, left }: Window, side: number): Point<number>[] {
  const height = ([x, y]: Point<number>): number =>
    side * ((left.x - right.x) * (y - right.y) - (left.y - right.y) * (x - right.x));
  return clipConvex(polygon, height);
}
