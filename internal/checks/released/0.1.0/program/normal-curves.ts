import {
  type Component,
  type Crossing,
  type CrossingLike,
  CurveError,
  type CurveErrorCode,
  type CurveOptions,
  type Direction,
  type Integer,
  NormalCurve,
  type Place,
  type PlaceLike,
  type Stretch,
  type Triangle,
  Triangulation,
} from "@mirror-maze/normal-curves";

const triangles: Triangle[] = [
  [0, 1, 2],
  [~0, ~1, 3],
];
const annulus: Triangulation = Triangulation.fromTriangles(triangles);
const torus = Triangulation.fromTriangles([
  [0, 1, 2],
  [~0, ~1, ~2],
]);
const turns: Integer = 10n ** 20n;
const options: CurveOptions = { onProgress: (work: number) => void work };
const arc = new NormalCurve(annulus, [turns, turns + 1n, 1, 1], options);
const loops = new NormalCurve(torus, [2n * turns, 3n * turns, 5n * turns]);
const backwards: Direction = -1;
const start: CrossingLike = { edge: 2, position: 0 };
const stretches: Stretch[] = [
  { from: start, steps: 1001 },
  { from: { edge: 0, position: 5n, direction: backwards }, steps: 3n },
];

function failure(call: () => unknown): [string, CurveErrorCode, number | undefined] | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof CurveError) return [error.name, error.code, error.triangle];
  }
  return undefined;
}

const counts = ({
  edgeCount,
  vertexCount,
  boundaryCount,
  eulerCharacteristic,
  genus,
}: Triangulation): number[] => [edgeCount, vertexCount, boundaryCount, eulerCharacteristic, genus];
const facts: boolean[] = [
  annulus.isConnected(),
  annulus.isOrientable(),
  annulus.isBoundary(2),
  annulus.isFlippable(2),
  arc.isConnected(),
  loops.isConnected(),
];
const ends: [number, number] = annulus.endpoints(0);
const flipped: readonly Triangle[] = loops.flip(2).triangulation.triangles;
const weights: (readonly bigint[])[] = [
  loops.flip(2).weights,
  arc.visits(start, 1001),
  arc.totalVisits(stretches),
];
const components: Component[] = [...arc.components(), ...loops.components()];
const place: Place = arc.locate({ edge: 0, position: 12 });
const wanted: PlaceLike = { component: place.component, index: place.index, rising: place.rising };
const crossings: (Crossing | undefined)[] = [
  arc.advance(start, 2n * turns + 2n),
  arc.advance(start, -1),
  arc.crossingAt(wanted),
];
const sum: bigint = arc.weigh([5, -2, 0, 0n])(start, 1001);

export default {
  counts: [annulus, torus.flip(0)].map(counts),
  facts,
  ends,
  flipped,
  weights,
  components,
  crossings,
  sum,
  place: [place.copy, place.length],
  failures: [
    () => Triangulation.fromTriangles([[0, 0, 0]]),
    () => new NormalCurve(torus, [1, 1, 4]),
    () => new NormalCurve(torus, [1, 1, 1]),
    () => new NormalCurve(torus, [1, 1, 0.5]),
    () => annulus.flip(2),
    () => arc.locate({ edge: 2, position: 1 }),
    () => {
      throw new CurveError("bad-value", "a caller's own", 1);
    },
  ].map(failure),
};
