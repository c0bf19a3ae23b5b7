import type { RealMaze, Side } from "../model/maze.js";
import type { Attributes } from "./svg.js";
import { hatching, type LineName, lines, type MarkName, mark } from "./symbols.js";
import type { Pixel } from "./view.js";

/** A symbol, drawn about the origin, and what it means. */
export interface LegendSymbol {
  readonly symbol: string;
  readonly meaning: string;
}

export const SYMBOL_WIDTH = 20;
const SAMPLE: [Pixel, Pixel] = [
  [-SYMBOL_WIDTH / 2, 0],
  [SYMBOL_WIDTH / 2, 0],
];

export function lineEntry(name: LineName, meaning: string, style?: Attributes): LegendSymbol {
  return { symbol: lines(name, [SAMPLE], style), meaning };
}

export function markEntry(name: MarkName, meaning: string): LegendSymbol {
  return { symbol: mark(name, [name === "escaped" ? 8 : 2, 0]), meaning };
}

/** The symbols that a maze itself uses. */
export function mazeLegend({ segments, targets }: RealMaze): LegendSymbol[] {
  const has = (side: Side): boolean => segments.some(({ left, right }) => left === side || right === side);
  const wall = lines("walls", [hatching(SAMPLE, -1)]) + lines("segments", [SAMPLE]);
  return [
    ...(has("mirror") ? [lineEntry("segments", "mirror")] : []),
    ...(has("wall") ? [{ symbol: wall, meaning: "wall side" }] : []),
    ...(targets.length > 0 ? [markEntry("goal", "target")] : []),
  ];
}
