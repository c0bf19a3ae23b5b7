import type { LitRegion } from "@mirror-maze/maze/real";
import { shotsText } from "../lights/shots-text.js";
import type { ExactPoint } from "../numbers/exact.js";
import type { Lighting, ListedShot } from "../work/jobs/lamp.js";
import type { Leg } from "../work/jobs/legs.js";
import type { Brush } from "./brush.js";

const MOST_TARGETS_LABELLED = 200;
const MOST_PATHS_DRAWN = 6;

/** Light fades with each bounce, but never so far that a lit place could be taken for a dark one. */
export function paintLamplight(brush: Brush, { patches }: LitRegion): void {
  const faintest = Math.max(0.012, Math.min(0.1, 0.5 / Math.sqrt(patches.length)));
  for (const { outline, bounces } of patches) {
    brush.shade(outline, brush.palette.glow, Math.max(faintest, 0.3 * 0.4 ** bounces));
  }
}

/** Each ray fades with its bounces. */
export function paintFan(brush: Brush, rays: readonly (readonly Leg[])[]): void {
  for (const legs of rays) {
    legs.forEach((leg, bounces) => {
      const alpha = 0.05 + 0.5 * 0.5 ** bounces;
      brush.lines([brush.viewport.outline(leg)], { colour: brush.palette.ray, width: 1, alpha });
    });
  }
}

/** The paths of the shortest shots, or of the one that is pointed at alone. */
export function paintPaths(
  brush: Brush,
  shots: readonly ListedShot[],
  pointed: ListedShot | undefined,
): void {
  const stroke = { colour: brush.palette.target, width: pointed ? 3 : 1.5, alpha: pointed ? 1 : 0.8 };
  for (const { legs } of pointed ? [pointed] : shots.slice(0, MOST_PATHS_DRAWN)) {
    brush.lines(
      legs.map((leg) => brush.viewport.outline(leg)),
      stroke,
    );
  }
}

/** The way that each shot sets out. */
export function paintShots(brush: Brush, start: ExactPoint, shots: readonly ListedShot[]): void {
  const at = brush.viewport.pixel(start);
  if (!at) return;
  for (const shot of shots) {
    const [dx, dy] = brush.viewport.heading(shot.direction);
    const line = [17, 30].map((along) => [at[0] + dx * along, at[1] + dy * along] as const);
    brush.lines([line], { colour: brush.palette.target, width: 1 });
  }
}

/** Each target's number and count of shots. A dark one is a single point, so it is blacked out to be seen. */
export function paintCounts(
  brush: Brush,
  targets: readonly ExactPoint[],
  { counts, eachTarget }: Lighting,
): void {
  if (counts.length !== targets.length) return;
  targets.forEach((target, index) => {
    const at = brush.viewport.pixel(target);
    if (!at) return;
    const isDark = counts[index] === 0n;
    if (isDark) brush.disc(at, 7, "#000");
    if (targets.length > MOST_TARGETS_LABELLED) return;
    const text = isDark ? "dark" : shotsText(counts[index], eachTarget);
    brush.label(at, targets.length > 1 ? `${index}: ${text}` : text, isDark ? 20 : -20);
  });
}
