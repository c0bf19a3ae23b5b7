import type { IntervalExchange, Piece } from "@mirror-maze/iet";
import { ExchangeSurface, type Point, type SurfaceLayout } from "@mirror-maze/iet/surface";
import { share } from "../numbers/exact.js";
import { STRAND_UNITS, standInFor } from "./stand-in.js";

/** The share of a stripe that is left blank at each side. */
const MARGIN = 1 / 16;

/** The stretch of the curve that one piece of the exchange stands for. */
export interface Bundle {
  readonly start: bigint;
  readonly weight: bigint;
  readonly isStripe: boolean;
  /** The stripe's outline, or all of its strands. */
  readonly path: string;
  /** Where its edge lies along the top, and along the bottom that it is glued to. */
  readonly ends: readonly { readonly left: number; readonly right: number; readonly isTop: boolean }[];
}

/** A surface and its curve, as SVG path data in the unit square. */
export interface CurveFigure {
  readonly genus: number;
  readonly triangles: number;
  readonly edges: string;
  readonly bundles: readonly Bundle[];
  /** The distance between neighbouring strands. */
  readonly spacing: number;
  readonly isToScale: boolean;
}

export function curveFigure(exchange: IntervalExchange): CurveFigure {
  const { exchange: standIn, longestStranded, isToScale } = standInFor(exchange);
  const surface = new ExchangeSurface(standIn);
  const layout = surface.layout();
  const rim = layout.edges.filter(({ role }) => role === "piece");

  const bundles = exchange.pieces.map(({ start, length }, index): Bundle => {
    const isStripe = length > longestStranded;
    const lines = isStripe
      ? [stripe(layout, standIn.pieces[index])]
      : strands(layout, standIn.pieces[index], length);
    const ends = rim
      .filter(({ edge }) => edge === index)
      .map(({ from, to }) => ({ left: from[0], right: to[0], isTop: from[1] > 0.5 }));
    return { start, weight: length, isStripe, path: lines.join(""), ends };
  });

  return {
    genus: surface.triangulation.genus,
    triangles: layout.triangles.length,
    edges: layout.edges.map(({ from, to }) => polyline([from, to])).join(""),
    bundles,
    spacing: STRAND_UNITS / Number(standIn.size),
    isToScale,
  };
}

/** Where a value's strand meets the top, and where it comes in at the bottom. Strands are upright. */
export function strandAt(
  { bundles }: CurveFigure,
  value: bigint,
): { top: number; bottom: number } | undefined {
  const bundle = bundles.find(({ start, weight }) => value >= start && value < start + weight);
  if (!bundle) return undefined;
  const { start, weight, isStripe, ends } = bundle;
  const margin = isStripe ? MARGIN : 0;
  const across = margin + (1 - 2 * margin) * share(2n * (value - start) + 1n, 2n * weight);
  const [top, bottom] = ends
    .toSorted((a, b) => Number(b.isTop) - Number(a.isTop))
    .map(({ left, right }) => left + across * (right - left));
  return { top, bottom };
}

/** Evenly spaced strands through a piece. */
function strands(layout: SurfaceLayout, { start, length }: Piece, count: bigint): string[] {
  return Array.from({ length: Number(count) }, (_, index) =>
    layout
      .strand(start + (BigInt(2 * index + 1) * length) / (2n * count))
      .map(polyline)
      .join(""),
  );
}

/** The outline of a piece's strands, but for a margin that parts it from its neighbours. */
function stripe(layout: SurfaceLayout, { start, length }: Piece): string {
  const margin = length / BigInt(1 / MARGIN);
  const [left, right] = [layout.strand(start + margin), layout.strand(start + length - 1n - margin)];
  return left.map((half, index) => `${polyline([...half, ...right[index].toReversed()])}z`).join("");
}

function polyline(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(5)} ${(1 - y).toFixed(4)}`).join(" ")}`;
}
