import type { BandRegions, BeamRegion, RayRegion } from "@mirror-maze/maze/real";
import type { Brush } from "./brush.js";
import { tintOf } from "./palette.js";

/** What is left of the others' colour while one entry is pointed at. */
const DIMMED = 0.12;

/** Each strip has the colour of its fate, and fades with its bounces. One of several fates is plain light. */
export function paintBeamLight(
  brush: Brush,
  { patches, complete }: BeamRegion,
  lit: number | undefined,
): void {
  const last = patches.at(-1)?.bounces ?? 0;
  const faintest = Math.min(0.4, Math.max(complete ? 0.16 : 0.03, 2.5 / (last + 1)));
  for (const { outline, bounces, part } of patches) {
    const colour = part === undefined ? brush.palette.glow : tintOf(brush.palette, part);
    const alpha = faintest + (0.6 - faintest) * Math.exp(-bounces / 4);
    brush.shade(outline, colour, lit === undefined || lit === part ? alpha : alpha * DIMMED);
  }
}

/** Bands of different directions cover one another, so only one is painted. */
export function paintBand(brush: Brush, { patches }: BandRegions, shown: number): void {
  for (const { outline, band, cover } of patches) {
    if (band === shown) brush.shade(outline, tintOf(brush.palette, band), 0.25 * cover);
  }
}

export function paintShading(brush: Brush, { patches }: RayRegion): void {
  for (const { outline, density } of patches)
    brush.shade(outline, brush.palette.glow, 0.015 + 0.11 * density);
}
