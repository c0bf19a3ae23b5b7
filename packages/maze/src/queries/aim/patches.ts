import type { Cone, Gate } from "../../geometry/mesh/cones/cone.js";
import type { Metric } from "../../geometry/mesh/numbers/metric.js";
import { cross, type Estimate } from "../../geometry/mesh/numbers/vector.js";
import type { Point } from "../../numbers/vector.js";
import { clipConvex } from "./clip.js";

/** The greatest angle, in radians, that one chord of an arc spans. */
const CHORD = 0.04;

/**
 * Where a cone flies between its last mirror and a gate, within a radius, in the unfolded plane. The points go
 * round a convex polygon. These are drawing coordinates.
 */
export function outlineOf(
  cone: Cone,
  gate: Gate | undefined,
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
  const distance = (direction: Estimate, { right: a, left: b }: Gate): number => {
    const line = { x: b.x - a.x, y: b.y - a.y, error: 0 };
    const farthest = Math.max(metric.atMost(a), metric.atMost(b));
    return Math.min(Math.abs(cross(a, line) / cross(direction, line)) || 0, farthest);
  };
  const at = ({ x, y }: Estimate, length: number): Point<number> => [x * length, y * length];

  const isWhole = gate && distance(right, gate) <= radius && distance(left, gate) <= radius;
  const far = isWhole
    ? [right, left].map((direction) => at(direction, distance(direction, gate)))
    : [right, ...between(right, left), left].map((direction) => at(direction, radius));
  let outline: Point<number>[] = [[0, 0], ...far];
  if (gate && !isWhole) outline = cut(outline, gate, 1);
  return cone.mirror ? cut(outline, cone.mirror, -1) : outline;
}

/** The part of a convex polygon on the start's side (1) or the far side (-1) of a gate's line. */
function cut(polygon: readonly Point<number>[], { right, left }: Gate, side: number): Point<number>[] {
  const height = ([x, y]: Point<number>): number =>
    side * ((left.x - right.x) * (y - right.y) - (left.y - right.y) * (x - right.x));
  return clipConvex(polygon, height);
}
