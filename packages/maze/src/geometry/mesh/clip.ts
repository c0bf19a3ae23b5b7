import type { Point } from "../../numbers/vector.js";

/** The part of a convex polygon, in doubles, where a linear function is not negative. */
export function clipConvex(
  polygon: readonly Point<number>[],
  height: (point: Point<number>) => number,
): Point<number>[] {
  return polygon.flatMap((point, i): Point<number>[] => {
    const next = polygon[(i + 1) % polygon.length];
    const [here, there] = [height(point), height(next)];
    const kept = here >= 0 ? [point] : [];
    if (Math.sign(here) * Math.sign(there) >= 0) return kept;
    const part = here / (here - there);
    return [...kept, [point[0] + part * (next[0] - point[0]), point[1] + part * (next[1] - point[1])]];
  });
}
