import { clipConvex } from "../../geometry/mesh/clip.js";
import type { Point } from "../../numbers/vector.js";
import { type LegendSymbol, SYMBOL_WIDTH } from "../legend.js";
import { type Attributes, fills } from "../svg.js";
import type { View } from "../view.js";

/** Pixels between light that escapes and the edge of the view, which the legend touches. */
const BORDER = 6;

/** Convex Cartesian polygons as one element, so that no seam shows between neighbours. */
export function area(view: View, polygons: readonly (readonly Point[])[], style: Attributes): string {
  const edges: ((pixel: Point<number>) => number)[] = [
    ([x]) => x - BORDER,
    ([, y]) => y - BORDER,
    ([x]) => view.width - BORDER - x,
    ([, y]) => view.height - BORDER - y,
  ];
  const clipped = polygons.map((polygon) =>
    edges.reduce<Point<number>[]>(
      clipConvex,
      polygon.map((point) => view.pixel(point)),
    ),
  );
  return fills(clipped, style);
}

export function areaEntry(style: Attributes, meaning: string): LegendSymbol {
  const corners = [0, 1, 3, 2].map((i): Point<number> => [SYMBOL_WIDTH * ((i & 1) - 0.5), i & 2 ? 5 : -5]);
  return { symbol: fills([corners], style), meaning };
}
