import { trapezoidOutline } from "../layers/trapezoid-shape.js";
import type { Pixel } from "../view/viewport.js";
import type { Trapezoid } from "../work/jobs/layers.js";
import { type Brush, closed } from "./brush.js";
import { tintOf } from "./palette.js";

/** More trapezoids than this are too thin for edges. */
const MOST_EDGED = 600;

/** A trapezoid that is a piece of the exchange has that piece's colour. The others are left blank. */
export function paintTrapezoids(brush: Brush, trapezoids: readonly Trapezoid[], strength: number): void {
  for (const trapezoid of trapezoids) {
    const outline = trapezoidOutline(trapezoid, brush.viewport);
    const colour = colourOf(brush, trapezoid);
    const isPiece = trapezoid.piece !== undefined;
    if (isPiece) brush.fill(outline, colour, strength * 0.34);
    if (trapezoids.length <= MOST_EDGED)
      brush.lines([closed(outline)], { colour, width: 1, alpha: strength * (isPiece ? 0.8 : 0.3) });
  }
}

/** A bold edge, and an arrow for the way its light goes. */
export function paintBoldTrapezoid(brush: Brush, trapezoid: Trapezoid, alpha: number): void {
  const outline = trapezoidOutline(trapezoid, brush.viewport);
  if (outline.length === 0) return;
  brush.fill(outline, colourOf(brush, trapezoid), alpha);
  brush.lines([closed(outline)], { colour: brush.palette.ink, width: 1.5 });
  const [x, y] = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  const [dx, dy] = brush.viewport.heading(trapezoid.direction);
  const barb = (side: number): Pixel => [x - dx * 8 - dy * side, y - dy * 8 + dx * side];
  brush.lines([[barb(6), [x, y], barb(-6)]], { colour: brush.palette.ink, width: 2 });
}

function colourOf({ palette }: Brush, { piece }: Trapezoid): string {
  return piece === undefined ? palette.wall : tintOf(palette, piece);
}
