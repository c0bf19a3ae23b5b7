import {
  type AimedRay,
  type AimedShot,
  type AimOptions,
  type AimResult,
  aim,
  type BandPatch,
  type BandRegions,
  type BandsOptions,
  type BandsResult,
  type BeamOptions,
  type BeamPart,
  type BeamPatch,
  type BeamRegion,
  type BeamResult,
  bandRegions,
  bands,
  beam,
  beamRegion,
  createMaze,
  defaultAimBudget,
  defaultPicture,
  drawMaze,
  type LightOptions,
  type LitPatch,
  type LitRegion,
  type LitRegionOptions,
  litRegion,
  type PatchOptions,
  type PeriodicBand,
  type PictureName,
  type Point,
  parseMaze,
  pictures,
  type RayPatch,
  type RayRegion,
  type Real,
  type RealDrawOptions,
  type RealMaze,
  rayRegion,
  trace,
  tracePath,
  type WayOut,
} from "@mirror-maze/maze/real";
import { byValue, cancel, failure, stored } from "./support/values.js";

const [everything, lattice, pentagon, triangle, box, oneWay, tokarsky] = [
  ...["everything", "lattice", "pentagon", "triangle"],
  ...["box", "one-way", "tokarsky"],
].map((name) => parseMaze(stored(`${name}.json`)));
const far = 10n ** 40n;
const corridor = createMaze({
  segments: [
    { from: [0, -1], to: [far, -1] },
    { from: [0, 1], to: [far, 1] },
    { from: [far, -1], to: [far, 0], left: "wall" },
  ],
});
const leaky: RealMaze = { ...tokarsky, segments: tokarsky.segments.slice(1), targets: [] };
const inside = ["13/2", "5/2"];
const equilateral = createMaze({
  lattice: "triangular",
  polygons: [{ regular: { sides: 3, from: [0, 0], to: [1, 0] } }],
});

const light: LightOptions = {
  start: [1, 1],
  within: "sqrt(200)",
  bounces: 3n,
  meetsStart: false,
  budget: defaultAimBudget,
  limits: { maxMemory: 2 ** 30 },
  onProgress: ({ phase }) => void (phase === "aiming"),
};
const counting: AimOptions = { within: 40, count: true, digits: 6, first: undefined };
const shots: readonly AimedShot[] = aim(tokarsky, { first: 4 }).shots;
const aimed: AimResult[] = [
  aim(lattice, { within: 22 }),
  aim(lattice, counting),
  aim(everything, { bounces: 3, digits: 20 }),
  aim({ ...triangle, targets: lattice.targets }, light),
  aim(tokarsky, { within: 30, count: true }),
  aim(leaky, { start: inside, bounces: 4 }),
];
// An irrational direction has no shortest integer vector, so its length is not promised.
const scaled = ([x, y]: Point<Real>) =>
  x.toFraction() && y.toFraction() ? [x, y] : [x, y].map((z) => z.divide(x.abs().add(y.abs())));
const describeRay = ({ direction, bounces, length }: AimedRay) => [scaled(direction), bounces, length];
const describeShot = (shot: AimedShot) => [shot.target, ...describeRay(shot)];

// Where an answer names one ray of many that would do, that ray is traced instead of being recorded.
function describeWayOut(wayOut: WayOut): unknown {
  const { fate, bounces, length } = trace(leaky, { start: inside, direction: wayOut.direction });
  return [wayOut.infimum, fate, bounces === wayOut.bounces, length === wayOut.length];
}

const fates: Record<BeamPart["fate"], number> = { absorbed: 0, escaped: 1, periodic: 2, undecided: 3 };

function describeBeam(maze: RealMaze, options: BeamOptions): unknown {
  const { parts, rounded }: BeamResult = beam(maze, options);
  const way = options.direction ?? maze.beam?.direction;
  const describePart = ({ fate, segment, direction, share, fewest, most, example }: BeamPart) => {
    const ray = trace(maze, { start: example, direction: way, meetsStart: false, horizon: options.horizon });
    return { fate: fates[fate], segment, direction, share, fewest, most, example: [ray.fate, ray.bounces] };
  };
  return [parts.map(describePart), rounded];
}

function describeBands(maze: RealMaze, options: BandsOptions): unknown {
  const result: BandsResult = bands(maze, options);
  const describeBand = ({ bounces, time, area, start, direction }: PeriodicBand) => {
    const ray = trace(maze, { start, direction, meetsStart: false });
    return JSON.stringify([`${bounces}`, byValue([time, area]), ray.fate, ray.bounces === bounces]);
  };
  return [result.bands.map(describeBand).sort(), result.directions, result.leftOver, result.rounded];
}

/** The patches' area, each counted `weight` times. It is the same however a region is cut into patches. */
function areaOf<Patch extends { readonly outline: readonly Point[] }>(
  patches: readonly Patch[],
  weight: (patch: Patch) => number,
): string {
  let total = 0;
  for (const patch of patches) {
    const points = patch.outline.map(([x, y]) => [x.toNumber(), y.toNumber()]);
    const twice = points.reduce((sum, [x, y], i) => {
      const [u, v] = points[(i + 1) % points.length];
      return sum + x * v - y * u;
    }, 0);
    total += (weight(patch) * Math.abs(twice)) / 2;
  }
  return total.toPrecision(5);
}

const few: PatchOptions = { most: 3 };
const twice: LitRegionOptions = { bounces: 2, most: 5000 };
const lit: LitRegion[] = [
  litRegion(tokarsky, twice),
  litRegion(everything, twice),
  litRegion(box, { ...light, ...few }),
];
const beamed: BeamRegion = beamRegion(oneWay, { from: [0, -1], to: [0, "1/2"], direction: [1, 0] });
const banded: BandRegions = bandRegions(pentagon, { direction: [1, "sin(72deg)"] });
const crossed: RayRegion = rayRegion(box, { start: ["1/2", "1/3"], direction: [1, "sqrt(2)"], horizon: far });

const path = tracePath(pentagon);
const drawings: [RealMaze, RealDrawOptions & { show: PictureName }][] = [
  [pentagon, { show: "path", legs: 10n, path, width: 300, yDown: true }],
  [triangle, { show: "path", horizon: 50 }],
  [lattice, { show: "shots", first: 3 }],
  [everything, { show: "light", bounces: 2, most: 50 }],
  [lattice, { show: "beam", from: [5, 1], to: [5, 2] }],
  [box, { show: "bands", direction: [2, 1] }],
  [pentagon, { show: "density" }],
];

export default byValue({
  shots: shots.map(describeShot),
  aimed: aimed.map(({ counts, shots, shares: { absorbed, escaped, undecided } }) => ({
    counts,
    shots: shots?.map(describeShot),
    shares: [absorbed, escaped, undecided],
  })),
  wayOut: aimed[5].wayOut && describeWayOut(aimed[5].wayOut),
  beams: [
    describeBeam(lattice, {}),
    describeBeam(everything, {}),
    describeBeam(oneWay, { from: [0, 0], to: [0, 3], direction: [1, 0], budget: 1e9 }),
    describeBeam(corridor, { from: [0, 0], to: [far, 0], direction: [1, 3] }),
    describeBeam(pentagon, { from: ["1/4", "1/2"], to: [1, "1/2"], direction: [1, "sin(72deg)"] }),
    describeBeam(box, { from: [1, 1], to: [1, 2], direction: "30deg", horizon: "10^20" }),
    describeBeam(triangle, { from: [1, "1/2"], to: [2, "1/2"], direction: [7, 3], horizon: 30 }),
  ],
  bands: [
    describeBands(box, { direction: [2, 1], limits: {}, budget: 1e9, onProgress: () => {} }),
    describeBands(lattice, { direction: [3, 2] }),
    describeBands(equilateral, { direction: [1, 0] }),
    describeBands(pentagon, { direction: [1, "sin(72deg)"] }),
    describeBands(pentagon, { direction: [1, "sin(72deg)"], horizon: 200 }),
    describeBands(box, { direction: [1, "sqrt(2)"], horizon: far }),
  ],
  json: JSON.parse(JSON.stringify(bands(pentagon, { direction: "18deg", digits: 8 }))).bands.map(
    ({ bounces, time, area }: Record<string, string>) => [bounces, time, area],
  ),
  lit: lit.map(({ complete, patches }) => [
    complete,
    complete && [0, 1, 2].map((k) => areaOf(patches, ({ bounces }: LitPatch) => Number(bounces === k))),
  ]),
  beamed: [
    beamed.complete,
    beamed.result.parts.map(({ share }) => share),
    areaOf(beamed.patches, ({ bounces, part }: BeamPatch) => (part === 0 ? bounces : 0)),
  ],
  banded: [
    banded.complete,
    banded.result.bands.map(({ area }) => area),
    [0, 1].map((k) => areaOf(banded.patches, ({ band, cover }: BandPatch) => (band === k ? cover : 0))),
  ],
  crossed: [
    crossed.complete,
    crossed.outcome.bounces,
    crossed.patches.reduce((legs, { crossings }: RayPatch) => legs + crossings, 0n),
    areaOf(crossed.patches, ({ density }) => density),
  ],
  cutShort: [
    beamRegion(lattice, few).complete,
    bandRegions(box, { ...few, direction: [2, 1] }).patches.length <= 3,
  ],
  pictures: drawings.map(([maze, options]) => [
    pictures.includes(options.show),
    /^<svg[^>]* width="(\d+)"[\s\S]*?<title>(.*?)<\/title>/.exec(drawMaze(maze, options))?.slice(1),
  ]),
  defaults: [defaultPicture.width, defaultPicture.legs, defaultPicture.most],
  failures: [
    () => aim(lattice, {}),
    () => aim(lattice, { within: -1 }),
    () => aim(corridor, { within: 1 }),
    () => aim(tokarsky, { within: "10^100", count: true, budget: 1000 }),
    () => aim(tokarsky, { within: "10^100", count: true, onProgress: cancel }),
    () => beam(box),
    () => beam(box, { from: [1, 1], to: [1, 1], direction: [1, 0] }),
    () => beam(box, { from: [1, 1], to: [2, 1], direction: [1, 0] }),
    () => bands(corridor),
    () => drawMaze(box, JSON.parse('{ "show": "rainbow" }')),
  ].map(failure),
});
