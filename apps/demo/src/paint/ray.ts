import type { RealOutcome } from "@mirror-maze/maze/real";
import type { ExactPoint } from "../numbers/exact.js";
import type { Route } from "../view/route.js";
import type { Pixel } from "../view/viewport.js";
import type { Brush } from "./brush.js";

/** The legs fade with their distance along the path, so that the eye can follow the first few. */
export function paintRoute(brush: Brush, { legs, omitted }: Route, strength: number): void {
  const faintest = Math.min(0.9, (omitted === 0n ? 5 : 3) / Math.sqrt(legs.length));
  for (let leg = legs.length - 1; leg >= 0; leg--) {
    const nearness = Math.exp(-leg / 9);
    brush.lines([brush.viewport.outline(legs[leg])], {
      colour: brush.palette.ray,
      width: 1 + nearness,
      alpha: strength * (faintest + (1 - faintest) * nearness),
    });
  }
}

/** The light itself, a fraction of the way along the route's first leg. */
export function paintLight(brush: Brush, { legs }: Route, fraction: number): void {
  const [from, to] = brush.viewport.outline(legs[0] ?? []);
  if (!to) return;
  const at: Pixel = [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
  brush.disc(at, 15, brush.palette.ray, 0.14);
  brush.disc(at, 9, brush.palette.ray, 0.3);
  brush.disc(at, 4.5, brush.palette.ink);
}

export function paintTarget(brush: Brush, target: ExactPoint): void {
  const at = brush.viewport.pixel(target);
  if (!at) return;
  brush.ring(at, 9, brush.palette.target);
  brush.disc(at, 3.5, brush.palette.target);
}

/** Marks where the ray stops, or last bounces before it escapes or before the horizon. */
export function paintEnd(brush: Brush, { fate, point, bounces }: RealOutcome): void {
  if (fate === "periodic" || (fate === "escaped" && bounces === 0n)) return;
  paintMarker(
    brush,
    point,
    fate === "escaped" ? "last bounce" : fate === "undecided" ? "still going" : "end",
  );
}

/** A diamond on a point of the path, with a label. */
export function paintMarker(brush: Brush, point: ExactPoint, label: string): void {
  const at = brush.viewport.pixel(point);
  if (!at) return;
  const [x, y] = at;
  const diamond = (size: number): Pixel[] => [
    [x - size, y],
    [x, y - size],
    [x + size, y],
    [x, y + size],
  ];
  brush.fill(diamond(9), brush.palette.paper);
  brush.fill(diamond(6.5), brush.palette.ink);
  brush.label(at, label, 20);
}
