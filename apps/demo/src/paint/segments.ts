import type { Segment } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import type { Parts } from "../editor/edits.js";
import { largest } from "../numbers/exact.js";
import type { Pixel } from "../view/viewport.js";
import type { Brush } from "./brush.js";
import { heatOf, tintOf } from "./palette.js";

const HATCH_GAP = 7;
const HATCH_DEPTH = 5;
const NUMBER_GAP = 13;
const ARROW_PIXELS = 7;
/** Pairs differ in their count of arrowheads too, for whoever cannot tell their colours apart. */
const MOST_ARROWHEADS = 4;
/** The first tints are too like the mirrors' and the ray's. */
const FIRST_PAIR_TINT = 3;

/**
 * Mirrors are coloured, and thicker, by their hits. A wall side is hatched, as in optics. Glued segments share a
 * colour, and their arrows show which way one is laid on the other, as in topology.
 */
export function paintSegments(
  brush: Brush,
  { segments, glue = [] }: Parts,
  { hits, alpha }: { hits?: readonly bigint[]; alpha?: number } = {},
): void {
  const { palette, viewport } = brush;
  const most = largest(hits ?? []);
  const weight = segments.length > 300 ? 0.6 : 1;
  const glued = new Set(glue.flat());
  segments.forEach(({ from, to, left, right }, index) => {
    if (glued.has(index)) return;
    const line = viewport.outline(viewport.up > 0 ? [from, to] : [to, from]);
    if (line.length < 2) return;
    if (left === "wall") brush.lines(hatching(line[0], line[1]), { colour: palette.wall, width: 1, alpha });
    if (right === "wall") brush.lines(hatching(line[1], line[0]), { colour: palette.wall, width: 1, alpha });
    if (hits?.[index]) {
      const level = heatOf(hits[index], most);
      brush.lines([line], { colour: palette.heat[level], width: weight * (3.2 + 0.6 * level) });
    } else {
      const colour = left === "wall" && right === "wall" ? palette.wall : palette.mirror;
      brush.lines([line], { colour, width: weight * 2.4, alpha });
    }
  });
  glue.forEach((pair, number) => {
    const [one, other] = pair.map((index) => segments[index]);
    const colour = tintOf(palette, number + FIRST_PAIR_TINT);
    for (const ends of [
      [one.from, one.to],
      [other.to, other.from],
    ]) {
      const line = viewport.outline(ends);
      if (line.length < 2) continue;
      brush.lines([line], { colour, width: weight * 4, alpha });
      brush.lines(arrowheads(line[0], line[1], 1 + (number % MOST_ARROWHEADS)), { colour, width: 2, alpha });
    }
  });
}

/** Arrowheads in the middle of the way from one pixel to another, if there is room. */
function arrowheads([ax, ay]: Pixel, [bx, by]: Pixel, count: number): Pixel[][] {
  const length = Math.hypot(bx - ax, by - ay);
  if (length < (count + 1) * ARROW_PIXELS) return [];
  const [dx, dy] = [(ARROW_PIXELS * (bx - ax)) / length, (ARROW_PIXELS * (by - ay)) / length];
  return Array.from({ length: count }, (_, index) => {
    const ahead = index + 1 - count / 2;
    const [x, y] = [(ax + bx) / 2 + ahead * dx, (ay + by) / 2 + ahead * dy];
    return [
      [x - dx - dy, y - dy + dx],
      [x, y],
      [x - dx + dy, y - dy - dx],
    ];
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
