import type { BandRegions, BeamRegion, RayRegion } from "@mirror-maze/maze/real";
import { type Brush, closed } from "./brush.js";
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

/**
 * Bands of different directions cover one another, so only one is painted. Its densest patch sets the scale,
 * and single legs get an edge, so that even a very thin band can be seen.
 */
export function paintBand(brush: Brush, { patches }: BandRegions, shown: number): void {
  const own = patches.filter(({ band }) => band === shown);
  const densest = Math.max(...own.map(({ cover }) => cover), Number.MIN_VALUE);
  const colour = tintOf(brush.palette, shown);
  for (const { outline, cover } of own) {
    const pixels = brush.viewport.outline(outline);
    brush.fill(pixels, colour, densest === 1 ? 0.2 * cover : (0.07 * cover) / densest);
    if (cover === 1) brush.lines([closed(pixels)], { colour, width: 1, alpha: 0.5 });
  }
}

export function paintShading(brush: Brush, { patches }: RayRegion): void {
  for (const { outline, density } of patches)
    brush.shade(outline, brush.palette.glow, 0.015 + 0.11 * density);
}
