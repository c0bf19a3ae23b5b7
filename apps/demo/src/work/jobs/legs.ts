import type { Polyline } from "@mirror-maze/maze/real";
import type { Lattice } from "../../view/lattices.js";
import type { DoublePoint } from "../../view/viewport.js";

export type Leg = readonly [from: DoublePoint, to: DoublePoint];

/** A polyline's legs, as far as a length. */
export function legsWithin(
  { fate, points, arrivals = points, direction }: Polyline,
  length: number,
  { lean, rise }: Lattice,
): Leg[] {
  const legs: Leg[] = [];
  let left = length;
  for (let at = 0; at < points.length && left > 0; at += 2) {
    const [x, y] = [points[at], points[at + 1]];
    const isLast = at + 2 === points.length;
    if (isLast && fate !== "escaped") break;
    const [dx, dy] = isLast ? direction : [arrivals[at + 2] - x, arrivals[at + 3] - y];
    const size = Math.hypot(dx + dy * lean, dy * rise);
    const part = isLast || size > left ? left / size : 1;
    const end: DoublePoint = [x + part * dx, y + part * dy];
    // A maze may be larger than any double.
    if (!end.every(Number.isFinite)) break;
    legs.push([[x, y], end]);
    left -= size;
  }
  return legs;
}
