import type { Segment } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { largest } from "../numbers/exact.js";
import type { Pixel } from "../view/viewport.js";
import type { Brush } from "./brush.js";
import { heatOf } from "./palette.js";

const HATCH_GAP = 7;
const HATCH_DEPTH = 5;
const NUMBER_GAP = 13;

/** Mirrors are coloured, and thicker, by their hits. A wall side is hatched, as in optics. */
export function paintSegments(
  brush: Brush,
  segments: readonly Segment<Exact>[],
  hits?: readonly bigint[],
): void {
  const { palette, viewport } = brush;
  const most = largest(hits ?? []);
  const weight = segments.length > 300 ? 0.6 : 1;
  segments.forEach(({ from, to, left, right }, index) => {
    const line = viewport.outline(viewport.up > 0 ? [from, to] : [to, from]);
    if (line.length < 2) return;
    if (left === "wall") brush.lines(hatching(line[0], line[1]), { colour: palette.wall, width: 1 });
    if (right === "wall") brush.lines(hatching(line[1], line[0]), { colour: palette.wall, width: 1 });
    if (hits?.[index]) {
      const level = heatOf(hits[index], most);
      brush.lines([line], { colour: palette.heat[level], width: weight * (3.2 + 0.6 * level) });
    } else {
      const colour = left === "wall" && right === "wall" ? palette.wall : palette.mirror;
      brush.lines([line], { colour, width: weight * 2.4 });
    }
  });
}

/** Writes the numbers of some segments beside them, where there is room and they are long enough. */
export function paintSegmentNumbers(
  brush: Brush,
  segments: readonly Segment<Exact>[],
  indices: Iterable<number>,
  leastPixels: number,
): void {
  const { viewport, palette } = brush;
  for (const index of indices) {
    const [a, b] = segments[index] ? viewport.outline([segments[index].from, segments[index].to]) : [];
    if (!b) continue;
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    if (Math.hypot(dx, dy) < leastPixels) continue;
    const scale = (NUMBER_GAP * viewport.up) / (Math.hypot(dx, dy) || 1);
    // The right side comes first, since that is the outside of a polygon that runs anticlockwise.
    const places = [0.35, 0.65].flatMap((along) =>
      [scale, -scale].map((aside): Pixel => [a[0] + along * dx - aside * dy, a[1] + along * dy + aside * dx]),
    );
    const middle: Pixel = [a[0] + dx / 2, a[1] + dy / 2];
    brush.labelAtAny(places, `${index}`, middle, { colour: palette.heat[3], size: 11 });
  }
}

/** Slanted strokes on the left of the way from one pixel to another. */
function hatching([ax, ay]: Pixel, [bx, by]: Pixel): Pixel[][] {
  const length = Math.hypot(bx - ax, by - ay);
  const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
  const strokes: Pixel[][] = [];
  for (let along = 1; along <= length - HATCH_DEPTH + 1; along += HATCH_GAP) {
    const [x, y] = [ax + dx * along, ay + dy * along];
    strokes.push([
      [x, y],
      [x + (dx + 1.4 * dy) * HATCH_DEPTH, y + (dy - 1.4 * dx) * HATCH_DEPTH],
    ]);
  }
  return strokes;
}
