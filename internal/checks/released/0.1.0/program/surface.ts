import { IntervalExchange, type Orbit, PartialIntervalExchange } from "@mirror-maze/iet";
import {
  type DrawnEdge,
  ExchangeSurface,
  PaddedExchange,
  type Point,
  type SurfaceLayout,
  SurfaceTracer,
} from "@mirror-maze/iet/surface";
import type { Crossing, NormalCurve, Triangulation } from "@mirror-maze/normal-curves";

const onProgress = (work: number): void => void work;
const partial = PartialIntervalExchange.fromPieces(15, [
  { start: 0, length: 4, target: 11, weight: 2 },
  { start: 4, length: 2, target: 0 },
  { start: 7, length: 8, target: 2, weight: -1 },
]);

const surface = new ExchangeSurface(IntervalExchange.fromPermutation([4, 2, 1, 8], [1, 3, 2, 0]), {
  onProgress,
});
const triangulation: Triangulation = surface.triangulation;
const curve: NormalCurve = surface.curve;
const crossing: Crossing = surface.crossingOf(3);
const values: bigint[] = [surface.iterate(0, 1), surface.iterate(0n, -1), surface.period(0)];
const layout: SurfaceLayout = surface.layout();
const corners: readonly (readonly Point[])[] = layout.triangles;
const edges: readonly DrawnEdge[] = layout.edges;
const strand: [Point[], Point[]] = layout.strand(3);
const glued: (readonly number[])[] = [surface.pieceEdges, surface.sideEdges];

const padded = new PaddedExchange(partial);
const total: IntervalExchange = padded.total;
const exit: { value: bigint; steps: bigint } | undefined = padded.exitFrom(total.iterate(10, 15));

const tracer = new SurfaceTracer(partial, { onProgress });
const orbit: Orbit = tracer.follow(10);
const sums: (bigint | undefined)[] = [tracer.iterate(10, 3), tracer.iterate(10, 99), tracer.weightSum(10, 5)];
const visits: bigint[][] = [
  tracer.visits(10, 5),
  tracer.totalVisits([
    { from: 10, steps: 5 },
    { from: 0, steps: 1n },
  ]),
];

// How the rectangle is cut into triangles was never promised, so only what follows from any cut is kept.
export default {
  values,
  exit,
  orbit,
  sums,
  visits,
  surface: [
    triangulation.genus,
    curve.isConnected(),
    crossing.position,
    crossing.edge === surface.centralEdge,
  ],
  stride: curve.advance(crossing, surface.stride)?.position,
  pieceEdges: glued[0],
  roles: [...new Set(edges.map(({ role }): "central" | "piece" | "side" | "inner" => role))].sort(),
  drawn: [corners.length === triangulation.triangles.length, strand[0].at(-1)?.[1], strand[1][0][1]],
  padded: [padded.missing, total.size, total.apply(6), total.apply(30)],
};
