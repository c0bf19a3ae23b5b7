import type { Opening, Ray } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import { middleRay } from "../editor/edits.js";
import type { ExactPoint } from "../numbers/exact.js";
import { aimHandle } from "../view/aim-handle.js";
import type { Pixel } from "../view/viewport.js";
import type { Brush } from "./brush.js";

/** How far the aim's track is drawn on each side of its handle, in radians. */
const TRACK = 0.75;

export function paintStart(brush: Brush, ray: Ray<Exact>): void {
  const start = brush.viewport.pixel(ray.start);
  if (!start) return;
  brush.disc(start, 10, brush.palette.paper);
  brush.disc(start, 8, brush.palette.ray);
  brush.label(start, "start", brush.viewport.heading(ray.direction)[1] > 0 ? 20 : -20);
}

export function paintOpening(brush: Brush, opening: Opening<Exact>): void {
  const ends = brush.viewport.outline([opening.from, opening.to]);
  brush.lines([ends], { colour: brush.palette.ray, width: 4 });
  for (const end of ends) {
    brush.ring(end, 6, brush.palette.ray);
    brush.reserve(end, 12);
  }
  const middle = brush.viewport.pixel(middleRay(opening).start);
  if (middle) brush.label(middle, "opening", brush.viewport.heading(opening.direction)[1] > 0 ? 20 : -20);
}

export function paintLamp(brush: Brush, start: ExactPoint): void {
  const at = brush.viewport.pixel(start);
  if (!at) return;
  const spokes = Array.from({ length: 8 }, (_, n) =>
    [10, 14].map((far) => polar(at, far, (n * Math.PI) / 4)),
  );
  brush.disc(at, 17, brush.palette.paper, 0.85);
  brush.lines(spokes, { colour: brush.palette.ray, width: 2 });
  brush.disc(at, 6.5, brush.palette.ray);
  brush.label(at, "lamp", -27);
}

/** The handle that turns a ray: a knob on a dotted arc, with no line to it that could be taken for light. */
export function paintAim(brush: Brush, ray: Ray<Exact>): void {
  const { palette, viewport } = brush;
  const [start, handle] = [viewport.pixel(ray.start), aimHandle(ray, viewport)];
  if (!start || !handle) return;
  const [dx, dy] = viewport.heading(ray.direction);
  const [radius, angle] = [Math.hypot(handle[0] - start[0], handle[1] - start[1]), Math.atan2(dy, dx)];
  const track = Array.from({ length: 17 }, (_, n) => polar(start, radius, angle + TRACK * (n / 8 - 1)));
  const near = (ahead: number, aside: number): Pixel => [
    handle[0] + dx * ahead - dy * aside,
    handle[1] + dy * ahead + dx * aside,
  ];
  brush.lines([track], { colour: palette.ink, width: 1.5, alpha: 0.55, isDashed: true });
  brush.ring(handle, 11, palette.ink);
  brush.fill([near(6.5, 0), near(-4, 4.5), near(-2, 0), near(-4, -4.5)], palette.ink);
}

function polar([x, y]: Pixel, radius: number, angle: number): Pixel {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}
