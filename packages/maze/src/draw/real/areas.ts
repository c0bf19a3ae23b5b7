import { clipConvex } from "../../aim/answers/clip.js";
import type { Point } from "../../model/maze.js";
import { type LegendSymbol, SYMBOL_WIDTH } from "../legend.js";
import { type Attributes, fills } from "../svg.js";
import type { View } from "../view.js";

/** Convex Cartesian polygons as one element, so that no seam shows between neighbours. */
export function area(view: View, polygons: readonly (readonly Point[])[], style: Attributes): string {
  const edges: ((pixel: Point<number>) => number)[] = [
    ([x]) => x,
    ([, y]) => y,
    ([x]) => view.width - x,
    ([, y]) => view.height - y,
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
  const x = SYMBOL_WIDTH / 2;
  return {
    symbol: fills(
      [
        [
          [-x, -5],
          [x, -5],
          [x, 5],
          [-x, 5],
        ],
      ],
      style,
    ),
    meaning,
  };
}
