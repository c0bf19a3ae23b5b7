import type { AimedShot } from "@mirror-maze/maze/real";
import type { ExactPoint } from "../numbers/exact.js";
import { counted } from "../numbers/format.js";
import type { Lighting } from "../work/jobs/lamp.js";
import type { Brush } from "./brush.js";

const MOST_TARGETS_LABELLED = 200;

/** Light fades with each bounce, but never so far that a lit place could be taken for a dark one. */
export function paintLamplight(brush: Brush, { patches }: Lighting): void {
  const faintest = Math.max(0.012, Math.min(0.1, 0.5 / Math.sqrt(patches.length)));
  for (const { outline, bounces } of patches) {
    brush.shade(outline, brush.palette.glow, Math.max(faintest, 0.3 * 0.4 ** bounces));
  }
}

/** The way that each shot sets out. */
export function paintShots(
  brush: Brush,
  start: ExactPoint,
  shots: readonly AimedShot[],
  lit: AimedShot | undefined,
): void {
  const at = brush.viewport.pixel(start);
  if (!at) return;
  for (const shot of shots) {
    const [dx, dy] = brush.viewport.heading(shot.direction);
    const [far, width] = shot === lit ? [70, 3] : [30, 1];
    const line = [17, far].map((along) => [at[0] + dx * along, at[1] + dy * along] as const);
    brush.lines([line], { colour: brush.palette.target, width });
  }
}

/** Each target's number and count of shots. A dark one is a single point, so it is blacked out to be seen. */
export function paintCounts(brush: Brush, targets: readonly ExactPoint[], counts: readonly bigint[]): void {
  if (counts.length !== targets.length) return;
  targets.forEach((target, index) => {
    const at = brush.viewport.pixel(target);
    if (!at) return;
    const isDark = counts[index] === 0n;
    if (isDark) brush.disc(at, 7, "#000");
    if (targets.length > MOST_TARGETS_LABELLED) return;
    const text = isDark ? "dark" : counted(counts[index], "shot");
    brush.label(at, targets.length > 1 ? `${index}: ${text}` : text, isDark ? 20 : -20);
  });
}
