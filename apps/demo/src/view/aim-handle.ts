import type { Ray } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import type { Pixel, Viewport } from "./viewport.js";

const LONGEST_PIXELS = 64;

/** Where the handle that turns the ray is drawn. On a low canvas it stays nearer to the start. */
export function aimHandle(ray: Ray<Exact>, viewport: Viewport): Pixel | undefined {
  const start = viewport.pixel(ray.start);
  const [x, y] = viewport.heading(ray.direction);
  const length = Math.min(LONGEST_PIXELS, viewport.size.height / 6);
  return start && [start[0] + x * length, start[1] + y * length];
}
