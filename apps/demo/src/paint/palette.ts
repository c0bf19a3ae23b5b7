import { share } from "../numbers/exact.js";

/** The canvas's colours. The page's are in styles/theme.css. */
export interface Palette {
  readonly paper: string;
  readonly grid: string;
  readonly ink: string;
  readonly quiet: string;
  readonly wall: string;
  /** A mirror that the ray never hits. */
  readonly mirror: string;
  /** Mirrors from the fewest hits to the most. */
  readonly heat: readonly string[];
  readonly ray: string;
  /** Light that covers an area. */
  readonly glow: string;
  readonly target: string;
  readonly halo: string;
  readonly fault: string;
  /** The lightness and chroma of the hues that tell trapezoids apart. */
  readonly tint: string;
}

export const palettes: Record<"light" | "dark", Palette> = {
  light: {
    paper: "#fbf9f4",
    grid: "#ebe6da",
    ink: "#1e2633",
    quiet: "#626977",
    wall: "#59554d",
    mirror: "#7992a3",
    heat: ["#4fb9b4", "#3aa3b8", "#2f89b6", "#316daa", "#3a4f98", "#3b2f7d"],
    ray: "#e0590f",
    glow: "#f7a928",
    target: "#1c8452",
    halo: "#3d7bfd40",
    fault: "#d4204080",
    tint: "64% 0.13",
  },
  dark: {
    paper: "#0d121b",
    grid: "#19212e",
    ink: "#e9edf4",
    quiet: "#9aa6b9",
    wall: "#9c978c",
    mirror: "#657c91",
    heat: ["#5561c9", "#4b80dc", "#45a0e2", "#4fbfe0", "#79dadd", "#b9f2e4"],
    ray: "#ffb04a",
    glow: "#ffc46b",
    target: "#5fdc9a",
    halo: "#7aa7ff55",
    fault: "#ff5470a0",
    tint: "74% 0.12",
  },
};

/** The hue of the n-th of a row of things, far from its neighbours'. */
export function hueOf(index: number): number {
  return Math.round(235 + index * 137.5) % 360;
}

export function tintOf({ tint }: Palette, index: number): string {
  return `oklch(${tint} ${hueOf(index)})`;
}

/** The index in `heat` for a mirror with `count` hits, where the busiest has `most`. */
export function heatOf(count: bigint, most: bigint): number {
  const levels = palettes.light.heat.length;
  return Math.min(levels - 1, Math.floor(share(count, most) * levels));
}
